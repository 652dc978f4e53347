// Those of the best venues that have many authors.
MATCH (v:Venue)
WHERE v.{{score}} >= 0
WITH v ORDER BY v.{{score}} DESC LIMIT toInteger($top)
WITH v.key AS key, v.{{authors}} AS authors
WHERE authors >= $leastAuthors
RETURN key, authors ORDER BY authors DESC
