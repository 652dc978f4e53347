// GDS's own write procedures are no quicker, and each of their threads holds up to 100,000 nodes in one transaction.
CALL gds.graph.nodeProperty.stream($graph, $streamed, [$label]) YIELD nodeId, propertyValue AS streamed
CALL (nodeId, streamed) {
  WITH nodeId, streamed, gds.util.asNode(nodeId) AS n
  SET {{assignments}}
} {{inBatches}}
