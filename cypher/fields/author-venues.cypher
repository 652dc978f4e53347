// The venues of every person who has several, by their numbers. One record for many people is quicker to send.
MATCH (a:Author)
WHERE a.venues > 1 AND NOT a:Disambiguation
WITH collect(a) AS authors
UNWIND range(0, size(authors) - 1, toInteger($atOnce)) AS first
RETURN [a IN authors[first..first + toInteger($atOnce)] | [(a)-[:PUBLISHED_AT]->(v:Venue) | v.{{number}}]] AS lists,
       100.0 * first / size(authors) AS percent
