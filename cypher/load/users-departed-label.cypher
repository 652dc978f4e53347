MATCH (n:Departed)
WHERE NOT {{ourDepartedLabel}}
RETURN true AS used LIMIT 1
