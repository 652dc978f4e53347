// One pass over all authors, of whom a few in a hundred have an affiliation.
MATCH (n:Author)
WHERE n.affiliations IS NOT NULL AND n.dblpDigest <> 0
RETURN collect([n.key, n.name, n.affiliations]) AS people
