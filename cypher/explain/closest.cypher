// The people or venues with whom some nodes have most papers in a ranking's years.
// A venue has up to a million links, so only those that reach the limit are named and sorted.
UNWIND $keys AS key
MATCH (n:{{label}} {key: key})
{{links}}
WITH m, r, {{papers}} AS papers
WHERE papers > 0 AND {{wanted}}
WITH collect([m, r, papers]) AS every
CALL (every) {
  UNWIND every AS link
  WITH link[2] AS papers ORDER BY papers DESC LIMIT toInteger($limit)
  RETURN min(papers) AS least
}
UNWIND [link IN every WHERE link[2] >= least] AS link
WITH link[0] AS m, link[1] AS r, link[2] AS papers
WITH m, r, papers ORDER BY papers DESC, m.name, m.key LIMIT toInteger($limit)
WITH m, papers, [year IN r.years WHERE $from <= year <= $to] AS years
RETURN m.key AS key, m.name AS name, papers, years[0] AS first, years[-1] AS last
