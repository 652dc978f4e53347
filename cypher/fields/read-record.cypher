MATCH (d:DblpDataset {name: $name})
RETURN d.dblpFields AS json
