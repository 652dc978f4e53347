/** Which venues of the input a line may mean. Lines and venues that share no look-up key never match. */
import { editDistance } from '../../common/suggest.js';
import { groupedBy } from '../members.js';
import type { SeenVenue, VenueLine, VenueList, VenueMatchedBy } from './types.js';
import {
  abbreviates,
  formerName,
  initialsOf,
  isSideEvent,
  nameForm,
  similarForm,
  TitleComparer,
} from './venue-names.js';

const MOST_SUGGESTED = 3;

/** From the surest to the least sure. */
export const WAYS_TO_MATCH: readonly VenueMatchedBy[] = [
  'series',
  'name',
  'abbreviation',
  'similarName',
  'acronymAsKey',
];

function venueKey({ series, name }: SeenVenue, by: VenueMatchedBy): string | undefined {
  switch (by) {
    case 'series':
      return series?.toLowerCase();
    case 'name':
      return nameForm(name);
    case 'abbreviation':
      return initialsOf(name);
    case 'similarName':
      return similarForm(name);
    case 'acronymAsKey':
      return series && similarForm(series.split('/')[1]);
  }
}

function lineKeys({ series, name, title }: VenueLine, by: VenueMatchedBy): string[] {
  if (by === 'series') return series === undefined ? [] : [series.toLowerCase()];
  if (by === 'acronymAsKey') return name === undefined ? [] : [similarForm(name)];
  const form = { name: nameForm, abbreviation: initialsOf, similarName: similarForm }[by];
  return [name, title].flatMap((text) => (text && form(text)) || []);
}

/** A test for the time of reading, when it is not yet known which names are ambiguous. It passes all that may be taken. */
export function mayBeListed({ lines, otherGrade }: VenueList): (venue: SeenVenue) => boolean {
  const keys = new Map(WAYS_TO_MATCH.map((by) => [by, new Set<string | undefined>()]));
  for (const line of lines.filter((one) => !otherGrade.has(one))) {
    for (const by of line.series === undefined ? WAYS_TO_MATCH : (['series'] as const)) {
      for (const key of lineKeys(line, by)) keys.get(by)!.add(key);
    }
    const former = line.title && formerName(line.title);
    if (former) keys.get('name')!.add(nameForm(former));
  }
  return (venue) => WAYS_TO_MATCH.some((by) => keys.get(by)!.has(venueKey(venue, by)));
}

export function publicationsOf(venues: readonly Pick<SeenVenue, 'publications'>[]): number {
  return venues.reduce((sum, { publications }) => sum + publications, 0);
}

function mainOf(series: readonly SeenVenue[]): SeenVenue {
  return series.find(({ name }) => !isSideEvent(name)) ?? series[0];
}

/** Every list that it returns has the largest venue first. */
export class VenueIndex {
  readonly titles: TitleComparer = new TitleComparer();
  private readonly byKey: Map<VenueMatchedBy, Map<string, SeenVenue[]>>;
  /** Each series by its largest venue that is no side event. */
  private readonly mains: Map<SeenVenue, { readonly form: string; readonly words: readonly string[] }> = new Map();
  private readonly mainsByLastWord: Map<string, SeenVenue[]>;

  constructor(seen: readonly SeenVenue[]) {
    const order = ({ series, name }: SeenVenue): string => `${series} ${name}`;
    const venues = seen
      .filter(({ publications }) => publications > 0)
      .sort((a, b) => b.publications - a.publications || (order(a) < order(b) ? -1 : 1));
    this.byKey = new Map(WAYS_TO_MATCH.map((by) => [by, groupedBy(venues, (venue) => venueKey(venue, by))]));
    const mains = new Set([...this.byKey.get('series')!.values()].map(mainOf));
    for (const venue of venues.filter((one) => one.series === undefined || mains.has(one))) {
      this.mains.set(venue, { form: similarForm(venue.name), words: nameForm(venue.name).split(' ') });
    }
    this.mainsByLastWord = groupedBy([...this.mains.keys()], (venue) => this.mains.get(venue)!.words.at(-1));
  }

  find(line: VenueLine, by: VenueMatchedBy): SeenVenue[] {
    const found = [...new Set(lineKeys(line, by).flatMap((key) => this.byKey.get(by)!.get(key) ?? []))];
    if (by === 'series') return found;
    return found.filter((venue) => {
      if (line.kind !== undefined && venue.kind !== line.kind) return false;
      if (by === 'abbreviation') return [line.name, line.title].some((text) => text && abbreviates(venue.name, text));
      // The names of a journal are all its own, but a conference's series has workshops with names of any form.
      return by !== 'acronymAsKey' || venue.series!.startsWith('journals/') || this.mains.has(venue);
    });
  }

  /** All the venues of this one's series. */
  seriesOf(venue: SeenVenue): readonly SeenVenue[] {
    return venue.series === undefined ? [venue] : this.byKey.get('series')!.get(venue.series.toLowerCase())!;
  }

  /** The conferences whose name is this acronym after that of an organiser, as `SIGSOFT FSE` is for `FSE`. */
  endingIn(acronym: string): readonly SeenVenue[] {
    const found = this.mainsByLastWord.get(nameForm(acronym)) ?? [];
    return found.filter(({ kind, name }) => kind === 'conference' && !isSideEvent(name));
  }

  /** Suggestions for a line that matches nothing. */
  nearest(line: VenueLine): SeenVenue[] {
    const anyKind = { ...line, kind: undefined, name: line.name ?? line.series?.split('/')[1] };
    const typed = similarForm(anyKind.name!);
    const word = nameForm(anyKind.name!).replace(/ \d+$/, '');
    const slips = typed.length < 4 ? 0 : Math.max(1, Math.floor(typed.length / 5));
    const isNear = (form: string): boolean =>
      Math.abs(form.length - typed.length) <= slips && editDistance(form, typed) <= slips;
    const [holding, near]: SeenVenue[][] = [[], []];
    for (const [venue, { form, words }] of this.mains) {
      if (words.includes(word)) holding.push(venue);
      else if (isNear(form)) near.push(venue);
    }
    const otherwise = WAYS_TO_MATCH.flatMap((by) => this.find(anyKind, by));
    return [...new Set([...otherwise, ...holding, ...near])].slice(0, MOST_SUGGESTED);
  }
}
