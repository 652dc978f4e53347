// From `every` link, as [other, papers, weight, flow], to the `links` with the largest flows.
// A hub has hundreds of thousands of links: only those that reach the limit are named and sorted.
CALL (every) {
  UNWIND every AS link
  WITH link[3] AS flow ORDER BY flow DESC LIMIT toInteger($limit)
  RETURN min(flow) AS least
}
CALL (every, least) {
  UNWIND [link IN every WHERE link[3] >= least] AS link
  WITH link[0] AS other, link[1] AS papers, link[2] AS weight, link[3] AS flow
  WITH other, other.{{otherName}} AS name, papers, weight, flow ORDER BY flow DESC, name LIMIT toInteger($limit)
  RETURN collect({
    key: other.{{otherKey}}, name: name, score: other.{{score}}, disambiguation: $disambiguationLabel IN labels(other),
    papers: papers, weight: weight, flow: flow
  }) AS links
}
