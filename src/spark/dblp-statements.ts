/** From DBLP's XML to the tables `nodes` and `links`. */
import { STANDARD_ENTITIES } from '../input/entities.js';
import { PUBLICATION_TYPES, type DblpOptions } from '../options/load.js';
import type { RankSettings } from '../rank/settings.js';
import { LIMITS } from '../sources/dblp/limits.js';
import { RECORD_FIELDS } from '../sources/dblp/xml/fields.js';
import { DISAMBIGUATION, INFORMAL, PUBLTYPE_FLAGS, ROLES } from '../sources/dblp/xml/record.js';
import { WHITE_SPACE } from '../sources/dblp/xml/text.js';
import { tell } from './events.js';
import { within } from './places.js';
import { checkFiles, decoded, inputRows } from './reading.js';
import { identifier, sql, sqlMap, type Sql } from './sql.js';
import { attributePattern, XML_PATTERNS } from './xml-patterns.js';

/** A root, the record and an innermost element are not counted among the open tags of a record. */
const MAX_OPEN_TAGS = LIMITS.depth - 3;
const LARGEST_SQL_INT = 2 ** 31 - 1;

/** Leaves the tables `teams` and `claims`, and the views of sql/dblp/people.sql. */
export function readingDblp(inputs: readonly string[], options: DblpOptions): Sql[] {
  const { types = PUBLICATION_TYPES, maxAuthors = LARGEST_SQL_INT, skipInformal = false, partial = false } = options;
  return [
    ...parsingDblp(inputs),
    checkFiles(inputs, {
      partial,
      noRecords: 'holds no DBLP record that Spark can read. Give XML from dblp: plain, or named .gz or .bz2.',
      dataFile: '(?i)\\.(xml|gz|bz2|xz|zst|zip|7z|tgz|tar)$',
    }),
    tell({ event: 'step', label: 'Identifying people' }),
    sql('dblp/identify', {
      types,
      maxAuthors,
      skipInformal,
      largestTeam: LIMITS.team,
      roles: ROLES,
      venueTags: RECORD_FIELDS.venue.tags,
      informal: publtypePattern(INFORMAL),
      disambiguation: publtypePattern(DISAMBIGUATION),
    }),
    sql('dblp/people', { maxAuthors }),
  ];
}

/** Leaves the table `fields` and the view `files`. Their rules are generated from those of the other route. */
export function parsingDblp(inputs: readonly string[]): Sql[] {
  const { views, rows } = inputRows(inputs, 'key=');
  const parts = (mayBeginInside: boolean): Sql =>
    sql('text/split-records', { ...XML_PATTERNS, xml: identifier('xml'), mayBeginInside });
  const unmatchedTags = (column: string): Sql =>
    sql('text/unmatched-tags', { ...XML_PATTERNS, xml: identifier(column), maxDepth: MAX_OPEN_TAGS });
  const entity = sql('text/entity', {
    entities: sqlMap([...STANDARD_ENTITIES].map(([name, character]) => [`&${name};`, character])),
  });
  // Java writes the character 0 differently.
  const whiteSpace = WHITE_SPACE.source.replace('\\0', '\\x00');
  const clean = (column: string): Sql => sql('text/clean', { raw: identifier(column), entity, whiteSpace });
  return [
    tell({ event: 'step', label: 'Splitting the input into records' }),
    ...views,
    sql('dblp/split', {
      inputs: rows,
      decodedValue: decoded('value'),
      batchParts: parts(true),
      seamParts: parts(false),
    }),
    tell({ event: 'step', label: 'Reading the records' }),
    sql('dblp/parse', {
      ...XML_PATTERNS,
      keyAttribute: attributePattern('key'),
      publtypeAttribute: attributePattern('publtype'),
      pidAttribute: attributePattern('pid'),
      key: clean('raw_key'),
      publtype: clean('raw_publtype'),
      pid: clean('raw_pid'),
      text: clean('raw'),
      entity,
      unmatchedInside: unmatchedTags('inside'),
      maxRecordCharacters: LIMITS.recordCharacters,
    }),
    sql('dblp/files', {
      unmatchedOutside: unmatchedTags('outside'),
      unmatchedInFile: unmatchedTags('outer_tags'),
      maxNameBytes: LIMITS.nameBytes,
    }),
  ];
}

/** Matches a `publtype` that has one of the words of this flag. */
function publtypePattern(flag: number): string {
  const words = [...PUBLTYPE_FLAGS].flatMap(([word, flags]) => (flags & flag ? [word] : []));
  return `(^| )(${words.join('|')})( |$)`;
}

/** Gives a second session what `readingDblp` left in the first. */
export function reopeningDblp(scratch: string, { maxAuthors = LARGEST_SQL_INT }: DblpOptions): Sql[] {
  const reopen = (table: string): Sql =>
    sql('job/reopen', { table: identifier(table), folder: within(scratch, table) });
  return [reopen('teams'), reopen('claims'), sql('dblp/people', { maxAuthors })];
}

/** `members` makes the view of a roster's people; without it everyone is ranked. */
export function linkingDblp({ from, to, weight, venueLinks }: RankSettings, members?: readonly Sql[]): Sql[] {
  return [
    tell({ event: 'step', label: 'Linking authors and venues' }),
    ...(members ?? [sql('dblp/members-all')]),
    sql('dblp/graph', {
      credits: sql(members ? 'dblp/credits-listed' : 'dblp/credits-all'),
      from: from ?? null,
      to: to ?? null,
      weight,
      venuesLinkBack: venueLinks === 'both',
    }),
  ];
}
