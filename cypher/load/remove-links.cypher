{{once}}
UNWIND $ids AS id
MATCH (a)-[r]->(b) WHERE elementId(r) = id
{{retire}}
