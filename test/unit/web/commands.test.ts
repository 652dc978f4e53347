import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../../src/common/package-path.js';
import type { Declarations } from '../../../src/options/option.js';
import { MOST_AT_ONCE } from '../../../src/web/calls.js';
import { COMMANDS, pathOf, type CommandName } from '../../../src/web/commands.js';
import { optionsFor } from '../../../src/web/request-options.js';
import { Uploads } from '../../../src/web/uploads.js';

const names = Object.keys(COMMANDS) as CommandName[];

test('no option that is declared to name a path takes one from a request', () => {
  const ofPaths = names.flatMap((command) =>
    Object.entries(COMMANDS[command].declared as Declarations).flatMap(([name, { placeholder = '' }]) =>
      /^(?:PATH|FILE|DIR|FOLDER)$/.test(placeholder) ? [[command, name] as const] : [],
    ),
  );
  expect(ofPaths.length).toBeGreaterThan(20);
  for (const [command, name] of ofPaths)
    expect(
      () => optionsFor(command, new URLSearchParams({ [name]: 'a.csv' }), new Uploads()),
      `${command} ${name}`,
    ).toThrow(/uploaded list|no files/);
});

test('the manual names every command, and the number of requests at once', () => {
  const manual = readFileSync(packagePath('docs', 'explorer.md'), 'utf8');
  for (const name of names) expect(manual).toContain(`\`${pathOf(name)}\``);
  expect(manual).toContain(`| 429 | ${MOST_AT_ONCE} requests`);
});
