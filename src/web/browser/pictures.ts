/** Brings a view to life with the scripts of the one-file pages. */
import { factsOf } from '../../output/html/browser/details.js';
import { all, element, leaveView, one } from '../../output/html/browser/dom.js';
import { enliven, readPageData } from '../../output/html/browser/enliven.js';
import type { PageData } from '../../output/html/browser/data.js';
import { Network } from '../../output/html/browser/network.js';
import { drawReviewPictures } from '../../output/html/browser/review-pictures.js';
import { Selection } from '../../output/html/browser/selection.js';
import { activateLinks, go } from './navigation.js';

/** The page of one node has its details beside it, and a dot leads on to another page. */
function showCircle(data: PageData, centre: number): void {
  const facts = one('#facts');
  facts.append(element('div', {}, element('h2', { class: 'unseen' }, 'Facts'), ...factsOf(data, centre)));
  activateLinks(facts);
  const selection = new Selection(data);
  for (const figure of all('#network figure')) new Network(figure, data, selection);
  if (centre < data.points.length) selection.set(centre);
  selection.onChange(() => {
    const { node = centre } = selection;
    if (node !== centre) go(data.nodes[node].page!);
  });
}

export function showPictures(view: HTMLElement): void {
  leaveView();
  for (const styled of all('[data-style]', view)) styled.style.cssText = styled.dataset.style!;
  if (view.querySelector('#data') === null) return;
  const data = readPageData();
  if (data.centre === undefined) enliven(data);
  else showCircle(data, data.centre);
  drawReviewPictures();
}
