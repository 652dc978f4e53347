// Slower than write-properties.cypher, but it needs a twentieth of the heap.
CALL gds.graph.nodeProperty.stream($graph, $properties[0], $labels) YIELD nodeId
CALL (nodeId) {
  WITH nodeId, gds.util.asNode(nodeId) AS n
  SET {{assignments}}
} IN TRANSACTIONS OF 5000 ROWS
