// The people or venues with whom some nodes have most papers in a ranking's years.
// A venue has up to a million links, so they are never all held at once.
UNWIND $keys AS key
MATCH (n:{{label}} {key: key})
{{links}}
WITH m, r, {{papers}} AS papers
WHERE papers > 0 AND {{wanted}}
WITH m, r, papers ORDER BY papers DESC, m.name, m.key LIMIT toInteger($limit)
WITH m, papers, [year IN r.years WHERE $from <= year <= $to] AS years
RETURN m.key AS key, m.name AS name, papers, years[0] AS first, years[-1] AS last
