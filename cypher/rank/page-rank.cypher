// A plain run has null for its sources. From GDS 2.17 on, an empty list means "personalised, from nobody".
CALL () {
{{sources}}
}
CALL gds.pageRank.mutate($graph, {
  mutateProperty: $property,
  relationshipTypes: $types,
  maxIterations: toInteger($supersteps),
  dampingFactor: $damping,
  tolerance: $tolerance,
  relationshipWeightProperty: $weight,
  sourceNodes: sources,
  concurrency: toInteger($concurrency),
  jobId: $job
})
YIELD didConverge, ranIterations
RETURN didConverge AS converged, ranIterations AS supersteps, size(sources) AS sources
