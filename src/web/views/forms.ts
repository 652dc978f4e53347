/** The fields of the views' forms. Each has an id, by which it keeps the focus when its view is shown anew. */
import type { RankingSummary } from '../../api/activity.js';
import { UNNAMED } from '../../options/common.js';
import { periodName } from '../../options/periods.js';
import { html, type Markup } from '../../output/html/markup.js';
import { queryOf, type Parameters } from './addresses.js';
import type { Visit } from './visit.js';

export type Choice = readonly [value: string, text: string];

/** It is sent as soon as a field changes. */
export function filters(path: string, label: string, fields: readonly (Markup | false)[]): Markup {
  return html`<form class="controls" aria-label="${label}" hx-get="${path}" hx-trigger="change, submit">
    ${fields}<button hidden>Show</button>
  </form>`;
}

export function hidden(parameters: Parameters): Markup {
  return html`${[...queryOf(parameters)].map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`)}`;
}

/** A value that is not among the choices is added to them, so that the form shows what was asked. */
export function select(name: string, label: string, choices: readonly Choice[], value: string = choices[0][0]): Markup {
  const all = choices.some(([one]) => one === value) ? choices : [...choices, [value, value]];
  const options = all.map(
    ([one, text]) => html`<option value="${one}" ${one === value && html`selected`}>${text}</option>`,
  );
  return html`<label
    >${label}<select id="field-${name}" name="${name}">
      ${options}
    </select></label
  >`;
}

export function textField(name: string, label: string, value: string | undefined, placeholder?: string): Markup {
  return html`<label
    >${label}<input id="field-${name}" name="${name}" value="${value}" placeholder="${placeholder}" autocomplete="off"
  /></label>`;
}

export function numberField(
  name: string,
  label: string,
  value: string | undefined,
  placeholder?: string | number,
): Markup {
  return html`<label
    >${label}<input
      id="field-${name}"
      name="${name}"
      type="number"
      min="0"
      value="${value}"
      placeholder="${placeholder}"
  /></label>`;
}

export function checkbox(name: string, label: string, isOn: boolean): Markup {
  return html`<label class="switch"
    ><input id="field-${name}" name="${name}" type="checkbox" value="true" ${isOn && html`checked`} />${label}</label
  >`;
}

/** Nothing where there is no choice. With `withPeriods`, a period has the value `name/2016-2020`. */
export function rankingField(
  all: readonly RankingSummary[],
  value: string | undefined,
  withPeriods: boolean = false,
): Markup | false {
  const choices = all
    .toSorted((a, b) => Number(b.name === UNNAMED) - Number(a.name === UNNAMED))
    .flatMap(({ name, periods = [] }): Choice[] => {
      const text = name === UNNAMED ? 'Main ranking' : name;
      const own = periods.map(periodName).map((years): Choice => [`${name}/${years}`, `${text}, ${years}`]);
      return [[name === UNNAMED ? '' : name, text], ...(withPeriods ? own : [])];
    });
  const shown = value === undefined || value === UNNAMED ? '' : value;
  const offered: Choice[] = choices[0]?.[0] === '' || shown !== '' ? choices : [['', 'Choose a ranking'], ...choices];
  const label = withPeriods && all.some(({ periods }) => periods) ? 'Ranking or period' : 'Ranking';
  return choices.some(([one]) => one !== shown) && select('ranking', label, offered, shown);
}

export interface FileField {
  /** The parameter that gets the id of the upload. */
  readonly name: string;
  readonly label: string;
  readonly hint: string;
  /** The hint once it has a file. */
  readonly filled?: string;
  readonly isSeveral?: boolean;
  /** Where to go with it. */
  readonly then: string;
}

/** The script uploads what is chosen or dropped here. */
export function fileField(
  visit: Visit,
  { name, label, hint, filled = 'Another file replaces it.', isSeveral, then }: FileField,
): Markup {
  const names = visit.all(name).flatMap((id) => visit.uploads.find(id)?.name ?? []);
  return html`<div class="upload">
    <label class="drop ${names.length > 0 && 'filled'}">
      <b>${label}${names.length > 0 && `: ${names.join(', ')}`}</b>
      <span>${names.length > 0 ? filled : hint}</span>
      <input
        id="field-${name}"
        class="unseen"
        type="file"
        data-upload="${name}"
        data-then="${then}"
        ${isSeveral && html`multiple`}
      />
    </label>
    <div class="outcome" role="status"></div>
  </div>`;
}
