// How often a person was the first, a middle or the last author, year by year.
// It needs a load with --publications.
WITH '' AS author // --param author: a name or key; empty for the top-ranked author
WITH CASE author WHEN '' THEN COLLECT {
  MATCH (n:Author) WHERE n.pagerank >= 0 AND NOT n:Disambiguation
  RETURN n.key ORDER BY n.pagerank DESC LIMIT 1
}[0] ELSE author END AS who
MATCH (a:Author) WHERE (a.name = who OR a.key = who) AND NOT a:Disambiguation AND a.dblpDigest <> 0
WITH a ORDER BY a.key = who DESC, a.papers DESC LIMIT 1
MATCH (a)-[link:AUTHORED {role: 'author'}]->(paper:Publication)
WITH a, paper.year AS year, link.position AS position,
  coalesce(size(paper.allAuthors), COUNT { (:Author)-[:AUTHORED]->(paper) }) AS team
RETURN a.name AS author, year, count(CASE WHEN position = 1 THEN 1 END) AS first,
  count(CASE WHEN 1 < position < team THEN 1 END) AS middle, count(CASE WHEN position = team AND team > 1 THEN 1 END) AS last
ORDER BY year
