// Links from members to nodes of another kind.
UNWIND $keys AS key
MATCH (own:{{from}} {key: key})-[r:{{type}}]->(b:{{to}})
WITH r, $standIns[key] AS aKey, b, {{papers}} AS papers
WHERE papers > 0
WITH aKey, b, papers, {{weight}} AS weight
WITH aKey, b, sum(papers) AS papers, {{joinedWeight}} AS weight
MATCH (a:{{from}} {key: aKey})
RETURN a, b, $kinds.{{type}} AS kind, {{properties}} AS properties
