// The pairs among the given authors who have a paper in some years. The arrow meets each pair from one end only.
UNWIND $keys AS key
MATCH (own:Author {key: key})
CALL (own) {
  MATCH (own)-[r:COLLABORATES]->(other)
  WHERE $wanted[other.key] AND any(year IN r.years WHERE $from <= year <= $to)
  RETURN collect(other.key) AS others
}
RETURN key, others
