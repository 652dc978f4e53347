MATCH (d:DblpDataset {name: $name})
SET d.schemaVersion = toInteger($schemaVersion), d.writtenBy = $writtenBy
