// Bundles the scripts of the HTML pages and of the explorer, each into one file. A page carries its script inline, so
// that of a report does without the chart library.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** A page is passed on with a library inside it, and so must hold the library's licence. */
function licenceOf(file) {
  return `/* ${file}\n${readFileSync(join(root, 'node_modules', file), 'utf8').trim()}\n*/`;
}

/** svgcanvas parses a font by setting a `style` attribute, which the explorer's security policy forbids. */
const fontByProperty = {
  name: 'font-by-property',
  setup({ onLoad }) {
    onLoad({ filter: /svgcanvas(\.esm)?\.js$/ }, ({ path }) => {
      const [source, call] = [readFileSync(path, 'utf8'), `el.setAttribute("style", 'font:' + this.font)`];
      if (!source.includes(call)) throw new Error('svgcanvas has changed. Check how it parses a font.');
      return { contents: source.replace(call, 'el.style.font = this.font') };
    });
  },
};

const OF_PAGE = ['svgcanvas/LICENSE'];
const OF_REVIEW = [...OF_PAGE, 'chart.js/LICENSE.md', '@kurkle/color/LICENSE'];
const SCRIPTS = [
  { name: 'page', entry: 'src/output/html/browser/main.ts', licences: OF_PAGE },
  { name: 'review', entry: 'src/output/html/browser/review.ts', licences: OF_REVIEW },
  { name: 'explorer', entry: 'src/web/browser/main.ts', licences: [...OF_REVIEW, 'htmx.org/LICENSE'] },
];

for (const { name, entry, licences } of SCRIPTS) {
  await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: `dist/browser/${name}.js`,
    bundle: true,
    plugins: [fontByProperty],
    format: 'iife',
    target: 'es2020',
    minify: true,
    legalComments: 'none',
    // A browser hashes a script after turning its line ends into \n.
    footer: { js: licences.map(licenceOf).join('\n').replaceAll('\r', '') },
    logLevel: 'warning',
    // htmx has one, which its settings and the security policy both turn off.
    logOverride: { 'direct-eval': 'silent' },
  });
}
