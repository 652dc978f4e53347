/** The small parts that several views share. */
import { formatCount } from '../../common/wording.js';
import { groupedBy } from '../../names/members.js';
import { html, type Markup } from '../../output/html/markup.js';

/** A caution with more items folds them away. */
const UNFOLDED = 3;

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
  const parts = message.split(/"(dblp [^"]*)"|(?<=[Rr]un: )(dblp .*)/);
  return html`${parts.map((part, at) => part && (at % 3 === 0 ? part : html`<code>${part}</code>`))}`;
}

/** A warning is often a caveat's fact with advice added, and then only the longer one is kept. */
function distinct(...lists: (readonly string[])[]): string[] {
  const all = [...new Set(lists.flatMap(withItemsJoined))];
  return all.filter((line) => !all.some((other) => other !== line && other.includes(line.replace(/\.$/, ''))));
}

/** An indented line is an item of the line before it. */
function withItemsJoined(lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : lines.join('\n').split(/\n(?! )/);
}

function caution(headings: readonly string[], items: readonly string[]): Markup {
  const list = items.map((item) => html`<p>${withCommands(item)}</p>`);
  const folded = html`<details>
    <summary>Show all ${formatCount(items.length)}</summary>
    ${list}
  </details>`;
  const above = headings.map((line) => html`<div>${withCommands(line)}</div>`);
  return html`<div class="caution">${above}${items.length > UNFOLDED ? folded : list}</div>`;
}

/** Cautions about the same items list them once. */
export function cautions(...lists: (readonly string[])[]): Markup {
  const all = distinct(...lists).map((text) => text.split('\n'));
  const alike = groupedBy(all, ([first, ...items]) => items.join('\n') || first);
  return html`${[...alike.values()].map((same) =>
    caution(
      same.map(([first]) => first),
      same[0].slice(1),
    ),
  )}`;
}

/** For a view whose own cautions sum up the warnings, of which a list may get one for each line. */
export function foldedWarnings(warnings: readonly string[]): Markup | false {
  return (
    warnings.length > 0 &&
    html`<details class="warnings">
      <summary>All warnings on the files and the data</summary>
      ${cautions(warnings)}
    </details>`
  );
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
