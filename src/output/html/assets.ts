/** The scripts and style sheets that come with the package. */
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packagePath } from '../../common/package-path.js';

/** As scripts/bundle-page.js bundled it. */
export function readScript(name: string): Promise<string> {
  return readFile(packagePath('dist', 'browser', `${name}.js`), 'utf8');
}

/** The sheets of one folder, joined in order of name. */
export async function readStyles(folder: string = packagePath('src', 'output', 'html', 'styles')): Promise<string> {
  const names = (await readdir(folder)).filter((name) => name.endsWith('.css')).sort();
  return (await Promise.all(names.map((name) => readFile(join(folder, name), 'utf8')))).join('\n');
}
