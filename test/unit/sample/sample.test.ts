import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { makeSample } from '../../../scripts/make-sample/sample.js';
import { packagePath } from '../../../src/common/package-path.js';
import { PUBLICATION_TYPES } from '../../../src/options/load.js';

const packed = readFileSync(packagePath('sample', 'dblp-sample.xml.gz'));
const xml = gunzipSync(packed).toString('latin1');

test('the committed sample is what the generator writes', () => {
  const made = makeSample();
  expect(xml === made.xml, 'run the generator again: see scripts/make-sample/main.ts').toBe(true);
  for (const name of ['roster.txt', 'staff.csv', 'faculty.csv'])
    expect(readFileSync(packagePath('sample', name), 'utf8')).toBe(made.lists[name]);
});

test('the sample is small, says that it is fictional, and holds no identifier that could be real', () => {
  expect(packed.length).toBeLessThan(300_000);
  expect(xml.slice(0, 200)).toContain('FICTIONAL');
  expect(xml).not.toMatch(/orcid|key="homepages\/(?!fictional\/)/);
});

test('the sample has every type of publication and the oddities of the dump, in plain ASCII', () => {
  for (const type of PUBLICATION_TYPES) expect(xml).toContain(`<${type} `);
  for (const oddity of [
    '"informal"',
    '"disambiguation"',
    ' 0002<',
    '&uuml;',
    '&#',
    '&amp;',
    '<i>',
    ' (2)</booktitle>',
  ]) {
    expect(xml).toContain(oddity);
  }
  expect(xml).toMatch(/(?:<author>.*\n){100}/);
  expect(xml).not.toMatch(/[^\n -~]/);
});
