// How often each year stands on the links between authors and venues at some nodes. An unknown year is 0.
UNWIND $keys AS key
MATCH ({{own}}:{{label}} {key: key})
{{links}}
WHERE {{counted}}
UNWIND r.years AS year
RETURN year, count(*) AS count
