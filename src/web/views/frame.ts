/** What stays on the screen while the views change, and a view as it is sent. */
import { html, type Markup } from '../../output/html/markup.js';

export interface Shown {
  /** Absent for a part of a view. */
  readonly title?: string;
  readonly body: Markup;
  /** What the browser's address should become, if not the one that was asked for. */
  readonly address?: string;
}

export const JOBS = [
  {
    path: '/ranking',
    name: 'Ranking',
    does: 'Who, and which venue, is central: overall, in a period, in a field or at a venue.',
  },
  {
    path: '/connection',
    name: 'Connection',
    does: 'The shortest chain of co-authors between two people, with its papers.',
  },
  {
    path: '/department',
    name: 'Department',
    does: 'From a staff list to a review of its groups, to save as a page or a workbook.',
  },
  {
    path: '/reviewers',
    name: 'Reviewers',
    does: 'Who fits an abstract, or each paper of a conference, and who has a conflict.',
  },
  { path: '/wikipedia', name: 'Wikipedia', does: 'The ranking of articles by their links, if that graph is loaded.' },
] as const;

export const ICON: string =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" fill="#3572b8" stroke="#3572b8">' +
  '<path d="M6 9 13 3M6 9l7 4"/><circle cx="6" cy="9" r="4"/><circle cx="13" cy="3" r="2"/><circle cx="13" cy="13" r="2"/></svg>';

export const FRAME: Markup = html`<!doctype html>
  <html lang="en">
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>dblp explorer</title>
      <link rel="icon" href="/icon.svg" />
      <link rel="stylesheet" href="/explorer.css" />
      <script src="/explorer.js" defer></script>
    </head>
    <body hx-boost="true" hx-target="#view" hx-swap="innerHTML" hx-sync="#view:replace">
      <nav aria-label="Explorer">
        <a class="skip" href="#view">Skip to the content</a>
        <a class="brand" href="/">dblp explorer</a>
        <form role="search" action="/search" hx-get="/search" hx-trigger="submit, input delay:150ms">
          <input
            id="search"
            name="text"
            type="search"
            autocomplete="off"
            placeholder="Name, venue or title"
            aria-label="Search people, venues and titles"
          />
        </form>
        <div class="jobs">${JOBS.map(({ path, name }) => html`<a href="${path}">${name}</a>`)}</div>
        <p id="activity" role="status"></p>
        <p id="announcement" class="unseen" role="status"></p>
      </nav>
      <div id="view" class="view" tabindex="-1"><noscript>The explorer needs JavaScript.</noscript></div>
    </body>
  </html>`;

/**
 * The shared sections set custom properties in `style` attributes, which the security policy forbids. The script sets
 * them instead. No text can be taken for such an attribute, since its quotes are escaped.
 */
export function viewSource({ title, body }: Shown): string {
  const { source } = html`${title !== undefined && html`<title>${title} · dblp explorer</title>`}${body}`;
  return source.replace(/(\s)style="--/g, '$1data-style="--');
}
