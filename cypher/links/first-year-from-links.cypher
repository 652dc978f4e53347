// An author's first year, where the property firstYear is the user's own. Every paper is on a link to a venue.
COLLECT {
  MATCH ({{node}})-[published:{{type}}]->(:{{venue}})
  UNWIND [year IN published.years WHERE year > 0] AS year
  RETURN year ORDER BY year LIMIT 1
}[0]
