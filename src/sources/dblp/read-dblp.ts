/** From dblp's records to a graph in memory: collect them, settle who is who, narrow to a roster, derive the links. */
import { UsageError } from '../../common/errors.js';
import { inStep, type Reporter } from '../../common/reporter.js';
import type { Graph } from '../../graph/graph.js';
import { isSelection, withoutOwnPage, type Coverage } from '../../input/coverage.js';
import type { FileFingerprint, InputsRead } from '../../input/read-inputs.js';
import { tellDepartment } from '../../names/department.js';
import { matchRoster } from '../../names/match-roster.js';
import { readRoster } from '../../names/read-roster.js';
import { doubtsOf, tellReading } from '../../names/tell-outcomes.js';
import type { Roster, RosterMember, RosterOutcome } from '../../names/types.js';
import { readVenueList } from '../../names/venues/read-venue-list.js';
import type { VenueOutcome } from '../../names/venues/types.js';
import { phraseFilter } from '../../names/words.js';
import type { DblpOptions } from '../../options/load.js';
import { deriveGraph } from './links/derive-graph.js';
import { Collector, noPublicationsError, type CollectedRecords, type Skipped } from './tables/collector.js';
import { Identities } from './tables/identities.js';
import { departmentMembers, directoryOfEveryone, tableOfEveryone, tableOfMembers } from './tables/people.js';
import { spellingsOf } from './tables/spellings.js';
import {
  countById,
  countPublications,
  numberKeys,
  positionsOf,
  replacePeople,
  teamSizesOf,
  type AuthorshipTable,
  type DblpTables,
  type KeyNumbering,
  type PublicationTable,
} from './tables/tables.js';
import { DROPPED, fieldsOfVenues, VenueFilter, type ChosenVenues } from './tables/venue-filter.js';
import { scanInputs, type InputsScanned, type ScanOptions } from './xml/scan-inputs.js';

export interface DblpSummary {
  /** Those in the graph: with a roster, those with one of its people. */
  readonly publications: number;
  readonly skipped: Readonly<Skipped>;
  /** Whether a part of the input was cut off or broken. */
  readonly partial: boolean;
  readonly roster?: readonly RosterOutcome[];
  /** What became of each line of `venues`. */
  readonly venueList?: readonly VenueOutcome[];
}

interface DblpRead {
  readonly summary: DblpSummary;
  readonly coverage: Coverage;
  /** By a venue's key: its field in the table of `venues`. */
  readonly venueFields?: Readonly<Record<string, string>>;
}

export async function readDblp(
  inputs: readonly string[],
  options: DblpOptions & ScanOptions & { readonly withLists?: boolean },
  reporter: Reporter,
): Promise<DblpRead & { graph: Graph; files: readonly FileFingerprint[] }> {
  const { tables, fingerprints, ...read } = await readDblpTables(inputs, options, reporter);
  const deriving = { overwrite: true, withLists: options.withLists };
  const graph = await inStep(reporter, 'Linking authors', (step) => deriveGraph(tables, step, deriving), {
    total: 100,
    unit: '%',
  });
  return { graph, files: await fingerprints(), ...read };
}

export async function readDblpTables(
  inputs: readonly string[],
  options: DblpOptions & ScanOptions,
  reporter: Reporter,
): Promise<DblpRead & Pick<InputsRead, 'fingerprints'> & { tables: DblpTables }> {
  const roster = options.roster === undefined ? undefined : await readRoster(options.roster, options.affiliation);
  // A phrase without words is refused before the long read.
  if (roster === undefined && options.affiliation !== undefined) phraseFilter(options.affiliation);
  if (options.mergePreprints && options.skipInformal) {
    reporter.warn(
      '--merge-preprints has nothing to merge, because --skip-informal, which a preset may set, leaves out all preprints. ' +
        'To keep those that have no published twin, give --no-skip-informal instead.',
    );
  }
  const venueFilter = await venueFilterOf(options, reporter);
  const { collected, partial, coverage, fingerprints } = await collect(inputs, options, venueFilter, reporter);
  try {
    const listed = venueFilter?.choose(reporter);
    const identified = await inStep(reporter, 'Identifying people', () => identifyPeople(collected, options, listed));
    const { identities, numbering } = identified;
    const chosen = choosePeople(identified, roster, options.affiliation, reporter);
    const { publications, authorships, people } = chosen
      ? await narrowToMembers(collected.publications, identified, chosen.members)
      : {
          ...identified,
          publications: withSpellings(collected, identities),
          people: tableOfEveryone(identities, numbering),
        };

    const venues = collected.venues.finish(publications, authorships);
    const summary = { publications: countPublications(authorships), skipped: collected.skipped, partial };
    return {
      tables: { publications, authorships, people, venues },
      summary: {
        ...summary,
        ...(chosen?.outcomes && { roster: chosen.outcomes }),
        ...(listed && { venueList: listed.outcomes }),
      },
      coverage: {
        ...(chosen ? withMissingPages(coverage, identified, chosen.members) : coverage),
        ...(chosen?.outcomes && { doubts: doubtsOf(chosen.outcomes) }),
      },
      fingerprints,
      venueFields: listed && fieldsOfVenues(listed, publications, venues, reporter),
    };
  } catch (error) {
    collected.publications.details?.texts.close();
    throw error;
  }
}

interface IdentifiedPeople {
  readonly identities: Identities;
  readonly numbering: KeyNumbering;
  readonly authorships: AuthorshipTable;
}

async function venueFilterOf({ venues, grade }: DblpOptions, reporter: Reporter): Promise<VenueFilter | undefined> {
  if (venues === undefined) {
    if (grade !== undefined) throw new UsageError('--grade needs --venues. Add that, or leave it out.');
    return undefined;
  }
  const list = await readVenueList(venues, grade);
  tellReading(list, reporter);
  return new VenueFilter(list);
}

async function collect(
  inputs: readonly string[],
  options: DblpOptions & ScanOptions,
  venueFilter: VenueFilter | undefined,
  reporter: Reporter,
): Promise<{ collected: CollectedRecords } & InputsScanned> {
  const collector = new Collector(options, venueFilter);
  const scanning = { ...options, details: collector.wantedDetails };
  const read = await scanInputs(inputs, scanning, collector.add.bind(collector), reporter).catch((error: unknown) => {
    collector.details?.texts.close();
    throw error;
  });
  return { collected: collector.finish(), ...read };
}

/** The people of the roster, or else those of the affiliation. With neither, everyone is kept. */
function choosePeople(
  { identities, numbering, authorships }: IdentifiedPeople,
  roster: Roster | undefined,
  affiliation: string | undefined,
  reporter: Reporter,
): { members: readonly RosterMember[]; outcomes?: readonly RosterOutcome[] } | undefined {
  if (roster) {
    const papers = countById(authorships.people, numbering.keys.length);
    return matchRoster(roster, directoryOfEveryone(identities, numbering, papers), reporter);
  }
  if (affiliation === undefined) return undefined;
  const members = departmentMembers(identities, numbering, affiliation);
  tellDepartment(affiliation, members.length, reporter);
  return { members };
}

/** Only the load knows which authors its roster has joined. */
function withMissingPages(
  coverage: Coverage,
  { identities, numbering }: IdentifiedPeople,
  members: readonly RosterMember[],
): Coverage {
  if (!isSelection(coverage)) return coverage;
  const keyOf = (person: number): string => identities.names.text(numbering.keys[person]);
  const joined = members.map(({ people, ...member }) => ({ ...member, keys: people.map(keyOf) }));
  return { ...coverage, withoutPage: withoutOwnPage(coverage, joined) };
}

function withSpellings({ publications, evidence }: CollectedRecords, identities: Identities): PublicationTable {
  const spans = publications.details?.pidSpans.view();
  return { ...publications, spellings: spans && spellingsOf(spans, evidence, identities) };
}

async function narrowToMembers(
  all: PublicationTable,
  { identities, numbering, authorships }: IdentifiedPeople,
  members: readonly RosterMember[],
): Promise<Omit<DblpTables, 'venues'>> {
  const memberOf = new Int32Array(numbering.keys.length).fill(-1);
  members.forEach((member, index) => member.people.forEach((person) => (memberOf[person] = index)));
  // What a stored publication needs of its other people is taken now, because their rows are about to go.
  const everyone = all.details && {
    offsets: authorships.offsets.slice(),
    names: authorships.people.map((person) => identities.nameOf(numbering.keys[person])),
  };
  const positions = all.details && positionsOf(authorships);
  return {
    publications: { ...all, teamSizes: teamSizesOf(authorships), everyone },
    authorships: await replacePeople({ ...authorships, positions }, (person) => memberOf[person]),
    people: tableOfMembers(identities, numbering, members, memberOf),
  };
}

/** Puts people in place of the mentions. Two names may be one person, so only now are teams and twins known. */
async function identifyPeople(
  collected: CollectedRecords,
  { maxAuthors }: DblpOptions,
  listed: ChosenVenues | undefined,
): Promise<{ identities: Identities; numbering: KeyNumbering; authorships: AuthorshipTable }> {
  const identities = new Identities(collected.evidence);
  const unlisted = listed?.dropUnlisted(collected.authorships) ?? 0;
  if (listed) collected.skipped.otherVenue! += unlisted;
  const personOf = (mention: number): number => (mention === DROPPED ? -1 : identities.keyOf(mention));
  let authorships = await replacePeople(collected.authorships, personOf, maxAuthors);
  const kept = countPublications(authorships);
  collected.skipped.tooManyAuthors += collected.publications.years.length - unlisted - kept;
  if (collected.twins) {
    authorships = await collected.twins.dropFrom(authorships, identities.names.size);
    collected.skipped.preprintTwins = kept - countPublications(authorships);
  }
  if (authorships.people.length === 0) throw noPublicationsError(collected);
  return { identities, numbering: numberKeys(authorships.people, identities.names.size), authorships };
}
