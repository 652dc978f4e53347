// A value moves from a to b, unless b has another. The subquery lets each move see those before it.
// It leaves a before it reaches b, since the user may have made it unique.
UNWIND $moves AS move
MATCH {{a}} WHERE elementId(a) = move.from
MATCH {{b}} WHERE elementId(b) = move.to
CALL (a, b) {
  WITH a, b, a[$name] AS value
  WHERE value IS NOT NULL AND coalesce(b[$name] = value, true)
  SET a{{property}} = null
  SET b{{property}} = value
}
