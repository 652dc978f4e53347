// For each given author, the co-authors in some years. With $wanted, only those whose key it holds.
UNWIND $keys AS key
MATCH (:Author {key: key})-[r:COLLABORATES]-(other:Author)
WHERE $wanted IS NULL OR $wanted[other.key]
WITH key, other, [year IN r.years WHERE $from <= year <= $to] AS years
WHERE size(years) > 0
RETURN key, collect([other.key, other.name, size(years), years[-1], {{affiliations}}, other:Disambiguation]) AS others
