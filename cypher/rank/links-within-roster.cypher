// Links between members. Where a member is several stored authors, their links are summed on the one that stands in.
UNWIND $keys AS key
MATCH (own:{{from}} {key: key})-[r:{{type}}]-(other:{{to}})
WITH r, $standIns[key] AS aKey, $standIns[other.key] AS bKey
WHERE aKey < bKey
WITH r, aKey, bKey, {{papers}} AS papers
WHERE papers > 0
WITH aKey, bKey, papers, {{weight}} AS weight
WITH aKey, bKey, sum(papers) AS papers, {{joinedWeight}} AS weight
MATCH (a:{{from}} {key: aKey})
MATCH (b:{{to}} {key: bKey})
RETURN a, b, $kinds.{{type}} AS kind, {{properties}} AS properties
