MATCH (v:Venue)
WHERE v.{{field}} IS NOT NULL
RETURN collect([v.key, v.name, v.{{field}}]) AS venues
