// The first and last year of a node's papers in a ranking. Every paper is on a link from an author to a venue.
UNWIND $own AS key
MATCH (author:{{from}})-[r:{{type}}]->(venue:{{to}})
WHERE {{own}}.key = key AND {{counted}}
WITH [year IN r.{{years}} WHERE $from <= year <= $to] AS years
RETURN min(years[0]) AS first, max(years[-1]) AS last
