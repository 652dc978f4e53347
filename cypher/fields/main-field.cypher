// One round of label propagation is a vote: each author takes the field that has most of their papers, and of two that
// have as many, the one with the lower number. Links leave no venue, so each keeps its own.
CALL gds.labelPropagation.mutate($graph, {
  seedProperty: 'field',
  mutateProperty: $property,
  relationshipWeightProperty: 'papers',
  maxIterations: 1,
  concurrency: toInteger($concurrency)
})
YIELD nodePropertiesWritten
RETURN nodePropertiesWritten
