import { UsageError } from '../../common/errors.js';
import { inStep, type Reporter } from '../../common/reporter.js';
import { tellDepartment } from '../../names/department.js';
import { phraseFilter } from '../../names/words.js';
import { cypher } from '../cypher.js';
import type { Database } from '../database.js';
import type { Dataset } from '../dataset.js';
import type { StoredMember } from './stored-directory.js';

/** The stored authors with a current affiliation that holds these words in a row. */
export async function findDepartment(
  database: Database,
  { notStored }: Dataset,
  affiliation: string,
  reporter: Reporter,
): Promise<StoredMember[]> {
  const fits = phraseFilter(affiliation);
  if (notStored.includes('affiliations')) {
    throw new UsageError(
      'This graph holds none of dblp\'s affiliations: an earlier release loaded it, or "affiliations" is a property of your own. ' +
        'Run "dblp load" on its input again, or give a --roster.',
    );
  }
  const [{ people }] = await inStep(reporter, 'Looking for the affiliation', () =>
    database.read<{ people: [key: string, name: string, affiliations: string[]][] }>(
      cypher('people/with-affiliations'),
    ),
  );
  const members = people
    .filter(([, , affiliations]) => affiliations.some(fits))
    .map(([key, name]) => ({ key, name, disambiguation: false, keys: [key] }));
  tellDepartment(affiliation, members.length, reporter);
  return members;
}
