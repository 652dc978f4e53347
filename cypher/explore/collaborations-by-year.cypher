// How many co-authors a person had in each year, and how many of them were new.
WITH '' AS author // --param author: a name or key; empty for the top-ranked author
WITH CASE author WHEN '' THEN COLLECT {
  MATCH (n:Author) WHERE n.pagerank >= 0 AND NOT n:Disambiguation
  RETURN n.key ORDER BY n.pagerank DESC LIMIT 1
}[0] ELSE author END AS who
MATCH (a:Author) WHERE (a.name = who OR a.key = who) AND NOT a:Disambiguation AND a.dblpDigest <> 0
WITH a ORDER BY a.key = who DESC, a.papers DESC LIMIT 1
MATCH (a)-[link:COLLABORATES]-(b) WHERE NOT b:Disambiguation
WITH a, b, [year IN link.years WHERE year > 0] AS years
UNWIND years AS year
RETURN a.name AS author, year, count(DISTINCT b) AS coauthors,
       count(DISTINCT CASE year WHEN years[0] THEN b END) AS new
ORDER BY year
