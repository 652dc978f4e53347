/**
 * htmx fetches the views and puts them in. The history is kept here, since that of htmx would store them in the
 * browser, and would ask for them again without the token.
 */
import htmx, { type HtmxRequestConfig, type HtmxResponseInfo } from 'htmx.org';
import { all, one } from '../../output/html/browser/dom.js';
import { authorization } from './token.js';

const view = one('#view');
const search = one<HTMLInputElement>('#search');
/** Views that belong to a job of another name. */
const JOB_OF: Readonly<Record<string, string>> = { '/review': '/department', '/committee': '/reviewers' };

/** Of the view on the screen. */
let shownAddress = '';
/** Set while a view is asked for again, or by Back: where it was scrolled to. */
let returnTo: number | undefined;

const currentAddress = (): string => location.pathname + location.search;

function listen<Detail>(name: string, listener: (detail: Detail) => void): void {
  document.addEventListener(`htmx:${name}`, (event) => listener((event as CustomEvent<Detail>).detail));
}

export function go(address: string): void {
  htmx.ajax('get', address, { source: view, target: view }).catch(() => undefined);
}

/** Shows the view of the current address, with no new entry in the history. */
export function reload(scrolledTo: number = scrollY): void {
  go(currentAddress());
  returnTo = scrolledTo;
}

export function isFetching(): boolean {
  return view.getAttribute('aria-busy') === 'true';
}

function record({ xhr, target, pathInfo }: HtmxResponseInfo): void {
  const address = xhr.getResponseHeader('Dblp-Address') ?? (target === view ? pathInfo.finalRequestPath : undefined);
  if (address === undefined || !target.isConnected) return;
  // Each letter of a search would otherwise need its own Back.
  const isTyping =
    location.pathname === '/search' && address.startsWith('/search') && document.activeElement === search;
  if (target !== view || isTyping || returnTo !== undefined || address === currentAddress())
    history.replaceState(history.state, '', address + (returnTo === undefined ? '' : location.hash));
  else {
    history.replaceState({ scrollY }, '');
    history.pushState(null, '', address);
  }
  shownAddress = currentAddress();
}

/** The keyboard stays in a field that is still there, and otherwise starts at the new heading. */
function arrive(isFirst: boolean): void {
  const { pathname, search: query } = location;
  const keepsFocus = document.activeElement?.matches('input, select, textarea, button') === true;
  if (document.activeElement !== search)
    search.value = pathname === '/search' ? (new URLSearchParams(query).get('text') ?? '') : '';
  for (const link of all<HTMLAnchorElement>('.jobs a'))
    link.ariaCurrent = link.pathname === (JOB_OF[pathname] ?? pathname) ? 'page' : null;
  if (returnTo !== undefined || !keepsFocus) scrollTo(0, returnTo ?? 0);
  if (keepsFocus)
    one('#announcement').textContent = view.querySelector('[data-announced], .failure')?.textContent ?? document.title;
  else if (!isFirst) {
    const title = view.querySelector('h1');
    title?.setAttribute('tabindex', '-1');
    title?.focus({ preventScroll: true });
  }
  returnTo = undefined;
}

/** `onShown` is called for each view, once it is on the screen. */
export function startNavigation(onShown: (view: HTMLElement) => void): void {
  Object.assign(htmx.config, {
    ...{ historyEnabled: false, allowEval: false, includeIndicatorStyles: false, scrollIntoViewOnBoost: false },
    ...{ defaultSettleDelay: 0, attributesToSettle: [] },
    // A failure comes as a view that says why.
    responseHandling: [{ code: '.*', swap: true }],
  });
  history.scrollRestoration = 'manual';
  let isFirst = true;
  listen<HtmxRequestConfig>('configRequest', ({ headers }) => Object.assign(headers, authorization()));
  listen<HtmxResponseInfo>('beforeRequest', ({ target }) => {
    if (target !== view) return;
    returnTo = undefined;
    view.setAttribute('aria-busy', 'true');
  });
  listen<HtmxResponseInfo>('afterRequest', ({ target }) => target === view && view.removeAttribute('aria-busy'));
  listen<HtmxResponseInfo>('beforeSwap', record);
  listen<HtmxResponseInfo>('afterSwap', ({ target }) => {
    if (target !== view) return;
    onShown(view);
    arrive(isFirst);
    isFirst = false;
  });
  addEventListener('popstate', ({ state }: { state: { scrollY: number } | null }) => {
    if (currentAddress() !== shownAddress) reload(state?.scrollY ?? 0);
    else if (state !== null) scrollTo(0, state.scrollY);
  });
  document.addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('a[href^="#"]')) history.replaceState({ scrollY }, '');
  });
}

/** For links that a script has made. */
export function activateLinks(within: HTMLElement): void {
  htmx.process(within);
}
