MATCH (n:{{label}})
WHERE n.{{having}} IS NOT NULL
RETURN n.{{field}} AS field, count(*) AS count
