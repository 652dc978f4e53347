// The nodes that have one of the texts as their key, name or alias. Aliases have no index, so they cost one scan.
CALL () {
  UNWIND $texts AS text MATCH (n:{{label}} { {{key}}: text }) RETURN n
  UNION
  UNWIND $texts AS text MATCH (n:{{label}} { {{name}}: text }) RETURN n
  UNION
  MATCH (n:{{label}}) WHERE $hasAliases AND any(alias IN n.aliases WHERE $wanted[alias]) RETURN n
}
WITH n WHERE coalesce(n.{{digest}}, 1) <> 0 AND n.{{key}} IS :: STRING NOT NULL AND n.{{name}} IS :: STRING NOT NULL
RETURN n.{{key}} AS key, n.{{name}} AS name, CASE WHEN $hasAliases THEN coalesce(n.aliases, []) ELSE [] END AS aliases,
  {{disambiguation}} AS disambiguation
