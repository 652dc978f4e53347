// The co-authors whom two people share.
WITH '' AS author, // --param author: a name or key; empty for the top-ranked author
     '' AS other // --param other: a name or key; empty for the best-ranked author besides
WITH author, other, COLLECT {
  MATCH (n:Author) WHERE n.pagerank >= 0 AND NOT n:Disambiguation
  RETURN n.key ORDER BY n.pagerank DESC LIMIT 2
} AS best
WITH CASE author WHEN '' THEN best[0] ELSE author END AS who, other, best
MATCH (a:Author) WHERE (a.name = who OR a.key = who) AND NOT a:Disambiguation AND a.dblpDigest <> 0
WITH a, other, best ORDER BY a.key = who DESC, a.papers DESC LIMIT 1
WITH a, CASE other WHEN '' THEN [key IN best WHERE key <> a.key][0] ELSE other END AS who
MATCH (b:Author) WHERE (b.name = who OR b.key = who) AND b <> a AND NOT b:Disambiguation AND b.dblpDigest <> 0
WITH a, b ORDER BY b.key = who DESC, b.papers DESC LIMIT 1
MATCH (a)-[one:COLLABORATES]-(shared) WHERE NOT shared:Disambiguation
MATCH (shared)-[two:COLLABORATES]-(b)
RETURN shared.name AS name, a.name AS author, one.papers AS withAuthor, b.name AS other, two.papers AS withOther
ORDER BY withAuthor + withOther DESC, name
LIMIT 25 // --param top: how many rows
