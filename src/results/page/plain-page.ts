/** A report's first list as a page with no details and no links, which takes no more reading than its rows. */
import { toArray } from '../../common/pages.js';
import { periodFinder } from '../periods.js';
import type { Provenance } from '../provenance.js';
import type { Report, ReportRequest } from '../report.js';
import { describePage } from './describe-page.js';
import { entryOf, plainListing } from './entries.js';
import type { Page } from './page.js';

export async function readPlainPage(report: Report, request: ReportRequest, provenance: Provenance): Promise<Page> {
  const { open, field, sections } = report;
  const [{ kind, rows: read }] = sections;
  const rows = await toArray(read());
  const search = { ...request, field };
  const keys = rows.map(({ key }) => key);
  const periodsOf = open.periods && (await periodFinder(open, kind, keys, { ...search, by: 'score' }));
  const entries = rows.map((row) => ({ ...entryOf(open, kind, row, search), periods: periodsOf?.(row.key) }));
  const listings = [plainListing(open, kind, entries, search)];
  return { ...describePage(report, request, listings, provenance), listings, links: [] };
}
