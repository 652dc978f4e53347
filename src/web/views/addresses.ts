/** The addresses of the views. */
import type { RankedKind } from '../../graph/ranked-network.js';
import { UNNAMED } from '../../options/common.js';

export type Parameters = Readonly<Record<string, string | number | boolean | readonly string[] | undefined>>;

/** Without the parameters that are empty or off. */
export function queryOf(parameters: Parameters): URLSearchParams {
  const entries = Object.entries(parameters).flatMap(([name, value]) =>
    [value].flat().flatMap((one): [string, string][] => (one || one === 0 ? [[name, String(one)]] : [])),
  );
  return new URLSearchParams(entries);
}

export function address(path: string, parameters: Parameters = {}): string {
  const query = queryOf(parameters).toString().replaceAll('%2F', '/');
  return query === '' ? path : `${path}?${query}`;
}

/** By the singular of each kind of node. */
export const NODE_PATHS: Readonly<Record<string, string>> = { author: '/person', venue: '/venue', article: '/article' };

/** `key` may also be a name. */
export function nodeAddress({ singular }: Pick<RankedKind, 'singular'>, key: string, ranking?: string): string {
  return address(NODE_PATHS[singular], { key, ranking: ranking === UNNAMED ? undefined : ranking });
}

export function personAddress(key: string, ranking?: string): string {
  return nodeAddress({ singular: 'author' }, key, ranking);
}
