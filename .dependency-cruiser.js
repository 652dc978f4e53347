// `npm run lint` refuses files that import each other in a circle, since none of them can be read first.
/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [{ name: 'no-circular', severity: 'error', from: {}, to: { circular: true } }],
  options: {
    // Without this, imports of types are not seen.
    tsPreCompilationDeps: true,
    includeOnly: '^(src|commands)/',
  },
};
