import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../../src/common/package-path.js';
import { cypher, expression, textForServer } from '../../../src/store/cypher.js';

test.each(['a`b', 'a b', 'x\\u0060', '', 'n) DETACH DELETE n //'])('%j cannot become part of a query', (text) => {
  expect(() => cypher('load/add-label', { label: text })).toThrow('not a Cypher identifier');
  expect(() => expression`n.${text}`).toThrow('not a Cypher identifier');
});

test('every query that the source names is a file, and every file is used', () => {
  const filesIn = (folder: string) =>
    readdirSync(packagePath(folder), { recursive: true }).map((name) => String(name).replaceAll('\\', '/'));
  const source = filesIn('src')
    .filter((name) => name.endsWith('.ts'))
    .map((name) => readFileSync(packagePath('src', name), 'utf8'))
    .join('');
  const queries = filesIn('cypher')
    .filter((name) => name.endsWith('.cypher') && !name.startsWith('explore/'))
    .map((name) => name.replace('.cypher', ''));
  const named = [...source.matchAll(/cypher\('([\w/-]+)'/g)].map(([, name]) => name);
  expect(named.filter((name) => !queries.includes(name))).toEqual([]);
  expect(queries.filter((name) => !source.includes(`'${name}'`))).toEqual([]);
});

test('no query uses a deprecated form: a numeric id, or a subquery without a scope', () => {
  const files = readdirSync(packagePath('cypher'), { recursive: true }).map(String);
  const deprecated = files
    .filter((name) => name.endsWith('.cypher'))
    .filter((name) => /\bid\(|\bCALL\s*\{(?!\{)/i.test(readFileSync(packagePath('cypher', name), 'utf8')));
  expect(deprecated).toEqual([]);
});

test.each([
  ['5.17.0', 'CALL { RETURN 1 AS a } CALL { WITH a, b RETURN a AS c } CALL db.info()'],
  ['5.23.0', 'CALL () { RETURN 1 AS a } CALL (a, b) { RETURN a AS c } CALL db.info()'],
  ['2026.01.4', 'CYPHER 5 CALL () { RETURN 1 AS a } CALL (a, b) { RETURN a AS c } CALL db.info()'],
])('Neo4j %s gets subqueries in a form that it knows', (version, text) => {
  const query = expression`CALL () { RETURN 1 AS a } CALL (a, b) { RETURN a AS c } CALL db.info()`;
  expect(textForServer(query, version)).toBe(text);
});
