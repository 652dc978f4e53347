// From `every` link, as [other, papers, weight, flow], to the `links` with the largest flows.
// A hub has hundreds of thousands of links: only those that reach the limit are named and sorted.
// Flows that are equal to ten significant digits go by name, also where the limit cuts through them.
CALL (every) {
  UNWIND every AS link
  WITH link[3] AS flow ORDER BY flow DESC LIMIT toInteger($limit)
  RETURN min(flow) AS least
}
CALL (every, least) {
  UNWIND [link IN every WHERE link[3] >= least * (1 - 2e-9)] AS link
  WITH link[0] AS other, link[1] AS papers, link[2] AS weight, link[3] AS flow
  WITH other, other.{{otherName}} AS name, papers, weight, flow,
    CASE WHEN 0 < flow < 1e9 THEN round(flow, 9 - toInteger(floor(log10(flow)))) ELSE flow END AS rounded
  ORDER BY rounded DESC, name, other.{{otherKey}} LIMIT toInteger($limit)
  RETURN collect({
    key: other.{{otherKey}}, name: name, score: other.{{score}}, disambiguation: $disambiguationLabel IN labels(other),
    papers: papers, weight: weight, flow: flow
  }) AS links
}
