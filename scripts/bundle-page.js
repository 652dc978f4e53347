// Bundles the scripts of the HTML pages, each into one file that the page then carries inline. Only that of a review
// holds the chart library.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** A page is passed on with a library inside it, and so must hold the library's licence. */
function licenceOf(file) {
  return `/* ${file}\n${readFileSync(join(root, 'node_modules', file), 'utf8').trim()}\n*/`;
}

const SCRIPTS = [
  { name: 'page', entry: 'main', licences: ['svgcanvas/LICENSE'] },
  { name: 'review', entry: 'review', licences: ['svgcanvas/LICENSE', 'chart.js/LICENSE.md', '@kurkle/color/LICENSE'] },
];

for (const { name, entry, licences } of SCRIPTS) {
  await build({
    absWorkingDir: root,
    entryPoints: [`src/output/html/browser/${entry}.ts`],
    outfile: `dist/browser/${name}.js`,
    bundle: true,
    format: 'iife',
    target: 'es2020',
    minify: true,
    legalComments: 'none',
    // A browser hashes a script after turning its line ends into \n.
    footer: { js: licences.map(licenceOf).join('\n').replaceAll('\r', '') },
    logLevel: 'warning',
  });
}
