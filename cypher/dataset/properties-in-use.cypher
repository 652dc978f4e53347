// Those of the given properties that some node with this label has. A name that the database has never seen costs no scan.
CALL db.propertyKeys() YIELD propertyKey
WITH propertyKey AS name
WHERE name IN $names AND EXISTS { MATCH (n:{{label}}) WHERE n[name] IS NOT NULL }
RETURN collect(name) AS names
