/**
 * The report as one HTML file that holds its own data, styles and script. Its content security policy lets only that
 * script run and forbids every request, so the file is as private and as lasting as a PDF.
 */
import { createHash } from 'node:crypto';
import type { Reporter } from '../../common/reporter.js';
import type { RankedLinkKind } from '../../graph/ranked-network.js';
import type { DrawnPage, Page } from '../../results/page/page.js';
import { readScript, readStyles } from './assets.js';
import type { LinkData, PageData } from './browser/data.js';
import { columnColours, communityColours, type Colours } from './colours.js';
import { layOut, MOST_PICTURED, type Layout } from './layout/lay-out.js';
import { embeddedJson, html, Markup } from './markup.js';
import { linksOf, numberingOf, pageData, type PageOf } from './page-data.js';
import { header } from './sections/introduction.js';
import { methodSection } from './sections/method.js';
import { moversSection } from './sections/movers.js';
import { networkSection, scatterSection } from './sections/pictures.js';
import { sidebar } from './sections/sidebar.js';
import { tableSection } from './sections/table.js';

async function layoutOf(page: DrawnPage, links: Map<RankedLinkKind, LinkData>, reporter: Reporter): Promise<Layout> {
  const size = Math.min(MOST_PICTURED, page.listings.at(0)?.entries.length ?? 0);
  const ties = [...links.values()]
    .flatMap(({ pairs }) => pairs)
    .filter(([a, b]) => a < size && b < size)
    .map(([a, b, papers]) => ({ a, b, weight: Math.max(1, papers) }));
  return layOut(size, ties, reporter);
}

/** What a page's sections and its script are made from. */
export interface PageParts {
  readonly data: PageData;
  readonly layout: Layout;
  readonly colours: Colours;
}

export async function partsOf(page: DrawnPage, reporter: Reporter, pageOf?: PageOf): Promise<PageParts> {
  const numberOf = numberingOf(page);
  const links = linksOf(page, numberOf);
  const layout = await layoutOf(page, links, reporter);
  const [pictured] = page.listings;
  const colours = page.colouring ? columnColours(pictured, page.colouring) : communityColours(pictured, layout);
  return { layout, colours, data: pageData(page, numberOf, [...links.values()], layout, colours, pageOf) };
}

function sections({ listings, comparedWith }: Page, { data, layout, colours }: PageParts): (Markup | false)[] {
  return listings.flatMap((listing, at) => {
    const first = data.nodes.findIndex(({ kind }) => kind === at);
    if (first < 0) return [];
    return [
      at === 0 && listing.entries.length > 0 && networkSection(listing, layout, colours),
      tableSection(listing, first, data),
      comparedWith !== undefined && moversSection(listing, first, comparedWith),
      at === 0 && scatterSection(listing, colours),
    ];
  });
}

/** What lies between a page's first screen and its note on the method, and the script that brings it to life. */
export interface PageBody {
  readonly header: Markup;
  readonly sections: readonly (Markup | false)[];
  readonly script: 'page' | 'review';
  readonly data: PageData;
}

export function dataScript(data: PageData): Markup {
  return html`<script id="data" type="application/json">
    ${embeddedJson(data)}
  </script>`;
}

export function bodyOf(page: Page, { header, sections, data }: PageBody): Markup {
  return html`${header} ${sidebar(page, data)}
    <main>${sections} ${methodSection(page)}</main>
    ${dataScript(data)}`;
}

export async function wholePage(page: Page, body: PageBody): Promise<string> {
  const [script, styles] = await Promise.all([readScript(body.script), readStyles()]);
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
        ${bodyOf(page, body)} ${new Markup(`<script>${script}</script>`)}
      </body>
    </html>`;
  return `${document.source}\n`;
}

export async function renderPage(page: Page, reporter: Reporter): Promise<string> {
  const parts = await partsOf(page, reporter);
  return wholePage(page, { header: header(page), sections: sections(page, parts), script: 'page', data: parts.data });
}
