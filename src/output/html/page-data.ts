/** Turns a page into the numbered, rounded data of its script. */
import type { RankedKind, RankedLinkKind } from '../../graph/ranked-network.js';
import { groupedBy } from '../../names/members.js';
import { addressOf } from '../../results/dblp-address.js';
import type { DrawnPage, Entry, Listing, Origin } from '../../results/page/page.js';
import type { LinkData, NodeData, OriginData, PageData, ViewData } from './browser/data.js';
import type { Colours } from './colours.js';
import { captionOf, describeWhole } from './describe-view.js';
import { figureText, MAJOR_FIGURES, ownText, pageHeading } from './figures.js';
import type { Layout } from './layout/lay-out.js';

/** The number of a listed node: its place among the entries of all listings. */
type Numbering = (kind: RankedKind, key: string) => number | undefined;

/** In the explorer: the address of a node's own page. */
export type PageOf = (kind: RankedKind, key: string) => string;

function everyEntry({ entries, others }: Listing): Entry[] {
  return [...entries, ...others];
}

export function numberingOf(page: DrawnPage): Numbering {
  const ids = page.listings.flatMap((listing) => everyEntry(listing).map(({ key }) => `${listing.kind.label} ${key}`));
  const numbers = new Map(ids.map((id, number) => [id, number]));
  return (kind, key) => numbers.get(`${kind.label} ${key}`);
}

export function linksOf(page: DrawnPage, numberOf: Numbering): Map<RankedLinkKind, LinkData> {
  const kinds = [...new Set(page.links.map(({ kind }) => kind))].sort((a, b) => (a.type < b.type ? -1 : 1));
  return new Map(
    kinds.map((kind) => {
      const [atStart, atEnd] = kind.degrees.map(pageHeading);
      const pairs = page.links
        .filter((link) => link.kind === kind)
        .map(({ from, to, papers = 0 }) => [numberOf(kind.from, from), numberOf(kind.to, to), papers])
        .filter((pair): pair is [number, number, number] => !pair.includes(undefined))
        .sort((one, other) => one[0] - other[0] || one[1] - other[1]);
      return [kind, { headings: [atStart, atEnd], pairs }];
    }),
  );
}

const rounded = (value: number, digits: number = 8): number => Number(value.toPrecision(digits));

function originData({ base, largest, others }: Origin, numberOf: Numbering, pageOf?: PageOf): OriginData {
  return {
    base: rounded(base),
    largest: largest.map(({ kind, key, name, disambiguation, amount }) => [
      numberOf(kind, key) ?? { name, disambiguation: disambiguation || undefined, page: pageOf?.(kind, key) },
      rounded(amount),
    ]),
    others: [others.count, rounded(others.amount)],
  };
}

function nodesOf(page: DrawnPage, numberOf: Numbering, { legend }: Colours, pageOf?: PageOf): NodeData[] {
  const coloured = groupedBy(
    legend.flatMap(({ colour, nodes }) => nodes.map((node) => ({ colour, node }))),
    ({ node }) => node,
  );
  return page.listings.flatMap((listing, at) =>
    everyEntry(listing).map((entry): NodeData => {
      const { rank, band, key, name, score, counts, figures, field, earlier, unlisted, origin, background } = entry;
      return {
        ...{ kind: at, rank, band, name, score, counts, field, earlier, unlisted, background },
        disambiguation: entry.disambiguation || undefined,
        figures: Object.fromEntries(Object.entries(figures).map(([column, value]) => [column, rounded(value)])),
        majorFigures: MAJOR_FIGURES.filter((one) => one in figures).map((one) => [
          pageHeading(one),
          figureText({ figures }, one),
        ]),
        colours: coloured.get(numberOf(listing.kind, key)!)?.map(({ colour }) => colour),
        own: listing.own?.map((column) => ownText(column, entry)),
        address: page.fictional ? undefined : addressOf(listing.kind, key, name),
        page: pageOf?.(listing.kind, key),
        origin: origin && originData(origin, numberOf, pageOf),
      };
    }),
  );
}

function viewsOf(listing: Listing, numberOf: Numbering): ViewData[] {
  return listing.views.map((view) => ({
    ...{ by: view.by, field: view.field, size: view.size, shown: view.shown },
    places: view.places.map(([key, rank]) => [numberOf(listing.kind, key)!, rank]),
    caption: captionOf(listing, view),
    whole: describeWhole(listing, view),
  }));
}

export function pageData(
  page: DrawnPage,
  numberOf: Numbering,
  links: readonly LinkData[],
  layout: Layout,
  colours: Colours,
  pageOf?: PageOf,
): PageData {
  return {
    kinds: page.listings.map((listing) => {
      const { kind, ranked, field } = listing;
      const { singular, plural, counts } = kind;
      return {
        singular,
        plural,
        ranked,
        field,
        counts: counts.map(pageHeading),
        own: listing.own?.map(({ heading }) => heading),
        views: viewsOf(listing, numberOf),
      };
    }),
    nodes: nodesOf(page, numberOf, colours, pageOf),
    links,
    points: layout.points.map(({ x, y }) => [rounded(x, 4), rounded(y, 4)]),
    ties: layout.ties.map(({ a, b }) => [a, b]),
    comparedWith: page.comparedWith,
    isColouredByColumn: colours.isByColumn || undefined,
  };
}
