// The co-authors of the given authors in some years, other than those in $inside, with what they add up to.
UNWIND $keys AS key
MATCH (:Author {key: key})-[r:COLLABORATES]-(other)
WITH key, other, [year IN r.years WHERE $from <= year <= $to] AS years
WHERE size(years) > 0
WITH other, collect(key) AS keys, sum(size(years)) AS papers, max(years[-1]) AS lastYear
WHERE other:Author AND $inside[other.key] IS NULL
RETURN collect([other.key, other.name, other:Disambiguation, {{affiliations}}, keys, papers, lastYear]) AS rows
