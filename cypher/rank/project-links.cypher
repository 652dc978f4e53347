// The nodes of a filtered ranking are those that one of its links touches.
{{links}}
WITH gds.graph.project($graph, a, b, {
  sourceNodeLabels: $kinds[linkType].from,
  targetNodeLabels: $kinds[linkType].to,
  relationshipType: linkType,
  relationshipProperties: properties
}, {undirectedRelationshipTypes: $undirected, readConcurrency: toInteger($concurrency)}) AS projection
RETURN coalesce(projection.relationshipCount, 0) AS links
