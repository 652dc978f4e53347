// A shortest chain of co-authors between two people, with the papers that join each step.
// It avoids disambiguation pages, which may join strangers. If it finds nothing, set disambiguation to true.
// After a load with --publications, "titles" has up to three of a step's papers, newest year first.
WITH '' AS author, // --param author: a name or key; empty for the top-ranked author
     '' AS other, // --param other: a name or key; empty for the best-ranked author besides
     false AS pages // --param disambiguation: true allows disambiguation pages as the ends, and between them if there is no other way
WITH author, other, pages, COLLECT {
  MATCH (n:Author) WHERE n.pagerank >= 0 AND NOT n:Disambiguation
  RETURN n.key ORDER BY n.pagerank DESC LIMIT 2
} AS best
WITH CASE author WHEN '' THEN best[0] ELSE author END AS who, other, pages, best
MATCH (a:Author) WHERE (a.name = who OR a.key = who) AND (pages OR NOT a:Disambiguation) AND a.dblpDigest <> 0
WITH a, other, pages, best ORDER BY a.key = who DESC, a.papers DESC LIMIT 1
WITH a, pages, CASE other WHEN '' THEN [key IN best WHERE key <> a.key][0] ELSE other END AS who
MATCH (b:Author) WHERE (b.name = who OR b.key = who) AND b <> a AND (pages OR NOT b:Disambiguation) AND b.dblpDigest <> 0
WITH a, b, pages ORDER BY b.key = who DESC, b.papers DESC LIMIT 1
OPTIONAL MATCH sure = shortestPath((a)-[:COLLABORATES*..20]-(b))
WHERE all(n IN nodes(sure) WHERE NOT n:Disambiguation OR n = a OR n = b)
WITH CASE WHEN sure IS NULL AND pages THEN shortestPath((a)-[:COLLABORATES*..20]-(b)) ELSE sure END AS chain, EXISTS {
  MATCH (d:DblpDataset {name: 'dblp'}) WHERE d.schemaVersion >= 3 AND NOT 'withdrawn' IN d.dblpNotStored
} AS marksWithdrawn
UNWIND range(1, coalesce(length(chain), 0)) AS step
WITH step, marksWithdrawn, nodes(chain)[step - 1] AS author, nodes(chain)[step] AS coauthor, relationships(chain)[step - 1] AS link
WITH *, [year IN link.years WHERE year > 0] AS years
RETURN step, author, link, coauthor, link.papers AS papers, years[0] AS first, years[-1] AS last, COLLECT {
  MATCH (author)-[one:AUTHORED]->(paper:Publication)<-[two:AUTHORED]-(coauthor) WHERE paper.dblpDigest <> 0
  RETURN CASE WHEN marksWithdrawn AND paper.withdrawn THEN '[withdrawn] ' ELSE '' END
    + CASE WHEN one.role = 'editor' AND two.role = 'editor' THEN '[edited] ' ELSE '' END
    + coalesce(paper.title, '(no title)') + coalesce(' (' + toString(paper.year) + ')', '')
  ORDER BY coalesce(paper.year, 0) DESC, paper.title LIMIT 3
} AS titles
ORDER BY step
