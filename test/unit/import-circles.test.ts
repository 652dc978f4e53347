import { spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';
import { scratch } from '../support/scratch.js';

const { path, write } = scratch();
const PROGRAM = packagePath('node_modules/dependency-cruiser/bin/dependency-cruise.mjs');

/** Runs the check of `npm run lint` on a project in which `a.ts` imports a type from `b.ts`. */
function checkProject(name: string, endOfB: string) {
  write(`${name}/src/a.ts`, "import type { B } from './b.js';\nexport type A = B[];\n");
  write(`${name}/src/b.ts`, `export type B = string;\n${endOfB}\n`);
  const args = [PROGRAM, '--config', packagePath('.dependency-cruiser.js'), 'src'];
  return spawnSync(process.execPath, args, { cwd: path(name), encoding: 'utf8' });
}

test.each([
  ['an import of a type', "import type { A } from './a.js';\nexport type C = A;"],
  ['an export of a type', "export type { A } from './a.js';"],
  ['an import within a type', "export type C = import('./a.js').A;"],
  ['a lazy import', "export const later = () => import('./a.js');"],
])('the linter refuses a circle that is closed by %s', (name, endOfB) => {
  const { status, stdout } = checkProject(name, endOfB);
  expect(stripVTControlCharacters(stdout)).toMatch(/no-circular: src\/a\.ts\W+src\/b\.ts/);
  expect(status).toBe(1);
});

test('the linter accepts imports that run one way', () => {
  expect(checkProject('one way', '').status).toBe(0);
});
