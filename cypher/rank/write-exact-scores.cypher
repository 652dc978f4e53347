// With G(M) the result of M supersteps, N iterations from 1 give G(N) + (G(N + 1) - G(N)) / (1 - d).
// The second term is what remains of the start values.
CALL gds.graph.nodeProperty.stream($graph, $last) YIELD nodeId, propertyValue AS last
WITH nodeId, last, gds.util.nodeProperty($graph, nodeId, $previous) AS previous
WITH nodeId, previous, (last - previous) / (1 - $damping) AS remainder
CALL (nodeId, previous, remainder) {
  WITH gds.util.asNode(nodeId) AS n, previous, remainder
  SET n.{{score}} = previous + remainder
} IN TRANSACTIONS OF 20000 ROWS
RETURN max(CASE WHEN remainder > 0 THEN remainder / (previous + remainder) ELSE 0.0 END) AS remainder
