// For some nodes, the number of publications in each year, and the keys of the latest. An unknown year is 0.
UNWIND $keys AS key
MATCH (n:{{label}} {key: key})
{{publications}}
WHERE p:Publication AND p.dblpDigest <> 0
WITH DISTINCT p
WITH coalesce(p.year, 0) AS year, collect(p) AS papers
WHERE $from <= year <= $to
WITH year, papers ORDER BY year DESC
WITH collect({year: year, count: size(papers)}) AS years, collect(papers) AS byYear
CALL (byYear) {
  UNWIND reduce(latest = [], papers IN byYear | CASE WHEN size(latest) < $limit THEN latest + papers ELSE latest END) AS p
  WITH p ORDER BY coalesce(p.year, 0) DESC, p.title, p.key LIMIT toInteger($limit)
  RETURN collect(p.key) AS latest
}
RETURN years, latest
