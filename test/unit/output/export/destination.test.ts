import { expect, test } from 'vitest';
import { UsageError } from '../../../../src/common/errors.js';
import { destinationOf } from '../../../../src/output/export/destination.js';

test.each([
  [undefined, undefined, { format: 'gexf', names: ['network.gexf'] }],
  ['graphml', 'out.d', { format: 'graphml', folder: 'out.d', names: ['network.graphml'] }],
  ['csv', 'out', { format: 'csv', folder: 'out', names: ['nodes.csv', 'links.csv'] }],
  [undefined, 'out/a.GraphML', { format: 'graphml', folder: 'out', names: ['a.GraphML'] }],
  [undefined, 'a.csv', { format: 'csv', folder: '.', names: ['a_nodes.csv', 'a_links.csv'] }],
  [undefined, 'a.json', { format: 'gexf', folder: 'a.json', names: ['network.gexf'] }],
  ['vosviewer', 'a.json', { format: 'vosviewer', folder: '.', names: ['a.json'] }],
  ['vosviewer', 'out', { format: 'vosviewer', folder: 'out', names: ['network.json'] }],
  [undefined, 'a.csv/', { format: 'gexf', folder: 'a.csv/', names: ['network.gexf'] }],
] as const)('--format %s with --out %s goes to %j', (format, out, destination) => {
  expect(destinationOf(format, out)).toEqual(destination);
});

test('a file name that contradicts the format is refused', () => {
  expect(() => destinationOf('csv', 'a.gexf')).toThrow(UsageError);
});
