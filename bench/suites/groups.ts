/** `dblp groups` for a department and for a list as large as CSRankings', made from the authors of the stored graph. */
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { formatCount } from '../../src/common/wording.js';
import type { GroupsDocument } from '../../src/api/groups.js';
import { median, peakOf } from '../measure/run.js';
import type { Store } from '../measure/store.js';
import type { Results } from '../results.js';

const DEPARTMENT = 200;
const AREAS = 10;

/** `names` are the best-ranked authors. One department is drawn evenly from them; the very best are the hardest case. */
export async function timeDepartmentReview(
  store: Store,
  names: readonly string[],
  reportSeconds: number,
  results: Results,
): Promise<void> {
  const timed = async (who: string, step: number): Promise<void> => {
    const staff = names.filter((_, at) => at % step === 0).slice(0, DEPARTMENT);
    const path = join(store.folder, 'staff.csv');
    await writeFile(path, stringify([['name', 'area'], ...staff.map((name, at) => [name, `Area ${at % AREAS}`])]));
    const review = ['groups', '--roster', path, '--by', 'area'];
    const run = await median(() => store.dblp<GroupsDocument>(...review, '--json'));
    results.run(`dblp groups, ${who} (median of 5)`, run);
    const { total, partners } = run.json;
    results.note(`${formatCount(total.authorships)} authorships, ${formatCount(partners!.total.people)} partners`);
    const page = results.run(
      `its page (median of 5)`,
      await median(() => store.dblp(...review, '--out', 'review.html')),
    );
    results.atMost(`groups, ${who} / report --top 100`, run.seconds / reportSeconds, 5);
    results.atMost(`its page / report --top 100`, page.seconds / reportSeconds, 10);
  };
  await timed(`${DEPARTMENT} people`, Math.max(1, Math.floor(names.length / DEPARTMENT)));
  await timed(`the best ${DEPARTMENT}`, 1);
}

export async function timeManyGroups(
  store: Store,
  path: string,
  rosterSeconds: number,
  results: Results,
): Promise<void> {
  const run = await store.dblp<GroupsDocument>('groups', '--roster', path, '--by', 'affiliation', '--json');
  results.run(`dblp groups, ${formatCount(run.json.groups.length)} groups`, run);
  results.atMost('groups / roster of that file', run.seconds / rosterSeconds, 3);
  results.atMost("groups: the CLI's memory, in GB", peakOf(run.samples).own / 1e9, 2);
}
