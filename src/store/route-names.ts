/** The two ways into the database. They stand apart from route.ts, so that `--help` imports no writer. */
export const ROUTES = ['bolt', 'import'] as const;
