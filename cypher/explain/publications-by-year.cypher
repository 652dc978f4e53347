// The number of a venue's publications in each year. An unknown year is 0.
MATCH (n:Venue {key: $keys[0]})
{{publications}}
WHERE p:Publication AND p.dblpDigest <> 0
RETURN coalesce(p.year, 0) AS year, count(*) AS count
