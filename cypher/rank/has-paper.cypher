// A row if one of these authors has a link with a paper in the ranking's years.
MATCH (a:{{from}})
WHERE {{chosen}} AND {{mayHavePapers}} AND EXISTS { MATCH (a)-[r:{{type}}]->(:{{to}}) WHERE {{papers}} > 0 }
RETURN true AS found
LIMIT 1
