import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../../src/common/errors.js';
import { detailsOf, MentionRow, RecordRow, textOf } from '../../../src/sources/dblp/xml/batch.js';
import { RECORD_FIELDS } from '../../../src/sources/dblp/xml/fields.js';
import { scanInputs, type ScanOptions } from '../../../src/sources/dblp/xml/scan-inputs.js';
import { poolHash } from '../../../src/graph/text-hash.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { damagedDocuments, documents } from './documents.js';

const { write } = scratch();
const DETAILS = ['title', 'ee', 'note', 'venues', 'hashedTitle'] as const;
const DETAIL_TAGS = [...new Set(DETAILS.flatMap((name) => RECORD_FIELDS[name].tags))];
const RUNS = Number(process.env.FUZZ_RUNS ?? 400);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

/** All that a scan tells: its records and warnings, or its refusal. */
async function scan(path: string, options: ScanOptions, tally = { scanner: 0, sax: 0 }) {
  const reporter = recorder();
  const found: unknown[] = [];
  const sink = (batch, from, to, origin) => {
    const { records, mentions, texts } = batch;
    const text = (rows, field) => {
      const [start, end, hash] = rows.subarray(field);
      if (end > start && hash !== poolHash(texts, start, end)) throw new Error('A text has the wrong hash');
      return textOf(texts, rows, field);
    };
    for (let row = from; row < to; row += RecordRow.SIZE) {
      const at = (place) => records[row + place];
      const people: string[][] = [];
      for (let mention = at(RecordRow.MENTIONS_START); mention < at(RecordRow.MENTIONS_END); mention += MentionRow.SIZE)
        people.push(
          [MentionRow.NAME, MentionRow.PID, MentionRow.ORCID]
            .map((field) => text(mentions, mention + field))
            .concat(mentions[mention + MentionRow.ROLE]),
        );
      const fields = [RecordRow.KEY, RecordRow.VENUE, RecordRow.ORCID].map((field) => text(records, row + field));
      found.push([
        origin.line + at(RecordRow.LINE),
        at(RecordRow.KIND),
        at(RecordRow.FLAGS),
        at(RecordRow.YEAR),
        fields,
        people,
        DETAIL_TAGS.flatMap((tag) => detailsOf(batch, row, tag)),
        options.details?.includes('hashedTitle') && [at(RecordRow.TITLE_HASH), at(RecordRow.TITLE_HASH + 1)],
      ]);
      tally[at(RecordRow.END) > 0 ? 'scanner' : 'sax']++;
    }
  };
  try {
    const { partial, coverage } = await scanInputs([path], options, sink, reporter);
    return { partial, coverage, found, warnings: reporter.warnings };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

const blockBytes = fc.oneof(fc.integer({ min: 1, max: 600 }), fc.constant(8192));

it.each([
  ['generated', documents],
  ['damaged', damagedDocuments],
])('the scanner agrees with sax on %s documents, wherever they are cut into blocks', async (_, arbitrary) => {
  const tally = { scanner: 0, sax: 0 };
  await fc.assert(
    fc.asyncProperty(
      arbitrary,
      blockBytes,
      fc.boolean(),
      fc.subarray([...DETAILS]),
      async (document, blockBytes, partial, details) => {
        const path = write('document.xml', Buffer.from(document, 'latin1'));
        const judged = await scan(path, { saxOnly: true, blockBytes: 8192, partial, details });
        expect(await scan(path, { threads: 0, blockBytes, partial, details }, tally)).toEqual(judged);
      },
    ),
    { seed: SEED, numRuns: RUNS },
  );
  // Agreement would be empty if either route took nearly all the records.
  expect(Math.min(tally.scanner, tally.sax)).toBeGreaterThan(RUNS / 5);
});

it('the number of threads never matters', async () => {
  const many = fc.sample(documents, { seed: SEED, numRuns: 200 }).filter((document) => !document.includes('ENTITY'));
  const path = write('many.xml', Buffer.from(many.join(''), 'latin1'));
  const judged = await scan(path, { saxOnly: true, partial: true, details: DETAILS });
  expect(judged.found?.length).toBeGreaterThan(300);
  for (const threads of [0, 1, 3])
    expect(await scan(path, { threads, blockBytes: 2000, partial: true, details: DETAILS })).toEqual(judged);
});
