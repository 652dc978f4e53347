// The nodes with this key or name, by index seeks.
CALL () {
  MATCH (n:{{label}} { {{key}}: $text }) RETURN n
  UNION
  MATCH (n:{{label}} { {{name}}: $text }) RETURN n
}
WITH n WHERE coalesce(n.dblpDigest, 1) <> 0 AND n.{{key}} IS NOT NULL AND n.{{name}} IS NOT NULL
RETURN n.{{key}} AS key, n.{{name}} AS name, coalesce(n.{{size}}, 0) AS size
