UNWIND $keys AS key
MATCH (p:Publication {key: key})
{{describe}}
