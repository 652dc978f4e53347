// Turns each link between co-authors toward the senior one. Between equals, the way back has a type of its own, so that
// the first type still holds each pair once, and counts the co-authors.
WITH a, b, kind, properties, CASE WHEN kind.back IS NOT NULL THEN {{aFirstYear}} - {{bFirstYear}} END AS gap
UNWIND CASE
  WHEN gap < 0 THEN [[b, a, kind]]
  WHEN gap = 0 THEN [[a, b, kind], [b, a, kind.back]]
  ELSE [[a, b, kind]]
END AS link
WITH link[0] AS a, link[1] AS b, link[2] AS kind, properties
