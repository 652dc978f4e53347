SHOW INDEXES YIELD name, type, state, labelsOrTypes, properties, populationPercent, owningConstraint
WHERE type <> 'LOOKUP'
RETURN name, type, state, labelsOrTypes[0] AS label, properties, populationPercent AS percent,
       owningConstraint IS NOT NULL AS isConstraint
