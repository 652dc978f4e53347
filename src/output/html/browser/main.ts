/** The page's script. It has no dependencies and asks the network for nothing. */
import type { PageData } from './data.js';
import { showDetails } from './details.js';
import { all, one } from './dom.js';
import { Network } from './network.js';
import { Scatter } from './scatter.js';
import { Selection } from './selection.js';
import { Table } from './table.js';

const { classList } = document.documentElement;
classList.add('scripted');
// A canvas is drawn before the print styles apply, so it needs the colours of paper early.
addEventListener('beforeprint', () => classList.add('printing'));
addEventListener('afterprint', () => classList.remove('printing'));

const data = JSON.parse(one('#data').textContent ?? '') as PageData;
const selection = new Selection(data);
showDetails(data, selection);
for (const section of all('.listing')) new Table(section, data, selection);
for (const figure of all('#network figure')) new Network(figure, data, selection);
for (const figure of all('#scatter figure')) new Scatter(figure, data, selection);

document.addEventListener('click', ({ target }) => {
  if (!(target instanceof Element) || target.closest('a')) return;
  const named = target.closest<HTMLElement>('[data-node]');
  if (named) selection.set(Number(named.dataset.node));
  else if (target.closest('.close')) selection.set(undefined);
});
document.addEventListener('keydown', ({ key }) => {
  if (key === 'Escape') selection.set(undefined);
});
