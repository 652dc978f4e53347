/** Takes in records as they are read, and keeps of each publication only a few numbers. */
import { InputError } from '../../../common/errors.js';
import { counted, formatCount, listed } from '../../../common/wording.js';
import { IntList } from '../../../graph/int-list.js';
import { StringPool } from '../../../graph/string-pool.js';
import { topicFilter } from '../../../names/words.js';
import { PUBLICATION_TYPES, type DblpOptions } from '../../../options/load.js';
import { LIMITS } from '../limits.js';
import { hasText, intern, MentionRow, RecordRow, textOf, type Batch, type RecordOrigin } from '../xml/batch.js';
import type { DetailName } from '../xml/fields.js';
import { describesPerson, INFORMAL, RECORD_TAGS } from '../xml/record.js';
import { IdentityEvidence } from './identities.js';
import { PreprintTwins } from './preprint-twins.js';
import { PublicationDetails, titleOf } from './publication-details.js';
import type { AuthorshipTable, PublicationTable } from './tables.js';
import type { VenueFilter } from './venue-filter.js';
import { VenueCollector } from './venues.js';

/** The texts of this many records are fetched into the cache together, before they are looked up one by one. */
const PREFETCHED_ROWS = 32 * RecordRow.SIZE;

export interface Skipped {
  repeated: number;
  noAuthors: number;
  noVenue: number;
  tooManyAuthors: number;
  informal: number;
  /** Only with `topic`. */
  offTopic?: number;
  /** Only with `venues`. */
  otherVenue?: number;
  /** Only with `mergePreprints`. */
  preprintTwins?: number;
}

export interface CollectedRecords {
  /** Its venues are still keys: see `VenueCollector.finish`. */
  readonly publications: PublicationTable;
  /** Its people are still mentions: see `Identities.keyOf`. */
  readonly authorships: AuthorshipTable;
  readonly evidence: IdentityEvidence;
  readonly venues: VenueCollector;
  readonly twins?: PreprintTwins;
  readonly skipped: Skipped;
  /** Records that were not of the types asked for. */
  readonly otherRecords: { personRecords: number; otherTypes: number };
}

export class Collector {
  private readonly keys: StringPool = new StringPool();
  private readonly evidence: IdentityEvidence = new IdentityEvidence();
  private readonly venues: VenueCollector;
  private readonly wanted: readonly boolean[];
  private readonly mentions: IntList = new IntList();
  /** Pairs of a place in `mentions` and its role, for the few that are not authors. */
  private readonly otherRoles: IntList = new IntList();
  private readonly offsets: IntList = new IntList();
  private readonly years: IntList = new IntList();
  private readonly venueKeys: IntList = new IntList();
  private readonly skipped: Skipped = { repeated: 0, noAuthors: 0, noVenue: 0, tooManyAuthors: 0, informal: 0 };
  private readonly otherRecords: CollectedRecords['otherRecords'] = { personRecords: 0, otherTypes: 0 };
  private readonly isOnTopic?: (title: string) => boolean;
  private readonly twins?: PreprintTwins;
  readonly details?: PublicationDetails;

  constructor(
    private readonly options: DblpOptions & { readonly newestFirst?: boolean },
    private readonly venueFilter?: VenueFilter,
  ) {
    if (venueFilter) this.skipped.otherVenue = 0;
    if (options.topic) [this.isOnTopic, this.skipped.offTopic] = [topicFilter(options.topic), 0];
    if (options.mergePreprints) this.twins = new PreprintTwins();
    if (options.publications) this.details = new PublicationDetails(this.keys);
    this.venues = new VenueCollector(options.venueBy === 'series');
    this.wanted = RECORD_TAGS.map((tag) => (options.types ?? PUBLICATION_TYPES).includes(tag));
    this.offsets.push(0);
  }

  /** The optional fields that the reader must deliver. */
  get wantedDetails(): DetailName[] {
    const forTwins: DetailName[] = this.twins ? ['hashedTitle'] : [];
    if (this.details) return ['note', 'title', 'ee', 'number', 'volume', 'pages', 'venues', ...forTwins];
    const forTopic: DetailName[] = this.isOnTopic ? ['title'] : [];
    return ['note', ...forTopic, ...forTwins, ...(this.venueFilter?.wantedDetails ?? [])];
  }

  add(batch: Batch, from: number, to: number, origin: RecordOrigin): void {
    const { records } = batch;
    for (let first = from; first < to; first += PREFETCHED_ROWS) {
      const end = Math.min(to, first + PREFETCHED_ROWS);
      this.prefetch(batch, first, end);
      for (let row = first; row < end; row += RecordRow.SIZE) {
        const kind = records[row + RecordRow.KIND];
        this.venueFilter?.addTitle(batch, row);
        if (describesPerson(kind)) {
          this.otherRecords.personRecords++;
          this.evidence.addPersonRecord(batch, row, this.options.newestFirst);
        } else if (this.wanted[kind]) this.addPublication(batch, row, origin);
        else this.otherRecords.otherTypes++;
      }
    }
  }

  /** The record keys take the most memory. Unless the publications are to be stored, they are freed. */
  finish(): CollectedRecords {
    const { evidence, venues, twins, skipped, otherRecords } = this;
    if (!this.details) this.keys.release();
    const roles = new Uint8Array(this.mentions.length);
    const pairs = this.otherRoles.view();
    for (let at = 0; at < pairs.length; at += 2) roles[pairs[at]] = pairs[at + 1];
    const publications = { years: this.years.view(), venues: this.venueKeys.view(), details: this.details };
    const authorships = { offsets: this.offsets.view(), people: this.mentions.view(), roles };
    return { publications, authorships, evidence, venues, twins, skipped, otherRecords };
  }

  private prefetch({ records, mentions }: Batch, from: number, to: number): void {
    const { names } = this.evidence;
    const keys = describesPerson(records[from + RecordRow.KIND]) ? names : this.keys;
    keys.prefetch(records, from + RecordRow.KEY + 2, to, RecordRow.SIZE);
    const end = records[to - RecordRow.SIZE + RecordRow.MENTIONS_END];
    names.prefetch(mentions, records[from + RecordRow.MENTIONS_START] + MentionRow.NAME + 2, end, MentionRow.SIZE);
  }

  private addPublication(batch: Batch, row: number, origin: RecordOrigin): void {
    const { records } = batch;
    const { skipped, mentions } = this;
    const start = records[row + RecordRow.MENTIONS_START];
    const end = records[row + RecordRow.MENTIONS_END];
    if (this.isRepeated(batch, row)) return void skipped.repeated++;
    if (start === end) return void skipped.noAuthors++;
    if (!hasText(records, row + RecordRow.VENUE)) return void skipped.noVenue++;
    // Counted first, so that what a name matches does not depend on the other flags.
    const listedVenue = this.venueFilter?.count(batch, row) ?? 0;
    if (this.options.skipInformal && records[row + RecordRow.FLAGS] & INFORMAL) return void skipped.informal++;
    if (this.isOnTopic && !this.isOnTopic(titleOf(batch, row))) return void skipped.offTopic!++;
    if (listedVenue < 0) return void skipped.otherVenue!++;

    const before = mentions.length;
    const pidsBefore = this.evidence.fromPublications.length;
    for (let at = start; at < end; at += MentionRow.SIZE) mentions.push(this.evidence.addMention(batch, at));
    if (mentions.length - before > LIMITS.team && this.skipsLargeTeam(batch, row, origin, before)) {
      mentions.length = before;
      return void skipped.tooManyAuthors++;
    }
    for (let at = start, place = before; at < end; at += MentionRow.SIZE, place++) {
      if (batch.mentions[at + MentionRow.ROLE] === 0) continue;
      this.otherRoles.push(place);
      this.otherRoles.push(batch.mentions[at + MentionRow.ROLE]);
    }
    this.offsets.push(mentions.length);
    this.years.push(records[row + RecordRow.YEAR]);
    this.venueKeys.push(this.venues.add(batch, row));
    this.venueFilter?.addCollected(listedVenue);
    this.twins?.add(batch, row);
    this.details?.addPidSpan(pidsBefore, this.evidence.fromPublications.length);
    this.details?.add(batch, row);
  }

  private isRepeated({ records, texts }: Batch, row: number): boolean {
    const known = this.keys.size;
    return hasText(records, row + RecordRow.KEY) && intern(this.keys, texts, records, row + RecordRow.KEY) < known;
  }

  /** A team over the limit is refused at once, unless `maxAuthors` leaves it out. */
  private skipsLargeTeam({ records, texts }: Batch, row: number, origin: RecordOrigin, firstMention: number): boolean {
    const team = new Set(this.mentions.view().subarray(firstMention)).size;
    if (team <= LIMITS.team) return false;
    if (team > (this.options.maxAuthors ?? Infinity)) return true;
    const key = textOf(texts, records, row + RecordRow.KEY);
    throw new InputError(
      `${origin.file}, line ${origin.line + records[row + RecordRow.LINE]}: ${key ? `the record ${key}` : 'a record'} lists ` +
        `${formatCount(team)} people, and at most ${formatCount(LIMITS.team)} can be linked to each other. ` +
        `Pass --max-authors ${LIMITS.team} to skip such publications.`,
    );
  }
}

/** Says what became of the records of an input that gives no publication. */
export function noPublicationsError({ skipped, otherRecords }: CollectedRecords): InputError {
  const reasons = (
    [
      [otherRecords.otherTypes, 'of a type that --types does not name'],
      [skipped.repeated, 'repeated'],
      [skipped.noAuthors, 'without an author or editor'],
      [skipped.noVenue, 'without a venue'],
      [skipped.informal, 'left out by --skip-informal'],
      [skipped.offTopic ?? 0, 'off the --topic'],
      [skipped.otherVenue ?? 0, 'of a venue that --venues does not list'],
      [skipped.tooManyAuthors, 'by more people than --max-authors allows'],
    ] as const
  ).flatMap(([count, reason]) => (count > 0 ? [`${formatCount(count)} ${count === 1 ? 'is' : 'are'} ${reason}`] : []));
  const people = otherRecords.personRecords > 0 ? `only ${counted(otherRecords.personRecords, 'person record')}` : '';
  const why = reasons.length > 0 ? `of its records, ${listed(reasons)}` : `it holds ${people || 'no whole record'}`;
  const byFlags =
    otherRecords.otherTypes +
      skipped.informal +
      skipped.tooManyAuthors +
      (skipped.offTopic ?? 0) +
      (skipped.otherVenue ?? 0) >
    0;
  const advice = byFlags ? 'Loosen those flags, or give another input.' : 'Give an input with more of dblp in it.';
  return new InputError(`The input gives no publication to load: ${why}. ${advice}`);
}
