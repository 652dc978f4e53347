MATCH (d:DblpDataset {name: $name})
SET d.dblpEditedAt = $editedAt
