import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** These make or drop indexes, or refresh their statistics, after which Neo4j plans every query anew. */
export const CHANGING_INDEXES = [
  'test/e2e/query.test.ts',
  'test/e2e/uri/carry-additions.test.ts',
  'test/e2e/uri/explain-lists.test.ts',
  'test/e2e/uri/explorer.test.ts',
  'test/e2e/uri/follow-people.test.ts',
  'test/e2e/uri/front-end.test.ts',
  'test/e2e/uri/groups.test.ts',
  'test/e2e/uri/indexes.test.ts',
  'test/e2e/uri/migration.test.ts',
  'test/e2e/uri/periods.test.ts',
  'test/e2e/uri/remembered.test.ts',
  'test/e2e/uri/search.test.ts',
  'test/e2e/uri/stored-scores.test.ts',
  'test/e2e/uri/ties.test.ts',
  'test/e2e/uri/tutorial.test.ts',
];

/** Lets the other files of a project share their plans first. Any order passes; this one is quicker. */
export class IndexChangesLast extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const turn = ({ moduleId }: TestSpecification) => Number(CHANGING_INDEXES.some((path) => moduleId.endsWith(path)));
    return (await super.sort(files)).sort((a, b) => a.project.name.localeCompare(b.project.name) || turn(a) - turn(b));
  }
}
