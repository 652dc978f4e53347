// A row for each start node, which costs far less to send than a row for each link.
MATCH (a:{{from}})
WHERE a.dblpDigest <> 0
RETURN elementId(a) AS id, [(a)-[r:{{type}}]->(b:{{to}}) | [elementId(b){{values}}]] AS contents
