/** `dblp roster` and `groups` on lists as large as CSRankings' and ten times that, made from the authors of the stored graph. */
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { formatCount } from '../../src/common/wording.js';
import type { MatchCounts } from '../../src/names/types.js';
import type { Store } from '../measure/store.js';
import type { Results } from '../results.js';
import { timeDepartmentReview, timeManyGroups } from './groups.js';

const CSRANKINGS_ROWS = 30_000;

/** Of twenty rows, seventeen have dblp's name, one has a title, one a slip, and one a stranger. Half have an ORCID iD. */
function rosterRow(name: string, at: number): string[] {
  const written = [`Prof. Dr. ${name}`, `${name.slice(0, 2)}x${name.slice(2)}`, `Zq${name}zq`][at % 20] ?? name;
  // dblp has none of these iDs, which is the costly case: each is searched for among all authors.
  const digits = String(at).padStart(8, '0');
  const orcid = at % 2 === 0 ? `0009-9999-${digits.slice(0, 4)}-${digits.slice(4)}` : '0000-0000-0000-0000';
  return [written, `University ${at % 600}`, `https://example.org/~${at}`, `${digits}AAAJ`, orcid];
}

export async function timeRosterMatching(store: Store, reportSeconds: number, results: Results): Promise<void> {
  await store.dblp(
    'report',
    '--kind',
    'authors',
    '--top',
    String(10 * CSRANKINGS_ROWS),
    '--format',
    'csv',
    '--columns',
    'name',
    '--no-header',
    '--out',
    'names',
  );
  const names = parse(await readFile(join(store.folder, 'names', 'ranks_authors.csv'))).flat();
  const path = join(store.folder, 'faculty.csv');
  const timed = async (step: number): Promise<number> => {
    const rows = names.filter((_, at) => at % step === 0).map(rosterRow);
    await writeFile(path, stringify([['name', 'affiliation', 'homepage', 'scholarid', 'orcid'], ...rows]));
    const run = await store.dblp<{ counts: MatchCounts }>('roster', path, '--json');
    results.run(`dblp roster, ${formatCount(rows.length)} rows`, run);
    const { exact, loose, unmatched } = run.json.counts;
    results.note(`${formatCount(exact)} exact, ${formatCount(loose)} loose, ${formatCount(unmatched)} unmatched`);
    return run.seconds;
  };
  const small = await timed(10);
  await timeManyGroups(store, path, small, results);
  await timeDepartmentReview(store, names.slice(0, CSRANKINGS_ROWS), reportSeconds, results);
  const large = await timed(1);
  results.atMost('roster / report --top 100', small / reportSeconds, 10);
  results.atMost('ten times the rows: time', large / small, 10);
}
