// Cypher runs on one thread, except in concurrent transactions. So these read the links, while this one projects them.
// Their rows wait in transaction memory, so a row holds only the name of its type.
MATCH (own:{{label}})
WHERE {{mayHavePapers}}
CALL (own) {
  MATCH (own)-[r:{{types}}]->(b)
  WITH own, r, b, {{papers}} AS papers
  WHERE papers > 0
  WITH own, own AS a, b, type(r) AS linkType, {{properties}} AS properties
  WHERE {{placed}}
  {{turn}}
  RETURN a, b, linkType, properties
} {{inBatches}}
