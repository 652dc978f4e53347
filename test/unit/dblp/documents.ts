/** Generated DBLP documents: mostly regular, as the dump is, with every irregularity that the scanner must notice. */
import fc from 'fast-check';
import { RECORD_TAGS } from '../../../src/sources/dblp/xml/record.js';

/** Documents are strings of bytes, so that one can mix encodings. */
const utf8 = (text: string) => Buffer.from(text).toString('latin1');
const mostly = <T>(usual: T[], rare: T[], weight = 12) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight }, fc.constantFrom(...rare));
const joined = (part: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(part, { maxLength, size: 'max' }).map((parts) => parts.join(''));

const CHARACTERS = [
  ...['Ann', 'Lee', 'u', ' ', ' ', '0001', '>', ']]', '\n', '\t', '\r\n', '\x01', '\x7f'],
  ...['\xfc', '\x92', '\xa0', '\xc3', '\xe2\x80', '&#252;', '&#xFc;', '&#10;', '&#x308;', '&#x1D538;'],
  ...['&uuml;', '&amp;', '&lt;', '&quot;', '&nbsp;', '&Omega;', '&sup2;'],
  ...['ë', '\u0308', '\u0085', '\u2003', '\u212b', '李', '𝔸', '\ufeff'].map(utf8),
];
const ODD_CHARACTERS = ['&', '&;', '&own;', '&UUML;', '&#0;', '&#xD800;', '&#X41;', '&#00000065;', '&#;', '&amp'];
const INNER = '<article key="inner"><author>Hidden</author></article>';
const MARKUP = [
  '<i>k</i>',
  '<sub><i>2</i></sub>',
  '<br/>',
  '<i a=">">q</i>',
  '<b\n>n\n</b>',
  '<data>d</data>',
  '<author>In</author>',
  '<?pi ?>',
];
const HIDDEN = [`<!-- ${INNER} -->`, `<![CDATA[${INNER}&]]>`, `<?pi ${INNER} ?>`];

const plainText = joined(mostly(CHARACTERS, ODD_CHARACTERS, 60), 4);
const text = fc.oneof(
  { arbitrary: plainText, weight: 12 },
  fc.tuple(plainText, mostly(MARKUP, HIDDEN, 2), plainText).map((parts) => parts.join('')),
);
const space = mostly(['', '\n'], [' ', '\r\n\t'], 3);

const attribute = (name: fc.Arbitrary<string>, value: fc.Arbitrary<string>) =>
  fc
    .tuple(mostly([' '], ['\n', '  ']), name, mostly(['='], [' = '], 40), mostly(['"'], ["'"]), value)
    .map(([before, key, equals, quote, content]) => before + key + equals + quote + content + quote);

const element = (tag: fc.Arbitrary<string>, attributes: fc.Arbitrary<string>, content: fc.Arbitrary<string>) =>
  fc
    .tuple(tag, attributes, mostly([''], [' ', '\n']), content, mostly([''], [' '], 60), space)
    .map(([name, rest, pad, inside, endPad, after]) => `<${name}${rest}${pad}>${inside}</${name}${endPad}>${after}`);

const fieldAttributes = joined(
  attribute(fc.constantFrom('pid', 'orcid', 'type', 'label', 'href', 'key'), plainText),
  2,
);
const URLS = ['https://orcid.org/0000-0001-0002-000X', ' http://orcid.org/0000-0001-0002-0003\n', 'db/x.html', ''];
const field = fc.oneof(
  { arbitrary: element(fc.constantFrom('author', 'editor'), fieldAttributes, text), weight: 2 },
  element(fc.constantFrom('journal', 'booktitle', 'school', 'publisher'), fc.constant(''), text),
  element(mostly(['title', 'ee', 'note', 'authors', 'publisherid'], ['Author', 'x-y', 'h1']), fieldAttributes, text),
  element(
    fc.constant('year'),
    fc.constant(''),
    mostly(['2020', '1999', '0000'], ['', '99', '20201', ' 2001', '2k'], 4),
  ),
  element(fc.constant('url'), fc.constant(''), fc.constantFrom(...URLS)),
);

const key = attribute(
  mostly(['key'], ['mdate']),
  fc.tuple(fc.constantFrom('homepages/', 'homepages', 'conf/x/'), plainText).map((parts) => parts.join('')),
);
const publtype = attribute(
  fc.constantFrom('publtype', 'mdate'),
  mostly(['informal', 'disambiguation', 'survey withdrawn', 'informally'], ['', 'x  informal', 'in&#102;ormal']),
);
const record = element(
  fc.constantFrom(...RECORD_TAGS),
  fc.tuple(joined(publtype, 1), key, joined(publtype, 1)).map((parts) => parts.join('')),
  joined(field, 5),
);

const body = joined(
  fc.oneof(
    { arbitrary: record, weight: 8 },
    record.map((inside) => `<r>${inside}</r>`),
    fc.constantFrom(...HIDDEN, 'loose text\n', '\xc3', `<x note='${INNER}'/>`),
  ),
  12,
);

const prolog = mostly(
  ['', '<?xml version="1.0"?>\n<!DOCTYPE dblp SYSTEM "dblp.dtd">\n', '<!DOCTYPE dblp [<!ENTITY own "Own">]>'],
  ['<!DOCTYPE dblp [<!ENTITY uuml "ue">]>', `<!DOCTYPE dblp [<!ENTITY own '${INNER}'>]>`],
);

export const documents = fc.noBias(
  fc
    .tuple(prolog, fc.constantFrom('dblp', 'dblp', 'dblpperson', 'data', ''), body)
    .map(([start, root, inside]) => (root ? `${start}<${root}>${inside}</${root}>` : start + inside)),
);

const DAMAGE = ['', ...'<>/"\'=&\0\xff \n', '<!--', '-->', '<![CDATA[', '</article>', '<www>'];

/** The same with a few bytes put in, taken out or overwritten, and sometimes cut short. */
export const damagedDocuments = fc
  .tuple(
    documents,
    fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(3), fc.constantFrom(...DAMAGE)), { minLength: 1, maxLength: 4 }),
    fc.option(fc.noBias(fc.nat()), { freq: 2 }),
  )
  .map(([document, edits, cut]) => {
    for (const [where, removed, added] of edits) {
      const at = where % (document.length + 1);
      document = document.slice(0, at) + added + document.slice(at + removed);
    }
    return cut === null ? document : document.slice(0, cut % (document.length + 1));
  });
