UNWIND $keys AS key
MATCH (n:Venue {key: key})
RETURN n.key AS key, n.name AS name, n.papers AS papers, n.authors AS authors
