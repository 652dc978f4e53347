/** The tests run hundreds of different queries on tiny graphs, so a server's time goes into compiling and planning. */
export const tuning = {
  javaOptions: [
    '-XX:TieredStopAtLevel=1',
    // Without its optimising compiler, Java would leave room for only 48 MB of code, and compile the same code again.
    '-XX:ReservedCodeCacheSize=240m',
    '-XX:+UnlockDiagnosticVMOptions',
    '-XX:-BytecodeVerificationRemote',
    // The planner calls hundreds of method handles, and Java would generate a class for each.
    '-Djava.lang.invoke.MethodHandle.CUSTOMIZE_THRESHOLD=-1',
    ...(process.platform === 'linux' ? ['-XX:+UseTransparentHugePages'] : []),
  ],
  // Every test empties the graph, which would outdate every plan.
  settings: { 'dbms.cypher.min_replan_interval': '1h' },
};
