UNWIND $ids AS wanted
MATCH (a)-[r]->(b) WHERE elementId(r) = wanted
{{link}}
