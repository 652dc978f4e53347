// GDS refuses a source that is not in the projection, so they are read from it.
CALL gds.degree.stream($graph, {nodeLabels: [$label], concurrency: 1}) YIELD nodeId
RETURN collect(nodeId) AS sources
