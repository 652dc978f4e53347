// With G(M) the result of M supersteps, N iterations from 1 give G(N) + (G(N + 1) - G(N)) / (1 - d).
// This is the second term, which is what remains of the start values. `streamed` is G(N).
(gds.util.nodeProperty($graph, nodeId, $last) - streamed) / (1 - $damping)
