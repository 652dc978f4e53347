// A person and their closest co-authors, as a picture.
// Browser adds the links among the co-authors by itself.
WITH '' AS author // --param author: a name or key; empty for the top-ranked author
WITH CASE author WHEN '' THEN COLLECT {
  MATCH (n:Author) WHERE n.pagerank >= 0 AND NOT n:Disambiguation
  RETURN n.key ORDER BY n.pagerank DESC LIMIT 1
}[0] ELSE author END AS who
MATCH (a:Author) WHERE (a.name = who OR a.key = who) AND NOT a:Disambiguation AND a.dblpDigest <> 0
WITH a ORDER BY a.key = who DESC, a.papers DESC LIMIT 1
MATCH (a)-[link:COLLABORATES]-(coauthor) WHERE NOT coauthor:Disambiguation
RETURN a AS author, link, coauthor, link.papers AS papers
ORDER BY papers DESC, coauthor.name
LIMIT 25 // --param top: how many rows
