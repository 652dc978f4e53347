MATCH (n)
WHERE none(label IN labels(n) WHERE label IN $labels)
{{node}}
