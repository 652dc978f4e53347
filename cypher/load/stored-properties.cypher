// For each given node: its id, whether it is a disambiguation page, and then its properties.
UNWIND $ids AS id
MATCH (n) WHERE elementId(n) = id
RETURN collect([id, {{disambiguation}}, {{properties}}]) AS nodes
