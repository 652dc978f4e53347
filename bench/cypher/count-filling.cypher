SHOW INDEXES YIELD state
WHERE state = 'POPULATING'
RETURN count(*) AS filling
