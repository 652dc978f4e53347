/**
 * What a comma means in a list of people. It may divide a name (`Lee, Ann`), several people (`Ann Lee, Bo Oak, Cy Elm`)
 * or a name from its institution (`Ann Lee, Erewhon`). One line seldom shows which, so all lines decide together.
 */
import { bareName, hasCommonWord, looksLikeFullName } from './written-names.js';

/** No mark counts inside brackets, where it belongs to an institution or an e-mail address. */
const BETWEEN_PEOPLE = /(?:[;|]|,? (?:and|&) )(?![^(<]{0,200}[)>])/;
const COMMA = /,(?![^(<]{0,200}[)>])/;
/** A reading of the commas must fit this share of the lines that have one. */
const MOST = 0.8;

function partsOf(text: string, mark: RegExp): string[] {
  const parts = text.split(mark).map((part) => part.trim());
  // Mail programs quote a name that holds a comma.
  return parts.filter(Boolean).map((part) => part.replace(/^"([^"]*)"(?= ?<)/, '$1'));
}

/** The parts between the commas, if there are several and each looks like a whole name. */
function namesBetweenCommas(text: string): string[] | undefined {
  const parts = partsOf(text, COMMA);
  return parts.length > 1 && parts.every(looksLikeFullName) ? parts : undefined;
}

/** For each text, the people whom it lists, as on an author line or among a message's recipients. Usually that is one. */
export function peopleInEach(texts: readonly string[]): string[][] {
  const groups = texts.map((text) => partsOf(text, BETWEEN_PEOPLE));
  const withCommas = groups.flat().filter((part) => COMMA.test(part));
  const lists = withCommas.map(namesBetweenCommas).filter((names) => names !== undefined);
  // `Pino Roble, Ana María` looks like two people, so somewhere a third must follow.
  const hasThird =
    lists.some(({ length }) => length > 2) ||
    groups.some((parts) => parts.length === 2 && namesBetweenCommas(parts[0]) && !COMMA.test(parts[1]));
  const commasDivide = hasThird && lists.length >= MOST * withCommas.length;
  return groups.map((parts, at) => {
    const people = commasDivide ? parts.flatMap((part) => namesBetweenCommas(part) ?? part) : parts;
    return people.length > 1 && people.every(looksLikeFullName) ? people : [texts[at]];
  });
}

/** The name before the first comma, with a `Jr.` that follows it. */
export function nameBeforeComma(text: string): string {
  return /^[^,]*(?:, (?:[JS]r\.?|I{2,3}|IV)(?=,|$))?/.exec(bareName(text))![0];
}

/** Whether the lines read `Ann Lee, Erewhon`, as a call for papers lists its committee. */
export function institutionsFollowNames(texts: readonly string[]): boolean {
  const divided = texts.map((text) => partsOf(text, COMMA)).filter(({ length }) => length > 1);
  const isInstitution = ([name, ...rest]: readonly string[]): boolean =>
    hasCommonWord(rest.join(' ')) || (/\p{Ll}$/u.test(name) && /\b(?!III)[A-Z]{3,}\b/.test(rest.join(' ')));
  return (
    divided.length > 0 &&
    divided.filter(([name]) => looksLikeFullName(name)).length >= MOST * divided.length &&
    // Many an institution has a plain name, so a quarter of them is enough.
    divided.filter(isInstitution).length * 4 >= divided.length
  );
}
