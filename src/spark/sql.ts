/**
 * The statements under sql/, with their `{{slots}}` filled. A value always becomes a literal, and in a text literal
 * every character that anything might act on is an escape: spark-sql splits at `;`, expands `${x}`, and reads the
 * file in the platform's encoding, all before the parser sees a quote.
 */
import { readFileSync } from 'node:fs';
import { packagePath } from '../common/package-path.js';

/** SQL that this program wrote, as opposed to a value. */
export class Sql {
  constructor(readonly text: string) {}
}

export type Slot = Sql | string | number | boolean | null | readonly string[];

/** Tables lie under the user's `--out`, whose name must not be taken for a pattern. */
const TABLE_FORMAT = new Sql("USING parquet OPTIONS ('__globPaths__' 'false')");

export function sql(name: string, slots: Readonly<Record<string, Slot>> = {}): Sql {
  const all: Record<string, Slot | undefined> = { stored: TABLE_FORMAT, ...slots };
  const template = readFileSync(packagePath('sql', `${name}.sql`), 'utf8').replace(/^--.*\r?\n/gm, '');
  const filled = template.replace(/\{\{(\w+)\}\}/g, (_, slot: string) => {
    if (all[slot] === undefined) throw new Error(`sql/${name}.sql needs a value for ${slot}.`);
    return literal(all[slot]);
  });
  return new Sql(filled.trim());
}

/** The name of a table or column. */
export function identifier(name: string): Sql {
  if (!/^[a-z_]\w*$/.test(name)) throw new Error(`${name} is not an SQL identifier.`);
  return new Sql(name);
}

export function joinSql(parts: readonly Sql[], separator: string = '\n\n'): Sql {
  return new Sql(parts.map(({ text }) => text).join(separator));
}

export function sqlMap(pairs: readonly (readonly [string, string])[]): Sql {
  return new Sql(`map(${pairs.flat().map(literal).join(', ')})`);
}

export function bracketed({ text }: Sql): Sql {
  return new Sql(`(${text})`);
}

export function literal(value: Slot): string {
  if (value instanceof Sql) return value.text;
  if (typeof value === 'string') return `'${value.replace(/[^\w ./:,=|@+()<>-]|-(?=-)/g, unicodeEscape)}'`;
  if (Array.isArray(value)) return `array(${value.map(literal).join(', ')})`;
  if (typeof value !== 'number' || Number.isSafeInteger(value)) return String(value);
  if (!Number.isFinite(value)) throw new Error(`${value} is not a number that SQL can hold.`);
  return `${value}D`;
}

function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
