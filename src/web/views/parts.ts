/** The small parts that several views share. */
import { formatCount } from '../../common/wording.js';
import { html, type Markup } from '../../output/html/markup.js';

export interface Heading {
  /** A few words above the title. */
  readonly subject?: string;
  readonly title: Markup | string;
  readonly answer?: Markup | string;
  readonly below?: Markup | false;
}

export function heading({ subject, title, answer, below }: Heading): Markup {
  return html`<header>
    ${subject && html`<p class="subject">${subject}</p>`}
    <h1 tabindex="-1">${title}</h1>
    ${answer && html`<p class="answer">${answer}</p>`} ${below}
  </header>`;
}

/** A message, in which a command to run stands out. */
export function withCommands(message: string): Markup {
  const lines = message
    .split('\n')
    .map((line) =>
      line
        .split(/"(dblp [^"]*)"|(?<=[Rr]un: )(dblp .*)/)
        .map((part, at) => part && (at % 3 === 0 ? part : html`<code>${part}</code>`)),
    );
  return html`${lines.map((line, at) => html`${at > 0 && html`<br />`}${line}`)}`;
}

/** A warning is often a caveat's fact with advice added, and then only the longer one is kept. */
function distinct(...lists: (readonly string[])[]): string[] {
  const all = [...new Set(lists.flat())];
  return all.filter((line) => !all.some((other) => other !== line && other.includes(line.replace(/\.$/, ''))));
}

export function cautions(...lists: (readonly string[])[]): Markup {
  return html`${distinct(...lists).map((line) => html`<p class="caution">${withCommands(line)}</p>`)}`;
}

export function notes(...lists: (readonly string[])[]): Markup {
  return html`${distinct(...lists).map((line) => html`<p class="meaning">${withCommands(line)}</p>`)}`;
}

/** Links to the variants of a view. */
export function tabs(
  label: string,
  links: readonly (readonly [name: string, address: string, isShown: boolean])[],
): Markup {
  const items = links.map(
    ([name, href, isShown]) => html`<a href="${href}" ${isShown && html`aria-current="page"`}>${name}</a>`,
  );
  return html`<nav class="tabs" aria-label="${label}">${items}</nav>`;
}

export interface PageOfList {
  /** The place of its first row, from 1. */
  readonly start: number;
  readonly shown: number;
  /** The rows of a full page. */
  readonly length: number;
  readonly total?: number;
  addressOf(start: number | undefined): string;
}

export function pager({ start, shown, length, total, addressOf }: PageOfList): Markup | false {
  const link = (label: string, to: number): Markup =>
    html`<a class="action" href="${addressOf(to > 1 ? to : undefined)}">${label}</a>`;
  const hasNext = total === undefined ? shown === length : start + shown <= total;
  const range =
    shown > 0 &&
    `${formatCount(start)} to ${formatCount(start + shown - 1)}${total === undefined ? '' : ` of ${formatCount(total)}`}`;
  const last = total === undefined ? undefined : total - ((total - 1) % length);
  return (
    (start > 1 || hasNext) &&
    html`<div class="pager">
      ${start > length + 1 && link('First', 1)}
      ${start > 1 && link('Previous', Math.min(start - length, last ?? Infinity))}
      <span>${range}</span>
      ${hasNext && link('Next', start + length)} ${last !== undefined && last > start + length && link('Last', last)}
    </div>`
  );
}
