// Cypher runs on one thread, except in concurrent transactions. So these read the links, while this one projects them.
MATCH (own:{{label}})
WHERE {{mayHavePapers}}
CALL (own) {
  MATCH (own)-[r:{{types}}]->(b)
  WITH own, r, b, {{papers}} AS papers
  WHERE papers > 0
  WITH own, own AS a, b, $kinds[type(r)] AS kind, {{properties}} AS properties
  WHERE {{placed}}
  {{turn}}
  RETURN a, b, kind, properties
} {{concurrently}}
