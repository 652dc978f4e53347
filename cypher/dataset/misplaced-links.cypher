// Links of one of our types between our nodes, but of the wrong kinds: only an edit by hand makes them.
MATCH (a)-[r:{{type}}]->(b)
WHERE NOT (a:{{from}} AND b:{{to}})
  AND any(label IN labels(a) WHERE label IN $labels) AND any(label IN labels(b) WHERE label IN $labels)
{{then}}
