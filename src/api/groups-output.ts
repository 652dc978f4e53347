/** A review in each of its formats. */
import { factOf, factsAbove, noteText } from '../common/note.js';
import type { ReportFormat } from '../options/formats.js';
import type { GroupsKind } from '../options/groups.js';
import { aboutSheet } from '../output/about-sheet.js';
import { workbookBytes } from '../output/formats/workbook.js';
import { overviewSheets, overviewText } from '../output/groups/overview.js';
import { REVIEW_TABLES } from '../output/groups/tables.js';
import { describePartners, describeWithoutColleague } from '../results/groups/describe-review.js';
import type { ReviewPage, ReviewPageRequest } from '../results/page/review-page.js';
import { provenanceForReaders, type History } from '../results/provenance.js';
import type { OpenRanking } from '../results/reader.js';
import type { Session } from './session.js';
import { tableWithNotes, type TableDestination } from './table-output.js';

export interface ShownReview extends Omit<ReviewPageRequest, 'provenance'> {
  readonly open: OpenRanking;
  readonly history: History;
  readonly kind: GroupsKind | 'all';
  readonly top: number;
}

export async function reviewPageOf({ reporter }: Session, shown: ShownReview): Promise<ReviewPage> {
  const { readReviewPage } = await import('../results/page/review-page.js');
  return readReviewPage(shown.open, { ...shown, provenance: provenanceForReaders(shown.history) }, reporter);
}

export async function* renderReview(
  session: Session,
  { format, path }: TableDestination<ReportFormat>,
  shown: ShownReview,
): AsyncGenerator<string | Uint8Array> {
  const { reporter } = session;
  const { review, words, history, kind, top, title } = shown;
  const provenance = provenanceForReaders(history);
  if (format === 'html') {
    const { renderReviewPage } = await import('../output/html/review/render-review.js');
    return yield await renderReviewPage(await reviewPageOf(session, shown), reporter);
  }
  const { heading, caveats, omissions, cautions, ofPeriods } = words;
  const ofPartners = review.partners ? describePartners(review, review.partners) : [];
  if (kind !== 'all') {
    const { shown: brief, columns, rows, declared } = REVIEW_TABLES[kind](review);
    const ofTable = kind === 'groups' ? cautions : kind.endsWith('periods') ? ofPeriods : ofPartners;
    const table = {
      name: kind,
      rows,
      declared,
      columns: format === 'table' || format === 'markdown' ? brief : columns,
    };
    const notes = [heading, ...words.notes.map(noteText), ...ofTable];
    return yield* tableWithNotes(session, { format, path }, { ...table, notes, omissions, caveats, history });
  }
  if (format === 'xlsx') {
    const summary = [
      ...(title === undefined ? [] : [title]),
      ...words.notes.map(factOf),
      ...omissions,
      ...caveats.map(factOf),
      describeWithoutColleague(review),
      ...ofPartners,
      ...cautions,
      ...ofPeriods,
    ];
    const last = aboutSheet({ title, notes: [heading], provenance });
    return yield* workbookBytes(overviewSheets(review, summary), reporter, { last });
  }
  const width = path === undefined ? session.width : undefined;
  const above = [heading, ...factsAbove(caveats, width), ...omissions, ...words.notes.map(noteText)];
  yield* overviewText(review, {
    format: format === 'markdown' ? format : 'table',
    width,
    title,
    top,
    above,
    cautions,
    ofPeriods,
  });
}
