/**
 * Queries are files under cypher/. Values always travel as parameters. Cypher has no parameters for labels, types
 * and property names, so a file marks those as `{{name}}`, and only plain identifiers or other Cypher may fill them.
 */
import { readFileSync } from 'node:fs';
import { packagePath } from '../common/package-path.js';
import { isAtLeast } from './version.js';

/** Text that is known to be Cypher, as opposed to text from data. */
export interface Cypher {
  readonly text: string;
}

export type Slots = Readonly<Record<string, string | Cypher>>;

const files = new Map<string, string>();

/** The query in `cypher/<name>.cypher`, with its slots filled. */
export function cypher(name: string, slots: Slots = {}): Cypher {
  if (!files.has(name)) {
    const source = readFileSync(packagePath('cypher', `${name}.cypher`), 'utf8');
    files.set(name, source.replace(/^\s*\/\/.*\r?\n/gm, '').trim());
  }
  return fill(files.get(name)!, slots);
}

/** An expression too small for a file of its own: the literal parts are Cypher, interpolated strings identifiers. */
export function expression(parts: TemplateStringsArray, ...slots: (string | number | Cypher)[]): Cypher {
  return { text: parts.reduce((text, part, at) => text + render(slots[at - 1]) + part) };
}

export function joined(parts: readonly Cypher[], separator: ', ' | ' + ' | ' ' | '|' | '\nUNION ALL\n' = ', '): Cypher {
  return { text: parts.map((part) => part.text).join(separator) };
}

export const NOTHING: Cypher = { text: '' };

/** A number of rows as LIMIT takes it, which cannot be Infinity. */
export function rowLimit(rows: number): number {
  return Math.min(rows, 2 ** 30);
}

/**
 * A query as one version of Neo4j must get it. Before 5.23, `CALL (a, b) {` was written `CALL { WITH a, b`; to work
 * in both forms, a subquery passes those variables on in each WITH for as long as it needs them, and one that imports
 * any holds no UNION. Calendar versions may default to Cypher 25, and our queries are written in Cypher 5.
 */
export function textForServer({ text }: Cypher, version: string): string {
  if (isAtLeast(version, 5, 26)) return `CYPHER 5 ${text}`;
  if (isAtLeast(version, 5, 23)) return text;
  return text.replace(/\bCALL \(([\w`, ]*)\) \{/g, (_, names: string) => (names ? `CALL { WITH ${names}` : 'CALL {'));
}

export function isIdentifier(name: string): boolean {
  return /^\w+$/.test(name);
}

function fill(template: string, slots: Slots): Cypher {
  const text = template.replace(/\{\{(\w+)\}\}/g, (_, name: string) => {
    if (!(name in slots)) throw new Error(`The query has no value for {{${name}}}.`);
    return render(slots[name]);
  });
  return { text };
}

function render(slot: string | number | Cypher): string {
  if (typeof slot === 'object') return slot.text;
  if (typeof slot === 'number') return String(slot);
  if (!isIdentifier(slot)) throw new Error(`${JSON.stringify(slot)} is not a Cypher identifier.`);
  return `\`${slot}\``;
}
