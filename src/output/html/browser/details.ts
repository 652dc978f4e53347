/** The panel that tells of the selected node: its place, where its score comes from, and its neighbours. */
import { ownNodes, type Named, type NodeData, type PageData } from './data.js';
import { element, type Child } from './dom.js';
import {
  DISAMBIGUATION_EXPLAINED,
  DISAMBIGUATION_MARK,
  formatBand,
  formatScore,
  formatWhole,
  isOverall,
  rankHeading,
} from './format.js';
import type { Neighbour, Selection } from './selection.js';

/** A smaller share of a score is rounding, not a want of iterations. */
const NEGLIGIBLE_SHARE = 5e-4;
const NEIGHBOURS_AT_FIRST = 8;

function markAfter({ disambiguation }: Named): Child[] {
  return disambiguation ? [' ', element('small', { class: 'mark' }, DISAMBIGUATION_MARK)] : [];
}

/** A name selects its node if that has details here, and otherwise leads to its page. */
function nameOf(data: PageData, source: number | Named): Child {
  const named = typeof source === 'number' ? data.nodes[source] : source;
  const button =
    typeof source === 'number' &&
    data.nodes[source].origin &&
    element('button', { class: 'name', 'data-node': String(source) }, named.name);
  const link = named.page && element('a', { href: named.page }, named.name);
  return element('span', {}, button || link || named.name, ...markAfter(named));
}

function line(label: Child, value: string, share?: number): HTMLElement {
  const item = element('li', {}, element('span', {}, label), element('span', {}, value));
  if (share !== undefined) item.style.setProperty('--share', `${100 * Math.max(0, Math.min(1, share))}%`);
  return item;
}

function figures(data: PageData, { kind, score, majorFigures, counts }: NodeData): HTMLElement {
  const figure = (label: string, value: string): HTMLElement =>
    element('div', {}, element('dt', {}, label), element('dd', {}, value));
  const rest = counts.map((count, at) => figure(data.kinds[kind].counts[at], formatWhole(count)));
  return element(
    'dl',
    {},
    figure('Score', formatScore(score)),
    ...majorFigures.map(([heading, text]) => figure(heading, text)),
    ...rest,
  );
}

function fieldLine({ name, place }: NonNullable<NodeData['field']>): HTMLElement {
  const within = place ? ` (rank ${formatWhole(place.rank)} of ${formatWhole(place.among)})` : '';
  return element('p', {}, `Field: ${name}${within}`);
}

function originLines(data: PageData, { score, origin }: NodeData): Child[] {
  if (origin === undefined) return [];
  const { base, largest } = origin;
  const [count, amount] = origin.others;
  // With fewer than two decimals, a large venue's base score of 0.15 would read 0.1.
  const scale = Math.min(score / 10, 10);
  const part = (label: Child, value: number): HTMLElement => line(label, formatScore(value, scale), value / score || 0);
  const remainder = largest.reduce((left, [, value]) => left - value, score - base - amount);
  return [
    element('h3', {}, 'Where the score comes from'),
    element(
      'ul',
      { class: 'origin' },
      ...largest.map(([source, value]) => part(nameOf(data, source), value)),
      count > 0 && part(element('i', {}, `${formatWhole(count)} ${count === 1 ? 'other' : 'others'}`), amount),
      part(element('i', {}, 'Base score'), base),
      Math.abs(remainder) > NEGLIGIBLE_SHARE * score &&
        part(element('i', {}, 'Remainder: too few iterations'), remainder),
    ),
  ];
}

function neighbourLists(data: PageData, neighbours: readonly Neighbour[]): Child[] {
  const lineOf = ({ node, papers }: Neighbour): HTMLElement =>
    line(nameOf(data, node), papers === 0 ? '' : `${formatWhole(papers)} ${papers === 1 ? 'paper' : 'papers'}`);
  if (neighbours.length === 0) return [element('p', {}, 'Linked to nothing else on this page.')];
  return [...new Set(neighbours.map(({ heading }) => heading))].flatMap((heading) => {
    const lines = neighbours.filter((neighbour) => neighbour.heading === heading).map(lineOf);
    const rest = lines.slice(NEIGHBOURS_AT_FIRST);
    const summary = element('summary', {}, `${formatWhole(rest.length)} more`);
    return [
      element('h3', {}, `${heading} on this page: ${formatWhole(lines.length)}`),
      element('ul', { class: 'neighbours' }, ...lines.slice(0, NEIGHBOURS_AT_FIRST)),
      rest.length > 0 && element('details', {}, summary, element('ul', { class: 'neighbours' }, ...rest)),
    ];
  });
}

/** Its places in every order that the page offers. */
function placeLines(data: PageData, number: number): Child[] {
  const { kind, rank, band, address } = data.nodes[number];
  const { ranked, singular, plural, field, views } = data.kinds[kind];
  const among = `${formatWhole(ranked)} ${ranked === 1 ? singular : plural}${field === undefined ? '' : ' of the field'}`;
  const otherOrders = views.filter((view) => view.field === undefined && !isOverall(view));
  const inOtherOrders = otherOrders.flatMap((view) =>
    view.places
      .filter(([node]) => node === number)
      .map(([, place]) => element('p', {}, `Rank ${formatWhole(place)} by ${view.by}, of ${view.whole}`)),
  );
  return [
    element(
      'p',
      {},
      `Rank ${formatWhole(rank)} of ${among}${otherOrders.length > 0 ? ' by score' : ''}`,
      address && ' · ',
      address && element('a', { href: address, target: '_blank', rel: 'noreferrer' }, 'dblp ↗'),
    ),
    band && element('p', {}, `Likely places: ${formatBand(band)}`),
    ...inOtherOrders,
  ];
}

/** Only the report's own list was compared. */
function earlierLine({ nodes, kinds, comparedWith }: PageData, number: number): Child {
  const { kind, earlier, unlisted } = nodes[number];
  if (comparedWith === undefined || !ownNodes(kinds[kind]).includes(number)) return undefined;
  const rank = rankHeading(kinds[kind].views[0]).toLowerCase();
  const before = earlier && `${rank} ${formatWhole(earlier.rank)}, score ${formatScore(earlier.score)}`;
  return element('p', {}, `In ${comparedWith}: ${before ?? (unlisted ? 'not listed' : 'not ranked')}`);
}

function networkLine({ points, kinds }: PageData, number: number, neighbours: readonly Neighbour[]): Child {
  const button = (text: string): Child => element('p', {}, element('button', { class: 'to-network' }, text));
  if (number < points.length) return button('See in the network');
  return (
    neighbours.some(({ node }) => node < points.length) && button(`See the linked ${kinds[0].plural} in the network`)
  );
}

/** Its figures, who it is, and where its score comes from. */
export function factsOf(data: PageData, number: number): Child[] {
  const node = data.nodes[number];
  return [
    figures(data, node),
    document.querySelector<HTMLTemplateElement>(`tr[data-node="${number}"] .periods template`)?.content.cloneNode(true),
    ...(node.background ?? []).map(([label, lines]) =>
      element('div', { class: 'background' }, element('b', {}, label), ...lines.map((text) => element('p', {}, text))),
    ),
    ...originLines(data, node),
  ];
}

function describe(data: PageData, number: number, neighbours: readonly Neighbour[]): HTMLElement {
  const node = data.nodes[number];
  return element(
    'div',
    {},
    element('button', { class: 'close', 'aria-label': 'Close' }, '×'),
    element('h2', {}, node.name, ...markAfter(node)),
    node.disambiguation && element('p', { class: 'caution' }, DISAMBIGUATION_EXPLAINED),
    ...placeLines(data, number),
    ...(data.kinds[node.kind].own ?? []).map(
      (heading, at) => node.own?.[at] && element('p', {}, `${heading}: ${node.own[at]}`),
    ),
    node.field && fieldLine(node.field),
    earlierLine(data, number),
    networkLine(data, number, neighbours),
    node.page && element('p', {}, element('a', { href: node.page }, 'Open the full page')),
    ...factsOf(data, number),
    ...neighbourLists(data, neighbours),
  );
}

export function showDetails(panel: HTMLElement, data: PageData, selection: Selection): void {
  // The keyboard follows a selection into the panel, and returns to where it was when the panel closes.
  let opener: Element | null = null;
  selection.onChange(() => {
    const { node, neighbours } = selection;
    const focusInside = panel.contains(document.activeElement);
    if (!focusInside) opener = document.activeElement;
    panel.hidden = node === undefined;
    panel.replaceChildren(node === undefined ? '' : describe(data, node, neighbours));
    panel.scrollTop = 0;
    if (node !== undefined) panel.focus({ preventScroll: true });
    else if (focusInside && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  });
}
