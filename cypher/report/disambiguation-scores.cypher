// The scores of the disambiguation pages, best first.
MATCH (n:{{disambiguationLabel}})
WITH n.{{score}} AS score
WHERE score >= $lowest
WITH score ORDER BY score DESC
WITH collect(score) AS scores
{{inSlices}}
