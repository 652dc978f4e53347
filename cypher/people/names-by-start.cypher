// The first names that start with each of these texts, by index seeks.
UNWIND $starts AS start
CALL (start) {
  MATCH (n:Author) WHERE n.name STARTS WITH start
  RETURN n.name AS name LIMIT toInteger($limit)
}
RETURN collect(name) AS names
