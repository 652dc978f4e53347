// A shortest chain of co-authors between two people, as a picture.
// It never passes through a disambiguation page, which would join strangers.
WITH '' AS author, // --param author: a name or key; empty for the top-ranked author
     '' AS other // --param other: a name or key; empty for the best-ranked author besides
WITH author, other, COLLECT {
  MATCH (n:Author) WHERE n.pagerank >= 0 AND NOT n:Disambiguation
  RETURN n.key ORDER BY n.pagerank DESC LIMIT 2
} AS best
WITH CASE author WHEN '' THEN best[0] ELSE author END AS who, other, best
MATCH (a:Author) WHERE (a.name = who OR a.key = who) AND NOT a:Disambiguation AND a.dblpDigest <> 0
WITH a, other, best ORDER BY a.papers DESC LIMIT 1
WITH a, CASE other WHEN '' THEN [key IN best WHERE key <> a.key][0] ELSE other END AS who
MATCH (b:Author) WHERE (b.name = who OR b.key = who) AND b <> a AND NOT b:Disambiguation AND b.dblpDigest <> 0
WITH a, b ORDER BY b.papers DESC LIMIT 1
MATCH chain = shortestPath((a)-[:COLLABORATES*..20]-(b))
WHERE none(n IN nodes(chain) WHERE n:Disambiguation)
UNWIND range(1, length(chain)) AS step
WITH step, nodes(chain) AS people, relationships(chain)[step - 1] AS link
RETURN step, people[step - 1] AS author, link, people[step] AS coauthor, link.papers AS papers
