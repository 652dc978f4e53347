// Where a person publishes, and in which years.
WITH '' AS author // --param author: a name or key; empty for the top-ranked author
WITH CASE author WHEN '' THEN COLLECT {
  MATCH (n:Author) WHERE n.pagerank >= 0 AND NOT n:Disambiguation
  RETURN n.key ORDER BY n.pagerank DESC LIMIT 1
}[0] ELSE author END AS who
MATCH (a:Author) WHERE (a.name = who OR a.key = who) AND NOT a:Disambiguation AND a.dblpDigest <> 0
WITH a ORDER BY a.key = who DESC, a.papers DESC LIMIT 1
MATCH (a)-[link:PUBLISHED_AT]->(v)
WITH a, v, link, [year IN link.years WHERE year > 0] AS years
RETURN a.name AS author, v.name AS venue, link.papers AS papers, years[0] AS first, years[-1] AS last
ORDER BY papers DESC, venue
LIMIT 25 // --param top: how many rows
