import { crc32, deflateRawSync } from 'node:zlib';
import CFB from 'cfb';

export function zip(members: Record<string, string>) {
  const [parts, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const [name, text] of Object.entries(members)) {
    const content = Buffer.from(text);
    const packed = deflateRawSync(content, { level: 1 });
    const fields = Buffer.alloc(26);
    fields.writeUInt16LE(8, 4);
    [crc32(content), packed.length, content.length, name.length].forEach((one, at) =>
      fields.writeUInt32LE(one, 10 + 4 * at),
    );
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    parts.push(Buffer.concat([Buffer.from('PK\x03\x04'), fields, Buffer.from(name), packed]));
    directory.push(Buffer.concat([Buffer.from('PK\x01\x02\x14\0'), fields, place, Buffer.from(name)]));
    offset += parts.at(-1)!.length;
  }
  const end = Buffer.concat([Buffer.from('PK\x05\x06'), Buffer.alloc(18)]);
  end.writeUInt32LE(directory.length * 0x10001, 8);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...parts, ...directory, end]);
}

export const textCell = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
export const textRow = (...texts: string[]) => `<row>${texts.map(textCell).join('')}</row>`;

/** An .xlsx file with one sheet of these rows, given as XML. */
export function xlsx(rows: string, { after = '', strings = '' } = {}) {
  const relation = (type: string, target: string) => `<Relationship Id="${type}" Type="x/${type}" Target="${target}"/>`;
  return zip({
    'xl/workbook.xml': '<workbook><sheets><sheet name="Staff" r:id="worksheet"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': `<R>${relation('worksheet', 'a.xml')}${relation('sharedStrings', '/xl/b.xml')}</R>`,
    'xl/a.xml': `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
    'xl/b.xml': `<sst>${strings}</sst>`,
  });
}

export const odsRow = (text: string, ofRow = '', ofCell = '') =>
  `<table:table-row ${ofRow}><table:table-cell ${ofCell}><text:p>${text}</text:p></table:table-cell></table:table-row>`;

export function ods(rows: string) {
  return zip({
    'META-INF/manifest.xml': '<manifest/>',
    'content.xml': `<office:document-content><table:table table:name="Staff">${rows}</table:table></office:document-content>`,
  });
}

/** An .xls file with one sheet, and a text in one column of each row. */
export function xls(texts: string[], { hiddenRow = -1, column = 0 } = {}) {
  const words = (...all: number[]) => Buffer.from(new Uint16Array(all).buffer);
  const record = (type: number, ...data: Buffer[]) => Buffer.concat([words(type, Buffer.concat(data).length), ...data]);
  const start = record(0x809, words(0x600, 5));
  const book = (at: number) =>
    Buffer.concat([start, record(0x85, words(at, 0, 0, 5), Buffer.from('Staff')), record(0x0a)]);
  const rows = texts.flatMap((text, row) => [
    record(0x208, words(row, 0, 1, 0, 0, 0, row === hiddenRow ? 0x20 : 0, 0)),
    record(0x204, words(row, column, 0, text.length), Buffer.from(`\0${text}`, 'latin1')),
  ]);
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, 'Workbook', Buffer.concat([book(book(0).length), start, ...rows, record(0x0a)]));
  return Buffer.from(CFB.write(file, { type: 'buffer' }));
}
