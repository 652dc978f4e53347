// For each given node that has any, its links of one kind and direction in a ranking, largest flow first.
// A link carries d * score(sender) * weight / outWeight(sender).
UNWIND $nodes AS node
MATCH (own:{{ownLabel}} {{{ownKey}}: node.key})
CALL (node, own) {
  UNWIND node.keys AS key
  MATCH (n:{{ownLabel}} {{{ownKey}}: key})
  {{links}}
  WHERE {{wanted}}
  WITH own, r, m, {{papers}} AS papers
  WHERE papers > 0
  WITH own, m, papers, {{weight}} AS weight
  {{other}}
  WITH own, other, papers, weight, {{sender}} AS sender
  WHERE other.{{score}} IS NOT NULL AND {{followed}}
  WITH other, papers, weight, $damping * sender.{{score}} * weight / ({{outWeight}}) AS flow
  WITH collect([other, papers, weight, flow]) AS every, {total: sum(flow), count: count(*)} AS sums
  {{largest}}
  RETURN sums.total AS total, sums.count AS count, links
}
RETURN node.key AS key, total, count, links
