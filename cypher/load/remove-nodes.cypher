// The nodes' own links are gone by now. A node with anything of the user's on it stays, with the digest 0.
UNWIND $ids AS id
MATCH (n:{{label}}) WHERE elementId(n) = id AND n.dblpDigest IS NOT NULL
WITH n, {{ourDepartedLabel}} AS ourDepartedLabel
WITH n, {key: n.{{key}}, name: n.{{name}}} AS named, ourDepartedLabel OR n:DblpDeparted AS labelled,
     EXISTS { (n)--() }
     OR any(label IN labels(n) WHERE NOT label IN $labels AND NOT (label = 'Departed' AND ourDepartedLabel))
     OR any(key IN keys(n) WHERE NOT key IN $ours) AS kept
FOREACH (_ IN CASE WHEN kept THEN [1] ELSE [] END | SET n += $cleared, n.dblpDigest = 0)
FOREACH (_ IN CASE WHEN kept AND NOT labelled THEN [1] ELSE [] END | SET n:{{departed}})
FOREACH (_ IN CASE WHEN kept THEN [] ELSE [1] END | DELETE n)
RETURN collect(CASE WHEN kept THEN named END) AS kept
