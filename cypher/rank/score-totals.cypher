CALL gds.graph.nodeProperty.stream($graph, $property) YIELD propertyValue AS score
RETURN count(score) AS nodes, min(score) AS lowest, min(CASE WHEN score > 0 THEN score END) AS lowestPositive,
  sum(score) AS total
