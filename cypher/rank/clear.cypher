MATCH (n:{{label}})
WHERE {{written}}
CALL (n) {
  SET n += $cleared
} IN {{concurrently}} TRANSACTIONS OF 20000 ROWS
