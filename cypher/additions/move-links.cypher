// Neo4j cannot change an end of a relationship, so each is made anew.
UNWIND $moves AS move
MATCH (a) WHERE elementId(a) = move.from
MATCH (b) WHERE elementId(b) = move.to
MATCH (a){{tail}}[r]{{head}}(other)
WHERE type(r) = $name
WITH b, r, other, properties(r) AS values
DELETE r
CREATE (b){{tail}}[moved:{{type}}]{{head}}(other)
SET moved = values
