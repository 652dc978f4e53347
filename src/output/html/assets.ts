/** The page's script, as scripts/bundle-page.js bundled it, and its style sheets. Both are read from the package. */
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packagePath } from '../../common/package-path.js';

export function readScript(): Promise<string> {
  return readFile(packagePath('dist', 'browser', 'page.js'), 'utf8');
}

export async function readStyles(): Promise<string> {
  const folder = packagePath('src', 'output', 'html', 'styles');
  const names = (await readdir(folder)).filter((name) => name.endsWith('.css')).sort();
  return (await Promise.all(names.map((name) => readFile(join(folder, name), 'utf8')))).join('\n');
}
