MATCH (d:DblpDataset {name: $name})
SET d.dblpFields = $json
