UNWIND range(0, size($fields) - 1) AS number
UNWIND $fields[number] AS key
MATCH (v:Venue {key: key})
SET v.{{field}} = number
