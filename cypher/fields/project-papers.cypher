// No author has the venues' property, so each starts in field 0.
CALL gds.graph.project($graph, ['Author', 'Venue'], {PUBLISHED_AT: {properties: {papers: {defaultValue: 0}}}}, {
  nodeProperties: {field: {property: $property, defaultValue: 0}},
  readConcurrency: toInteger($concurrency),
  jobId: $job
})
YIELD relationshipCount
RETURN relationshipCount AS links
