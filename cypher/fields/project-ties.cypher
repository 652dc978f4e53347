// A graph of plain numbers that is read by one thread, so that nothing in it depends on the ids of the stored nodes.
UNWIND range(0, size($from) - 1) AS at
WITH gds.graph.project($graph, toInteger($from[at]), toInteger($to[at]), {relationshipProperties: {weight: $weights[at]}},
  {undirectedRelationshipTypes: ['*'], readConcurrency: 1}) AS projection
RETURN projection.relationshipCount AS links
