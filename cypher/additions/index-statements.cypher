// For the index behind a constraint, the statement creates that constraint.
SHOW INDEXES YIELD name, createStatement
WHERE name IN $names
RETURN name, createStatement AS statement
