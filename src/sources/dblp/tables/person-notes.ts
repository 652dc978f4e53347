/** The current affiliations and the awards that person records give. */
import type { TextListColumn } from '../../../graph/graph.js';
import { IntList } from '../../../graph/int-list.js';
import { StringPool } from '../../../graph/string-pool.js';
import { detailsOf, RecordRow, type Batch } from '../xml/batch.js';
import { DISAMBIGUATION } from '../xml/record.js';

type NoteKind = 'affiliations' | 'awards';

export class PersonNotes {
  private readonly texts: StringPool = new StringPool();
  /** By the id of a pid: the ids of its texts, in the record's order. One may occur twice. */
  private readonly notes: Record<NoteKind, Map<number, number[]>> = { affiliations: new Map(), awards: new Map() };

  add(batch: Batch, row: number, pid: number): void {
    const { records } = batch;
    if (records[row + RecordRow.DETAILS_START] === records[row + RecordRow.DETAILS_END]) return;
    // A disambiguation page lists the affiliations of many people, so none is its own.
    if (records[row + RecordRow.FLAGS] & DISAMBIGUATION) return;
    for (const { text, attributes } of detailsOf(batch, row, 'note')) {
      const [type, label] = attributes;
      if (type === 'award') this.keep('awards', pid, text);
      else if (type === 'affiliation' && (label === '' || label.startsWith('since')))
        this.keep('affiliations', pid, text);
    }
  }

  affiliationsOf(pid: number): string[] {
    return Array.from(new Set(this.notes.affiliations.get(pid)), (id) => this.texts.text(id));
  }

  /** The pids that have an affiliation which passes the test. */
  pidsWith(test: (affiliation: string) => boolean): number[] {
    const passes = Array.from({ length: this.texts.size }, (_, id) => test(this.texts.text(id)));
    return [...this.notes.affiliations].flatMap(([pid, ids]) => (ids.some((id) => passes[id]) ? [pid] : []));
  }

  /** The column for `count` people. Several pids may be one person, and a pid may be nobody (-1). */
  column(kind: NoteKind, count: number, personOfKey: (pid: number) => number): TextListColumn {
    const byPerson = new Map<number, Set<number>>();
    for (const [pid, ids] of this.notes[kind]) {
      const person = personOfKey(pid);
      if (person >= 0) byPerson.set(person, new Set([...(byPerson.get(person) ?? []), ...ids]));
    }
    const offsets = new Int32Array(count + 1);
    const ids = new IntList();
    for (let person = 0; person < count; person++) {
      byPerson.get(person)?.forEach((id) => ids.push(id));
      offsets[person + 1] = ids.length;
    }
    return { type: 'texts', pool: this.texts, offsets, ids: ids.view() };
  }

  private keep(kind: NoteKind, pid: number, text: string): void {
    const id = this.texts.intern(text);
    if (!this.notes[kind].get(pid)?.push(id)) this.notes[kind].set(pid, [id]);
  }
}
