import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { violationOf } from '../../scripts/layers.js';
import { packagePath } from '../../src/common/package-path.js';

test.each([
  ['src/sources/dblp/read-dblp.ts', 'src/store/database.js'],
  ['src/names/fold.ts', 'neo4j-driver'],
  ['src/store/database.ts', 'src/sources/dblp/schema.js'],
  ['src/rank/page-rank.ts', 'src/results/rows.js'],
  ['src/results/rows.ts', 'src/store/cypher.js'],
  ['src/output/render.ts', 'src/results/stored/rows.js'],
  ['src/api/rank.ts', '@oclif/core'],
  ['commands/rank.ts', 'src/rank/page-rank.js'],
  ['src/unheard-of/file.ts', 'src/common/errors.js'],
])('%s may not import %s', (file, target) => {
  expect(violationOf(file, target, false)).toBeDefined();
});

test('the linter reports an import against the flow of data, also a lazy one', async () => {
  const text = "export * from '../store/database.js';\nexport const later = import('../store/cypher.js');\n";
  const [{ messages }] = await new ESLint({ cwd: packagePath() }).lintText(text, { filePath: 'src/output/table.ts' });
  expect(messages.map(({ ruleId, line }) => [ruleId, line])).toEqual([
    ['dblp/layers', 1],
    ['dblp/layers', 2],
  ]);
});
