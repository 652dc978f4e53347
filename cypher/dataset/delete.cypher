MATCH (record:DblpDataset {name: $name})
{{remove}}
