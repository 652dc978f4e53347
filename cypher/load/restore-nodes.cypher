// Makes nodes that are back in the input ordinary again. Any digest but 0 will do until the true one is written.
UNWIND $ids AS id
MATCH (n) WHERE elementId(n) = id AND n.dblpDigest = 0
WITH n, {{ourDepartedLabel}} AS ourDepartedLabel
FOREACH (_ IN CASE WHEN ourDepartedLabel THEN [1] ELSE [] END | REMOVE n:Departed)
REMOVE n:DblpDeparted
SET n.dblpDigest = 1
