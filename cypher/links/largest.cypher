// From `every` link, as [other, papers, weight, flow], to the `links` with the largest flows. Only `sums` stays beside
// them, and no row is left if there is no link.
// A hub has hundreds of thousands of links: only those that reach the limit are named and sorted.
CALL (every) {
  UNWIND every AS link
  WITH link[3] AS flow, CASE WHEN size(every) > $limit THEN 1 - ($limit - 0.5) / size(every) ELSE 0.0 END AS share
  RETURN percentileDisc(flow, share) AS least
}
UNWIND [link IN every WHERE link[3] >= least * (1 - 2e-9)] AS link
// Neo4j would count the memory of `every` once for each sorted row. Only an aggregation takes it out of the rows.
WITH sums, link[0] AS other, sum(link[1]) AS papers, sum(link[2]) AS weight, sum(link[3]) AS flow
// Flows that are equal to ten significant digits go by name, also where the limit cuts through them.
WITH sums, other, other.{{otherName}} AS name, papers, weight, flow,
  CASE WHEN 0 < flow < 1e9 THEN round(flow, 9 - toInteger(floor(log10(flow)))) ELSE flow END AS rounded
ORDER BY rounded DESC, name, other.{{otherKey}} LIMIT toInteger($limit)
WITH sums, collect({
  key: other.{{otherKey}}, name: name, score: other.{{score}}, disambiguation: $disambiguationLabel IN labels(other),
  papers: papers, weight: weight, flow: flow
}) AS links
