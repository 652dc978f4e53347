// At most this many links are projected: those of authors whom the roster joins may become one.
UNWIND keys($standIns) AS key
MATCH (:{{from}} {key: key})-[r:{{type}}]->(b:{{to}})
WHERE {{reached}} AND {{papers}} > 0
RETURN count(*) AS count
