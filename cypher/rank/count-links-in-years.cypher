MATCH ()-[r:{{type}}]->()
WHERE {{papers}} > 0
RETURN count(*) AS count
