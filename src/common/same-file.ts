import { fstatSync, realpathSync, statSync } from 'node:fs';

/** Equal for all paths to one file, through links or in another case. `-` is standard input. */
function identityOf(path: string): string | undefined {
  try {
    const stats = path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    if (!stats.isFile()) return undefined;
    // Some network drives give every file the number 0.
    return stats.ino === 0n ? realpathSync.native(path) : `${stats.dev}:${stats.ino}`;
  } catch {
    return undefined;
  }
}

/** Those of `paths` that lead to one of the files `others`. */
export function sameFiles(paths: readonly string[], others: readonly string[]): string[] {
  const existing = paths.filter((path) => identityOf(path) !== undefined);
  const identities = new Set(existing.length > 0 ? others.map(identityOf) : []);
  return existing.filter((path) => identities.has(identityOf(path)));
}
