MATCH (n:{{label}})
WHERE {{mayHavePapers}}
RETURN count(*) AS count
