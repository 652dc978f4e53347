/** A dump a month later: every hundredth publication is changed, in one of four ways in turn. */
import { PUBLICATION_TYPES } from '../../src/options/load.js';

const RECORD = new RegExp(`<(${PUBLICATION_TYPES.join('|')})[\\s>].*?</\\1>`, 'gs');
/** Longer than any record. */
const LOOK_BACK = 1 << 20;

const CHANGES: readonly ((record: string, number: number) => string)[] = [
  (record, number) => record.replace('>', `><author>New Author ${number}</author>`),
  (record) => record.replace(/(?<=<year>)\d+/, (year) => String(Number(year) + 1)),
  (record) => record + record.replace(/\skey=["']/, '$&new/'),
  () => '',
];

export async function* changedDump(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest = '';
  let seen = 0;
  for await (const chunk of chunks) {
    // Latin-1 carries any bytes through unchanged.
    const text = rest + chunk.toString('latin1');
    let [done, output] = [0, ''];
    for (const { 0: record, index } of text.matchAll(RECORD)) {
      const changed = ++seen % 100 === 0 ? CHANGES[(seen / 100) % CHANGES.length](record, seen) : record;
      output += text.slice(done, index) + changed;
      done = index + record.length;
    }
    const kept = Math.max(done, text.length - LOOK_BACK);
    yield Buffer.from(output + text.slice(done, kept), 'latin1');
    rest = text.slice(kept);
  }
  yield Buffer.from(rest, 'latin1');
}
