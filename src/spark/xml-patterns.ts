/** XML's markup as regular expressions for Spark, whose dialect is Java's. They accept nothing that sax refuses. */
import { RECORD_FIELDS } from '../sources/dblp/xml/fields.js';
import { RECORD_TAGS } from '../sources/dblp/xml/record.js';

const XML_SPACE = '[ \\t\\r\\n]';
const NAME_START = ':_A-Za-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u3001-\\ud7ff';
const XML_NAME = `[${NAME_START}][${NAME_START}0-9.\\xb7-]*+`;
const EQUALS_SIGN = `${XML_SPACE}*+=${XML_SPACE}*+`;
const QUOTED_VALUE = `"[^"]*+"|'[^']*+'`;
const ATTRIBUTE = `${XML_SPACE}++${XML_NAME}${EQUALS_SIGN}(?:${QUOTED_VALUE})`;
const ATTRIBUTES = `(?:${ATTRIBUTE})*+${XML_SPACE}*+`;
const TAG = `<${XML_NAME}${ATTRIBUTES}/?>|</${XML_NAME}${XML_SPACE}*+>`;
const EMPTY_ELEMENT = `<${XML_NAME}${ATTRIBUTES}/>`;
const DOCTYPE = `<!DOCTYPE(?:[^\\[>"']++|${QUOTED_VALUE})*+(?:\\[(?:[^\\]"']++|${QUOTED_VALUE})*+\\]${XML_SPACE}*+)?>`;

const { people, venue, year, title } = RECORD_FIELDS;
const FIELD_NAMES = [people, venue, year].flatMap(({ tags }) => tags).join('|');

/** Matches an element from its opening to its closing tag. Its name is captured as the group with this number. */
const elementPattern = (names: string, content: string, group: number): string =>
  `<(${names})${ATTRIBUTES}>${content}</\\${group}${XML_SPACE}*+>`;

export const XML_PATTERNS = {
  recordNames: RECORD_TAGS.join('|'),
  openingTag: `^<${XML_NAME}${ATTRIBUTES}/?>`,
  tag: TAG,
  /** A `<` on its own is one that starts no valid tag. */
  tagOrBracket: `${TAG}|<`,
  /** What needs no check of its nesting: an element with only text in it, an empty element, and a DOCTYPE. */
  leaf: `(?s)${elementPattern(XML_NAME, '[^<]*+', 1)}|${EMPTY_ELEMENT}|${DOCTYPE}`,
  /** Matches each child of a record. Group 1 is the whole child if the graph needs it, and empty otherwise. */
  child: `(?s)(${elementPattern(FIELD_NAMES, '.*?', 2)})|${elementPattern(XML_NAME, '.*?', 3)}|${EMPTY_ELEMENT}`,
  /** An element within another of the same name, which `child` would end too early. */
  selfNested: `(?s)^<(${XML_NAME}).*<\\1[\\s>]`,
  /** A field that shows an element without a key to be a record, and not a root called `<data>`. */
  dblpField: `<(?:${FIELD_NAMES}|${title.tags.join('|')})[\\s>/]`,
} as const;

/** Group 2 is the value of this attribute of the first tag. */
export function attributePattern(name: string): string {
  return `(?s)^<${XML_NAME}(?:${ATTRIBUTE})*?${XML_SPACE}++${name}${EQUALS_SIGN}(["'])(.*?)\\1`;
}
