/** From `--param name=value` to the values that travel beside a query. A bigint arrives as a Cypher integer. */
import { UsageError } from '../../common/errors.js';
import { listed } from '../../common/wording.js';
import type { ShippedQuery } from './shipped.js';
import { didYouMean } from '../../common/suggest.js';

export type Given = ReadonlyMap<string, string>;
export type Values = Record<string, string | number | bigint | boolean>;

const INTEGER = /^(0|-?[1-9]\d*)$/;
const DECIMAL = /^-?(0|[1-9]\d*)\.\d+$/;
const LONGEST_INTEGER = String(-(2n ** 63n)).length;
/** The search for a similar name takes time with the square of its length. */
const LONGEST_MISTYPED_NAME = 100;

export function splitParameters(pairs: readonly string[]): Given {
  const given = new Map<string, string>();
  for (const pair of pairs) {
    const [, name, value] = /^\$?([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (name === undefined) throw new UsageError(`--param takes NAME=VALUE, such as top=10, not "${pair}".`);
    if (given.has(name)) throw new UsageError(`--param ${name} is given twice. Keep one.`);
    given.set(name, value);
  }
  return given;
}

/** A shipped query knows the types of its parameters, so a name such as 2020 stays a name. */
export function shippedValues({ name: query, parameters }: ShippedQuery, given: Given): Values {
  const names = parameters.map(({ name }) => name);
  refuseUnknown(given, names, `The query ${query}`);
  return Object.fromEntries(
    parameters.map(({ name, default: usual }) => {
      const text = (given.get(name) ?? String(usual)).trim();
      if (typeof usual === 'string') return [name, text.normalize('NFC')];
      if (typeof usual === 'boolean') {
        if (/^(true|false)$/i.test(text)) return [name, text.toLowerCase() === 'true'];
        throw new UsageError(`--param ${name} must be true or false, not "${text}".`);
      }
      if (/^[1-9]\d{0,8}$/.test(text)) return [name, BigInt(text)];
      throw new UsageError(`--param ${name} must be a whole number from 1 to 999999999, not "${text}".`);
    }),
  );
}

/** For the user's own Cypher: text, unless it is plainly a number. Quotes around a number keep it text. */
export function typedValues(cypher: string, given: Given): Values {
  const used = [...cypher.matchAll(/\$(?:`([^`]+)`|([\p{L}\p{N}_]+))/gu)].map(([, quoted, bare]) => quoted ?? bare);
  refuseUnknown(given, [...new Set(used)], 'The query');
  return Object.fromEntries([...given].map(([name, text]) => [name, valueOf(text)]));
}

function valueOf(text: string): Values[string] {
  const quoted = /^(["'])(.*)\1$/.exec(text)?.[2];
  if (quoted !== undefined && (INTEGER.test(quoted) || DECIMAL.test(quoted))) return quoted;
  const isShort = text.length <= LONGEST_INTEGER;
  if (isShort && INTEGER.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)) return BigInt(text);
  return DECIMAL.test(text) ? Number(text) : text;
}

function refuseUnknown(given: Given, known: readonly string[], query: string): void {
  const names = new Set(known);
  const unknown = [...given.keys()].find((name) => !names.has(name));
  if (unknown === undefined) return;
  const next = known.length > 0 ? `It takes ${listed(known)}.` : `Write $${unknown} where the value belongs.`;
  const similar = unknown.length > LONGEST_MISTYPED_NAME ? '' : didYouMean(unknown, known);
  throw new UsageError(`${query} has no parameter "${unknown}".${similar} ${next}`);
}
