/** Looks up the nodes that are no people and have no aliases: venues, and Wikipedia's articles. */
import { editDistance } from '../common/suggest.js';
import type { RankedKind } from '../graph/ranked-network.js';
import { tidy } from '../common/tidy.js';
import { fold } from './fold.js';
import { MAX_CANDIDATES } from './people-finder.js';

export interface TitledNode {
  readonly key: string;
  readonly name: string;
  /** The first of its kind's counts: a venue's papers, or an article's in-links. */
  readonly size: number;
}

/** Parts of a text, in lower case. One typo spoils only one half of a text. */
interface TitleParts {
  readonly whole: string;
  readonly head: string;
  readonly tail: string;
}

/** The nodes of one kind, wherever they are kept. */
export interface Titles {
  withKeyOrName(text: string): Promise<TitledNode[]>;
  /** Those whose name holds the head or the tail. */
  withPart(parts: TitleParts): Promise<TitledNode[]>;
}

function bySize(a: TitledNode, b: TitledNode): number {
  return b.size - a.size || (a.key < b.key ? -1 : Number(a.key > b.key));
}

function halvesOf(text: string): TitleParts {
  const letters = [...text.toLowerCase()];
  const half = Math.ceil(letters.length / 2);
  // A letter between the halves is left out, so that two letters swapped there spoil only one as well.
  const head = letters.slice(0, half > 3 ? half - 1 : half).join('');
  const tail = letters.slice(Math.min(half, letters.length - 1)).join('');
  return { whole: letters.join(''), head, tail };
}

/** The nodes with exactly this key or name, largest first; or else, with `scan`, the nearest. */
export async function findTitles(
  titles: Titles,
  kind: RankedKind,
  typed: string,
  scan: boolean,
): Promise<{ exact: TitledNode[]; near: TitledNode[] }> {
  // Wikipedia writes a title with underscores and a capital; people need not.
  const isArticle = kind.key === kind.name;
  const text = isArticle ? tidy(typed).replaceAll(' ', '_') : tidy(typed);
  const capitalised = isArticle ? text.replace(/^./u, (first) => first.toUpperCase()) : text;
  for (const spelling of new Set([typed, text, capitalised])) {
    const exact = await titles.withKeyOrName(spelling);
    if (exact.length > 0) return { exact: exact.sort(bySize), near: [] };
  }
  if (!scan || text === '') return { exact: [], near: [] };
  const wanted = fold(text);
  const near = (await titles.withPart(halvesOf(text)))
    .map((node) => {
      const name = fold(node.name);
      return { node, far: Math.min(editDistance(wanted, name), name.includes(wanted) ? 0.5 : Infinity) };
    })
    .filter(({ far }) => far <= Math.max(2, wanted.length / 4))
    .sort((a, b) => a.far - b.far || bySize(a.node, b.node));
  return { exact: [], near: near.slice(0, MAX_CANDIDATES).map(({ node }) => node) };
}
