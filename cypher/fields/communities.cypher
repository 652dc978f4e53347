// With a seed and one thread, Leiden gives the same result on every run.
CALL gds.leiden.stream($graph, {relationshipWeightProperty: 'weight', gamma: $resolution, randomSeed: 1, concurrency: 1})
YIELD nodeId, communityId
WITH communityId, collect(nodeId) AS venues
RETURN collect(venues) AS communities
