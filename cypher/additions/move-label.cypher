UNWIND $moves AS move
MATCH (a) WHERE elementId(a) = move.from
MATCH (b) WHERE elementId(b) = move.to
REMOVE a:{{label}}
SET b:{{label}}
