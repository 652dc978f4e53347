/** Which venues of the input a line may mean. Lines and venues that share no look-up key never match. */
import { editDistance } from '../../common/suggest.js';
import { groupedBy } from '../members.js';
import { isInTable } from './conference-journals.js';
import type { SeenVenue, VenueLine, VenueList, VenueMatchedBy } from './types.js';
import {
  abbreviates,
  distinctiveForm,
  formerName,
  initialsOf,
  isSideEvent,
  kindOfLine,
  nameForm,
  resembles,
  shorterTitles,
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

/** The texts of a line that dblp may have abbreviated. */
function titlesOf({ name, title }: VenueLine): string[] {
  return [name, title].filter((text) => text !== undefined);
}

function shorterTitlesOf({ name, title }: VenueLine): string[] {
  return shorterTitles(title ?? name ?? '');
}

function lineKeys(line: VenueLine, by: VenueMatchedBy): string[] {
  const { series, name } = line;
  if (by === 'series') return series === undefined ? [] : [series.toLowerCase()];
  if (by === 'acronymAsKey') return name === undefined ? [] : [similarForm(name)];
  const form = { name: nameForm, abbreviation: initialsOf, similarName: similarForm }[by];
  return titlesOf(line).map(form).filter(Boolean);
}

/** A conference is like a line if its name ends in the acronym, or has the telling words of the full name. */
function likenessKeys({ kind, name }: SeenVenue): string[] {
  if (kind !== 'conference' || isSideEvent(name)) return [];
  return [`last ${nameForm(name).split(' ').at(-1)}`, `words ${distinctiveForm(name)}`];
}

function likenessKeysOfLine({ name = '', title }: VenueLine): string[] {
  const words = distinctiveForm(title ?? (name.includes(' ') ? name : ''));
  return [`last ${nameForm(name)}`, ...(words ? [`words ${words}`] : [])];
}

/** A test for the time of reading, when it is not yet known which names are ambiguous. It passes all that may be taken. */
export function mayBeListed({ lines, otherGrade }: VenueList): (venue: SeenVenue) => boolean {
  const keys = new Map(WAYS_TO_MATCH.map((by) => [by, new Set<string | undefined>()]));
  const alike = new Set<string>();
  for (const line of lines.filter((one) => !otherGrade.has(one))) {
    for (const by of line.series === undefined ? WAYS_TO_MATCH : (['series'] as const)) {
      for (const key of lineKeys(line, by)) keys.get(by)!.add(key);
    }
    if (line.series !== undefined) continue;
    const former = line.title && formerName(line.title);
    if (former) keys.get('name')!.add(nameForm(former));
    for (const title of shorterTitlesOf(line)) keys.get('abbreviation')!.add(initialsOf(title));
    for (const key of likenessKeysOfLine(line)) alike.add(key);
  }
  const hasNames = lines.some(({ name }) => name !== undefined);
  return (venue) =>
    WAYS_TO_MATCH.some((by) => keys.get(by)!.has(venueKey(venue, by))) ||
    likenessKeys(venue).some((key) => alike.has(key)) ||
    (hasNames && isInTable(venue.series));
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
  private readonly byLikeness: Map<string, SeenVenue[]> = new Map();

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
    for (const venue of venues) {
      for (const key of likenessKeys(venue))
        if (!this.byLikeness.get(key)?.push(venue)) this.byLikeness.set(key, [venue]);
    }
  }

  find(line: VenueLine, by: VenueMatchedBy): SeenVenue[] {
    const found = [...new Set(lineKeys(line, by).flatMap((key) => this.byKey.get(by)!.get(key) ?? []))];
    if (by === 'series') return found;
    const kind = kindOfLine(line);
    const fullName = nameForm(line.title ?? line.name ?? '');
    const fitting = found.filter((venue) => {
      // dblp's own spelling of the full name outweighs what a word in it suggests.
      const isOfKind = venue.kind === kind || (line.kind === undefined && nameForm(venue.name) === fullName);
      if (kind !== undefined && !isOfKind) return false;
      if (by === 'abbreviation') return titlesOf(line).some((text) => abbreviates(venue.name, text));
      if (by !== 'acronymAsKey') return true;
      // The names of a journal are all its own, but a conference's series has workshops with names of any form.
      if (!venue.series!.startsWith('journals/')) return this.mains.has(venue);
      const names = this.seriesOf(venue).map(({ name }) => name);
      return line.title === undefined || names.some((name) => resembles(name, line.title!));
    });
    return by === 'similarName' && kind !== 'conference'
      ? [...new Set([...fitting, ...this.shorterTitled(line)])]
      : fitting;
  }

  inSeries(series: string): readonly SeenVenue[] {
    return this.byKey.get('series')!.get(series.toLowerCase()) ?? [];
  }

  /** All the venues of this one's series. */
  seriesOf(venue: SeenVenue): readonly SeenVenue[] {
    return venue.series === undefined ? [venue] : this.inSeries(venue.series);
  }

  /** Such as `SIGSOFT FSE` for `FSE`, but no workshop that is filed in another's series. */
  conferencesLike(line: VenueLine): readonly SeenVenue[] {
    const found = new Set(likenessKeysOfLine(line).flatMap((key) => this.byLikeness.get(key) ?? []));
    const series = new Set([...found].flatMap((venue) => (this.mains.has(venue) ? venue.series : [])));
    return [...found].filter((venue) => series.has(venue.series));
  }

  private shorterTitled(line: VenueLine): SeenVenue[] {
    return shorterTitlesOf(line).flatMap((title) =>
      (this.byKey.get('abbreviation')!.get(initialsOf(title)) ?? []).filter(
        ({ kind, name }) => kind === 'journal' && abbreviates(name, title),
      ),
    );
  }

  /** Suggestions for a line that matches nothing. */
  nearest(line: VenueLine): SeenVenue[] {
    const anyKind = { ...line, kind: undefined, name: line.name ?? line.series?.split('/')[1] };
    const typed = similarForm(anyKind.name!);
    const word = nameForm(anyKind.name!).replace(/ \d+$/, '');
    const typos = typed.length < 4 ? 0 : Math.max(1, Math.floor(typed.length / 5));
    const isNear = (form: string): boolean =>
      Math.abs(form.length - typed.length) <= typos && editDistance(form, typed) <= typos;
    const [holding, near]: SeenVenue[][] = [[], []];
    for (const [venue, { form, words }] of this.mains) {
      if (words.includes(word)) holding.push(venue);
      else if (isNear(form)) near.push(venue);
    }
    const otherwise = WAYS_TO_MATCH.flatMap((by) => this.find(anyKind, by));
    return [...new Set([...otherwise, ...holding, ...near])].slice(0, MOST_SUGGESTED);
  }
}
