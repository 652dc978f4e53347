// One pass over all authors for the two properties that have no index.
MATCH (n:Author)
WHERE ($hasNames AND size(n.aliases) > 0) OR ($hasOrcids AND $orcids[n.orcid])
WITH n, [name IN coalesce(n.aliases, []) WHERE $hasNames AND {{mayFit}}] AS aliases, coalesce($orcids[n.orcid], false) AS hasOrcid
WHERE (hasOrcid OR size(aliases) > 0) AND n.key IS NOT NULL
RETURN collect(CASE WHEN hasOrcid THEN n.key END) AS withOrcid,
  collect(CASE WHEN size(aliases) > 0 THEN [n.key] + aliases END) AS withAliases
