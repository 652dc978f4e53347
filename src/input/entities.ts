/**
 * Character references such as `&uuml;` and `&#252;`. The names are those of XML and HTML 4, which include all that
 * dblp.dtd declares, so that file is never needed. Knowing more names would change the keys of stored people.
 */
import { characterEntitiesHtml4 } from 'character-entities-html4';

export const STANDARD_ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ ...characterEntitiesHtml4, apos: "'" }),
);

/** Whether XML allows a reference to this code point. */
export function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** The character that `&name;` stands for, if any. The name may be a number: `#252` or `#xFC`. */
export function characterOfEntity(name: string): string | undefined {
  const number = /^#(?:(\d+)|[xX]([\da-fA-F]+))$/.exec(name);
  if (!number) return STANDARD_ENTITIES.get(name);
  const code = number[1] ? Number(number[1]) : parseInt(number[2], 16);
  return isXmlCharacter(code) ? String.fromCodePoint(code) : undefined;
}

/** Replaces each reference by its character, once. An unknown reference and a bare `&` are kept as typed. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#?\w+);/g, (typed, name: string) => characterOfEntity(name) ?? typed);
}
