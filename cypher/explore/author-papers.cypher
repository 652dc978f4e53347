// A person's latest publications, with their venues, as a picture.
// It needs a load with --publications.
WITH '' AS author // --param author: a name or key; empty for the top-ranked author
WITH CASE author WHEN '' THEN COLLECT {
  MATCH (n:Author) WHERE n.pagerank >= 0 AND NOT n:Disambiguation
  RETURN n.key ORDER BY n.pagerank DESC LIMIT 1
}[0] ELSE author END AS who
MATCH (a:Author) WHERE (a.name = who OR a.key = who) AND NOT a:Disambiguation AND a.dblpDigest <> 0
WITH a ORDER BY a.key = who DESC, a.papers DESC LIMIT 1
WITH a, EXISTS {
  MATCH (d:DblpDataset {name: 'dblp'}) WHERE d.schemaVersion >= 3 AND NOT 'withdrawn' IN d.dblpNotStored
} AS marksWithdrawn
MATCH (a)-[:AUTHORED]->(paper:Publication)-[:APPEARED_IN]->(venue)
RETURN a AS author, paper.year AS year, paper, venue, CASE WHEN marksWithdrawn THEN paper.withdrawn END AS withdrawn
ORDER BY coalesce(year, 0) DESC, paper.title
LIMIT 25 // --param top: how many rows
