// Every paper is on a link to a venue. An unknown year is 0.
MATCH (n:Author)
WHERE n.dblpDigest <> 0
CALL (n) {
  MATCH (n)-[r:PUBLISHED_AT]->(:Venue)
  UNWIND [year IN r.years WHERE year > 0] AS year
  WITH n, min(year) AS first, max(year) AS last
  SET n += {{years}}
} IN TRANSACTIONS OF 20000 ROWS
