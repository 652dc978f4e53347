/**
 * Joins two streamed workbooks. The library streams only one table into a workbook, and putting millions of rows together
 * in memory would take gigabytes. So the long sheets stay compressed as they are, and only the lists of sheets change.
 */
import AdmZip from 'adm-zip';
import { buffer } from 'node:stream/consumers';

const SHEET_PATH = /^xl\/worksheets\/sheet\d+\.xml$/;

/** `other` has one sheet, of text and numbers only, so that it needs no styles of its own. */
export async function appendSheet(
  workbook: AsyncIterable<Uint8Array>,
  other: AsyncIterable<Uint8Array>,
): Promise<Buffer> {
  const [zip, from] = [new AdmZip(await buffer(workbook), { noSort: true }), new AdmZip(await buffer(other))];
  const number = zip.getEntries().filter(({ entryName }) => SHEET_PATH.test(entryName)).length + 1;
  const path = `worksheets/sheet${number}.xml`;
  const [, name] = /<sheet name="([^"]*)"/.exec(from.readAsText('xl/workbook.xml'))!;
  const insert = (part: string, before: string, element: string): void =>
    zip.updateFile(part, Buffer.from(zip.readAsText(part).replace(before, () => element + before)));

  zip.addFile(`xl/${path}`, from.readFile('xl/worksheets/sheet1.xml')!);
  insert('xl/workbook.xml', '</sheets>', `<sheet name="${name}" sheetId="${number}" r:id="appended"/>`);
  insert(
    'xl/_rels/workbook.xml.rels',
    '</Relationships>',
    `<Relationship Id="appended" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="${path}"/>`,
  );
  insert(
    '[Content_Types].xml',
    '</Types>',
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/>`,
  );
  return zip.toBuffer();
}
