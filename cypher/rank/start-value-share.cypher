// The largest share of a score that remains of the start values.
CALL gds.graph.nodeProperty.stream($graph, $streamed) YIELD nodeId, propertyValue AS streamed
WITH streamed, {{remainder}} AS remainder
RETURN max(CASE WHEN remainder > 0 THEN remainder / (streamed + remainder) ELSE 0.0 END) AS remainder
