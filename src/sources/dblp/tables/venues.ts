/** Which venue a publication belongs to, and what that venue is called. */
import { StringPool } from '../../../graph/string-pool.js';
import { seriesOfKey, withoutVolume } from '../../../names/venues/venue-names.js';
import { intern, RecordRow, textOf, type Batch } from '../xml/batch.js';
import { numberKeys, type AuthorshipTable, type PublicationTable, type VenueTable } from './tables.js';

export class VenueCollector {
  /** Keys and names. A venue is known by the id of its key. */
  private readonly texts: StringPool = new StringPool();
  /** By series: how often each text names it. */
  private readonly spellings: Map<number, Map<number, number>> = new Map();
  private latest: { readonly key: string; readonly id: number } = { key: '', id: -1 };

  constructor(private readonly bySeries: boolean) {}

  /** Returns the id of the key of a record's venue. */
  add({ records, texts }: Batch, row: number): number {
    const text = intern(this.texts, texts, records, row + RecordRow.VENUE);
    if (!this.bySeries) return text;
    const key = seriesOfKey(textOf(texts, records, row + RecordRow.KEY));
    if (key === undefined) return text;
    if (key !== this.latest.key) this.latest = { key, id: this.texts.intern(key) };
    const series = this.latest.id;
    const counts = this.spellings.get(series) ?? new Map<number, number>();
    if (counts.size === 0) this.spellings.set(series, counts);
    counts.set(text, (counts.get(text) ?? 0) + 1);
    return series;
  }

  /** The table of the venues that are left. Puts their ids in place of the keys in `publications.venues`. */
  finish({ venues }: PublicationTable, { offsets }: AuthorshipTable): VenueTable {
    for (let id = 0; id < venues.length; id++) if (offsets[id] === offsets[id + 1]) venues[id] = -1;
    const { keys } = numberKeys(venues, this.texts.size);
    return {
      key: { type: 'text', pool: this.texts, ids: keys },
      name: { type: 'text', pool: this.texts, ids: keys.map((key) => this.nameOf(key)) },
    };
  }

  /** A series is named by its commonest text less any volume suffix; the alphabet settles a tie. */
  private nameOf(venue: number): number {
    const spellings = this.spellings.get(venue);
    if (!spellings) return venue;
    const counts = new Map<string, number>();
    for (const [id, count] of spellings) {
      const name = withoutVolume(this.texts.text(id));
      counts.set(name, (counts.get(name) ?? 0) + count);
    }
    const [[commonest]] = [...counts].sort(([a, timesA], [b, timesB]) => timesB - timesA || (a < b ? -1 : 1));
    return this.texts.intern(commonest);
  }
}
