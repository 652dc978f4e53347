// A paper in a venue of no single field says nothing about its author's field.
CALL gds.graph.filter($filtered, $graph, 'n:Author OR n.field > 0', '*', {concurrency: toInteger($concurrency)})
YIELD nodeCount
CALL gds.graph.drop($graph) YIELD graphName
RETURN nodeCount
