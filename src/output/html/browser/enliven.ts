/** Makes the tables, the pictures and the details of a page work together. It asks the network for nothing. */
import type { PageData } from './data.js';
import { showDetails } from './details.js';
import { all, one, whileShown } from './dom.js';
import { Network } from './network.js';
import { Scatter } from './scatter.js';
import { Selection } from './selection.js';
import { Table } from './table.js';

/** Once for each document. */
export function prepareDocument(): void {
  const { classList } = document.documentElement;
  classList.add('scripted');
  // A canvas is drawn before the print styles apply, so it needs the colours of paper early. And paper cannot unfold a list.
  let unfolded: HTMLDetailsElement[] = [];
  addEventListener('beforeprint', () => {
    classList.add('printing');
    unfolded = all<HTMLDetailsElement>(':is(.movers details, .card + details):not([open])');
    for (const list of unfolded) list.open = true;
  });
  addEventListener('afterprint', () => {
    classList.remove('printing');
    for (const list of unfolded) list.open = false;
  });
}

export function readPageData(): PageData {
  return JSON.parse(one('#data').textContent ?? '') as PageData;
}

export function enliven(data: PageData): void {
  const selection = new Selection(data);
  const panel = one('#details');
  showDetails(panel, data, selection);
  for (const section of all('.listing')) new Table(section, data, selection);
  const network = all('#network figure')
    .map((figure) => new Network(figure, data, selection))
    .at(0);
  const plots = [network, ...all('#scatter figure').map((figure) => new Scatter(figure, data, selection))];

  const click = ({ target }: MouseEvent): void => {
    if (!(target instanceof Element) || target.closest('a, [data-field]')) return;
    if (target.closest('.close')) selection.set(undefined);
    if (target.closest('.to-network')) network?.goToSelection();
    const named = target.closest<HTMLElement>('[data-node]');
    if (!named) return;
    const isInPanel = panel.contains(named);
    selection.set(Number(named.dataset.node));
    // On a phone the details open over the page, and must not cover what was selected.
    if (isInPanel) for (const plot of plots) plot?.uncoverSelection();
    else (named.closest('tr, li') ?? named).scrollIntoView({ block: 'nearest' });
  };
  document.addEventListener('click', click, whileShown());
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && selection.set(undefined), whileShown());
}
