// Our links whose properties are not exactly ours. The labels are checked last, so that the links are read in order.
MATCH (a)-[r:{{type}}]->(b)
WITH a, r, b, keys(r) AS keys
WHERE (size(keys) <> size($ours) OR any(key IN keys WHERE NOT key IN $ours)) AND $from IN labels(a) AND $to IN labels(b)
{{link}}
