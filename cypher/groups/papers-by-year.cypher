// For each set of authors, the number of their publications in each year. One that they share counts once.
UNWIND $sets AS keys
CALL (keys) {
  UNWIND keys AS key
  MATCH (:Author {key: key})-[:AUTHORED]->(p)
  WITH DISTINCT p
  WHERE p:Publication AND p.dblpDigest <> 0
  WITH coalesce(p.year, 0) AS year, count(*) AS papers
  RETURN collect([year, papers]) AS counts
}
RETURN counts
