// Bundles the script of the HTML report into one file, which every report then carries inline.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

await build({
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
  entryPoints: ['src/output/html/browser/main.ts'],
  outfile: 'dist/browser/page.js',
  bundle: true,
  format: 'iife',
  target: 'es2020',
  minify: true,
  logLevel: 'warning',
});
