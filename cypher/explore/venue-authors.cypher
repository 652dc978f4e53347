// The best-ranked authors with at least minPapers (1) at a venue; raise it to leave out visitors.
// A score comes from all of a person's papers, so people with a single paper there may lead the list.
// For a very large venue it is quicker to walk down the ranking than to read all its authors.
WITH '' AS venue // --param venue: a name or key; empty for the top-ranked venue
WITH CASE venue WHEN '' THEN COLLECT {
  MATCH (n:Venue) WHERE n.pagerank >= 0
  RETURN n.key ORDER BY n.pagerank DESC LIMIT 1
}[0] ELSE venue END AS which
MATCH (v:Venue) WHERE (v.name = which OR v.key = which) AND v.dblpDigest <> 0
WITH v ORDER BY v.papers DESC LIMIT 1
WITH v, 1 AS minPapers // --param minPapers: the least number of papers there
UNWIND CASE WHEN v.authors > 20000 * minPapers THEN COLLECT {
  MATCH (a:Author) WHERE a.pagerank >= 0 AND NOT a:Disambiguation
  WITH a ORDER BY a.pagerank DESC
  WHERE v IN [(a)-[there:PUBLISHED_AT]->(theirs) WHERE minPapers = 1 OR there.papers >= minPapers | theirs]
  RETURN a
  LIMIT 25 // --param top: how many rows
} ELSE COLLECT {
  MATCH (v)<-[there:PUBLISHED_AT]-(a) WHERE there.papers >= minPapers AND a.pagerank IS NOT NULL AND NOT a:Disambiguation
  RETURN a ORDER BY a.pagerank DESC
  LIMIT 25 // --param top: how many rows
} END AS a
MATCH (a)-[link:PUBLISHED_AT]->(v)
RETURN v.name AS venue, a.name AS name, a.pagerank AS score, link.papers AS papersThere
ORDER BY score DESC, name
