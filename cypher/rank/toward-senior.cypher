// Turns each link between co-authors toward the senior one. Between equals, the way back has a type of its own, so that
// the first type still holds each pair once, and counts the co-authors.
WITH a, b, linkType, properties, CASE WHEN $kinds[linkType].back IS NOT NULL THEN {{aFirstYear}} - {{bFirstYear}} END AS gap
UNWIND CASE
  WHEN gap < 0 THEN [[b, a, linkType]]
  WHEN gap = 0 THEN [[a, b, linkType], [b, a, $kinds[linkType].back]]
  ELSE [[a, b, linkType]]
END AS link
WITH link[0] AS a, link[1] AS b, link[2] AS linkType, properties
