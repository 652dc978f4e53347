// An unfinished load of release 1.0.0 left its batch ids in `batches`. At any other time, that name is the user's.
MERGE (d:DblpDataset {name: $name})
FOREACH (_ IN CASE WHEN d.finished = false AND d.dblpBatches IS NULL THEN [1] ELSE [] END | REMOVE d.batches)
SET d += $properties, d.schemaVersion = toInteger($schemaVersion)
