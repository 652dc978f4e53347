/**
 * The report as one HTML file that holds its own data, styles and script. Its content security policy lets only that
 * script run and forbids every request, so the file is as private and as lasting as a PDF.
 */
import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packagePath } from '../../common/package-path.js';
import type { Reporter } from '../../common/reporter.js';
import type { RankedLinkKind } from '../../graph/ranked-network.js';
import type { Page } from '../../results/page/page.js';
import type { LinkData, PageData } from './browser/data.js';
import { layOut, MOST_PICTURED, type Layout } from './layout/lay-out.js';
import { embeddedJson, html, Markup } from './markup.js';
import { linksOf, numberingOf, pageData } from './page-data.js';
import { header } from './sections/introduction.js';
import { methodSection } from './sections/method.js';
import { moversSection } from './sections/movers.js';
import { networkSection, scatterSection } from './sections/pictures.js';
import { sidebar } from './sections/sidebar.js';
import { tableSection } from './sections/table.js';

async function layoutOf(page: Page, links: Map<RankedLinkKind, LinkData>, reporter: Reporter): Promise<Layout> {
  const size = Math.min(MOST_PICTURED, page.listings.at(0)?.entries.length ?? 0);
  const ties = [...links.values()]
    .flatMap(({ pairs }) => pairs)
    .filter(([a, b]) => a < size && b < size)
    .map(([a, b, papers]) => ({ a, b, weight: Math.max(1, papers) }));
  return layOut(size, ties, reporter);
}

function sections({ listings, comparedWith }: Page, data: PageData, layout: Layout): (Markup | false)[] {
  return listings.flatMap((listing, at) => {
    const first = data.nodes.findIndex(({ kind }) => kind === at);
    if (first < 0) return [];
    return [
      at === 0 && listing.entries.length > 0 && networkSection(listing, layout),
      tableSection(listing, first, data),
      comparedWith !== undefined && moversSection(listing, first, comparedWith),
      at === 0 && scatterSection(listing),
    ];
  });
}

/** As scripts/bundle-page.js bundled it. */
function readScript(): Promise<string> {
  return readFile(packagePath('dist', 'browser', 'page.js'), 'utf8');
}

async function readStyles(): Promise<string> {
  const folder = packagePath('src', 'output', 'html', 'styles');
  const names = (await readdir(folder)).filter((name) => name.endsWith('.css')).sort();
  return (await Promise.all(names.map((name) => readFile(join(folder, name), 'utf8')))).join('\n');
}

export async function renderPage(page: Page, reporter: Reporter): Promise<string> {
  const numberOf = numberingOf(page);
  const links = linksOf(page, numberOf);
  const layout = await layoutOf(page, links, reporter);
  const data = pageData(page, numberOf, [...links.values()], layout);
  const [script, styles] = await Promise.all([readScript(), readStyles()]);
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
  const document = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${page.title}</title>
        ${new Markup(`<style>${styles}</style>`)}
      </head>
      <body>
        ${header(page)} ${sidebar(page, data)}
        <main>${sections(page, data, layout)} ${methodSection(page)}</main>
        <script id="data" type="application/json">
          ${embeddedJson(data)}
        </script>
        ${new Markup(`<script>${script}</script>`)}
      </body>
    </html>`;
  return `${document.source}\n`;
}
