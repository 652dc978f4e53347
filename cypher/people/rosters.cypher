// The rosters of the stored rankings, as JSON.
MATCH (r:DblpRanking {dataset: 'dblp'}) WHERE r.roster IS NOT NULL
RETURN r.name AS ranking, r.roster AS roster
ORDER BY ranking
