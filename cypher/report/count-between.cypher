// How many scores lie between each of the falling bounds and the next. Together the ranges read the index once.
UNWIND range(1, size($bounds) - 1) AS at
WITH at, $bounds[at] AS low, $bounds[at - 1] AS high
CALL (low, high) {
  MATCH (n:{{label}})
  USING INDEX n:{{label}}({{score}})
  WHERE low < n.{{score}} <= high
  RETURN count(*) AS between
}
WITH between ORDER BY at
RETURN collect(between) AS counts
