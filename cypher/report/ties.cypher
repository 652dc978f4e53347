// For each range of equal scores: who is in it, and how many lie between it and the range before.
// The ranges and gaps do not overlap, so together they read the index on the score at most once.
// Neo4j seeks by both bounds only if they are variables; as entries of a map, one would be a mere filter.
UNWIND $ties AS tie
WITH tie, tie.low AS low, tie.high AS high, tie.ceiling AS ceiling
CALL (high, ceiling) {
  MATCH (n:{{label}})
  USING INDEX n:{{label}}({{score}})
  WHERE high < n.{{score}} < ceiling
  RETURN count(*) AS between
}
CALL (tie, low, high) {
  MATCH (n:{{label}})
  USING INDEX n:{{label}}({{score}})
  WHERE low <= n.{{score}} <= high AND {{listed}}
  WITH tie, n, n.{{name}} AS name
  RETURN collect(name) AS names, collect(CASE WHEN $everyKey OR name IN tie.names THEN n.{{key}} ELSE '' END) AS keys,
    collect({{field}}) AS fields
}
RETURN tie.at AS at, between, names, keys, fields
