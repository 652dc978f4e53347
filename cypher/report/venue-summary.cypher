// What links/around.cypher and standing.cypher give for one venue, in one pass over its links.
MATCH (venue:Venue {key: $key})
{{links}}
WITH sender, r, {{papers}} AS papers
WHERE papers > 0
WITH sender, papers, {{weight}} AS weight, sender.{{score}} AS score
WITH sender, papers, weight, score, $damping * score * weight / ({{outWeight}}) AS flow,
  CASE WHEN score > 0 AND NOT sender:Disambiguation THEN papers END AS counted
WITH collect([sender, papers, weight, flow]) AS every,
  {total: sum(flow), count: count(*), logs: sum(counted * log(score)), counted: sum(counted)} AS sums
{{largest}}
RETURN $key AS key, sums.total AS total, sums.count AS count, links,
  CASE WHEN sums.counted > 0 THEN exp(sums.logs / sums.counted) END AS standing
