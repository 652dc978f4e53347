CALL gds.graph.nodeProperty.stream($graph, $property) YIELD propertyValue AS score
RETURN count(score) AS nodes, min(score) AS lowest, sum(score) AS total
