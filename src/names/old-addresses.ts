/**
 * Before it had pids, dblp addressed a page by name: `/pers/hd/m/M=uuml=ller_0002:Zo=euml=_K=`. A space is `_`, an
 * accented letter is its entity between two `=`, and any other character is a single `=`.
 */
import { LONGEST_COMPARED } from '../common/suggest.js';
import { decodeEntities } from '../input/entities.js';
import { givenNameFirst } from './fold.js';

const OLD_ADDRESS = /\/(?:pers(?:\/[a-z]{2})?|a-tree)\/[a-z=]\/([^/?#]+?)(?:\.[a-z]{2,4})?\/?(?:[?#]|$)/i;
const ESCAPED_LETTER =
  /=([A-Za-z](?:acute|grave|circ|uml|tilde|ring|cedil|slash)|szlig|aelig|AElig|eth|ETH|thorn|THORN)=/g;
const MOST_SPELLINGS = 27;

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The names that an address may stand for, likeliest first: it does not say which character each `=` replaces. */
export function namesInOldAddress(address: string): string[] | undefined {
  const page = OLD_ADDRESS.exec(percentDecoded(address))?.[1];
  if (page === undefined || page.length > LONGEST_COMPARED) return undefined;
  const [surname, given = ''] = page
    .replace(ESCAPED_LETTER, (_, entity: string) => decodeEntities(`&${entity};`))
    .replaceAll('_', ' ')
    .split(':');
  const [start, ...parts] = (given ? givenNameFirst(`${surname}, ${given}`) : surname).normalize('NFC').split('=');
  let names = [start];
  for (const part of parts) {
    const marks = /^\p{L}/u.test(part) ? ['-', "'", '.'] : ['.', "'"];
    names = names.flatMap((name) => marks.map((mark) => name + mark + part)).slice(0, MOST_SPELLINGS);
  }
  return names;
}
