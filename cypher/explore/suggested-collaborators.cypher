// People whom a person has not written with, but their closest co-authors have.
// `shared` counts those of the closest co-authors who have.
WITH '' AS author // --param author: a name or key; empty for the top-ranked author
WITH CASE author WHEN '' THEN COLLECT {
  MATCH (n:Author) WHERE n.pagerank >= 0 AND NOT n:Disambiguation
  RETURN n.key ORDER BY n.pagerank DESC LIMIT 1
}[0] ELSE author END AS who
MATCH (a:Author) WHERE (a.name = who OR a.key = who) AND NOT a:Disambiguation AND a.dblpDigest <> 0
WITH a ORDER BY a.key = who DESC, a.papers DESC LIMIT 1
MATCH (a)-[link:COLLABORATES]-(close) WHERE NOT close:Disambiguation
WITH a, close ORDER BY link.papers DESC, close.name
LIMIT 50 // --param among: how many of the closest co-authors to ask
MATCH (close)-[:COLLABORATES]-(stranger) WHERE stranger <> a AND NOT stranger:Disambiguation
WITH a, stranger, count(*) AS shared, collect(close.name)[..3] AS through
ORDER BY shared DESC, stranger.name
WHERE NOT EXISTS { (a)-[:COLLABORATES]-(stranger) }
RETURN a.name AS author, stranger.name AS suggestion, shared, stranger.pagerank AS score, through
LIMIT 25 // --param top: how many rows
