MATCH (n:Departed|DblpDeparted)
WHERE n.dblpDigest = 0 AND any(key IN keys($cleared) WHERE n[key] IS NOT NULL)
CALL (n) {
  SET n += $cleared
} IN TRANSACTIONS OF 20000 ROWS
