MATCH (v:Venue)
WHERE v.dblpDigest <> 0
RETURN v.key AS key, v.name AS name, v.papers AS papers
