MATCH (n:{{label}})
WHERE {{written}}
CALL (n) {
  SET n += $cleared
} {{inBatches}}
