MATCH (record:DblpRanking {dataset: $dataset, name: $name})
{{remove}}
