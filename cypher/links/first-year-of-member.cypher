// The earliest first year of the authors that a roster's person stands for.
COLLECT {
  UNWIND $keysOf[{{node}}.key] AS joinedKey
  MATCH (joined:{{label}} {key: joinedKey})
  RETURN {{firstYear}} AS earliest ORDER BY earliest LIMIT 1
}[0]
