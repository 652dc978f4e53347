// Those that left the input but were kept for the user's additions do not count.
CALL () { MATCH (n:{{label}}) RETURN count(n) AS stored }
CALL () {
  MATCH (n:Departed|DblpDeparted) WHERE n.dblpDigest = 0 AND $label IN labels(n)
  RETURN count(n) AS departed
}
RETURN stored - departed AS count
