/** What an affiliation says: the name of an institution, and where it is. Its departments and labs are left out. */
import { isDepartment, isInstitution, splitAffiliations, splitParts, type Part } from './institutions.js';

export interface Affiliation {
  readonly name: Part;
  /** The campus or town first, then what lies around it. */
  readonly places: readonly Part[];
  readonly country?: Part;
}

const UNIT_WORDS = new Set(
  (
    'academy analysis branch business center centre centro college computer computing control corp corporation data ' +
    'design division energy engineering faculty graduate group hospital information institut institute intelligence ' +
    'key lab laboratoire laboratories laboratory labs library management media medical medicine ministry network ' +
    'networks office processing program research school science sciences security software studies system systems team unit'
  ).split(' '),
);
/** Such as `Physics`, `Biology` and `Automation`, but not `College Station`. */
const SUBJECT = /\w{3}(?:ics|ology|ologies|tions?|ical)$/;
const TOWN_WITH_UNIT_WORD = /^(?:(?:college|university) (?:park|station)|state college)$/;
/** It is a campus of its own, as the Southwestern Medical Center is in the University of Texas. */
const HOSPITAL = /\w (?:medical|health science) center$/;
const NATIONAL_ACADEMY = /^\w+ academy sciences?$/;
/** One word, perhaps with words such as `Research`. */
const COMPANY = /^\w+(?: (?:ai|co|corp|corporation|gmbh|group|labs?|llc|research|technologies))*$/;
const LEGAL_FORM = / (?:co|corp|corporation|gmbh|llc)$/;
const SHORT_NAMES = new Map(
  Object.entries({
    uc: 'university california',
    iit: 'indian institute technology',
    suny: 'state university new york',
  }),
);

/** They stand for a town and a country at once, and have no campuses to tell apart. */
const CITY_REGION = /^(?:hong kong|maca[ou]|singapore)(?: sar)?$/;
// prettier-ignore
const OTHER_COUNTRY_NAMES: Readonly<Record<string, string>> = {
  usa: 'US', us: 'US', 'u s a': 'US', 'u s': 'US', 'united states america': 'US',
  uk: 'GB', 'u k': 'GB', england: 'GB', scotland: 'GB', wales: 'GB', 'northern ireland': 'GB',
  'p r china': 'CN', 'pr china': 'CN', prc: 'CN', korea: 'KR', 'republic korea': 'KR',
  uae: 'AE', turkey: 'TR', 'czech republic': 'CZ', 'russian federation': 'RU',
};

let countries: Map<string, string> | undefined;

/** The country that a part names, in one form for all its names. */
function countryOf(form: string): string | undefined {
  if (countries === undefined) {
    const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
    const formOf = (code: string): string | undefined => splitParts(names.of(code) ?? '').at(0)?.form;
    const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
    const forms = letters.flatMap((first) => letters.flatMap((second) => formOf(first + second) ?? []));
    countries = new Map(forms.map((one) => [one, one]));
    for (const [other, code] of Object.entries(OTHER_COUNTRY_NAMES)) countries.set(other, formOf(code)!);
  }
  return countries.get(form);
}

export function isUnit(form: string): boolean {
  if (TOWN_WITH_UNIT_WORD.test(form)) return false;
  return isDepartment(form) || form.split(' ').some((word) => UNIT_WORDS.has(word) || SUBJECT.test(word));
}

/** Such as `CSAIL` or `MoE`. Two capitals are a state. */
function isAcronym({ written }: Part): boolean {
  return written.length > 2 && /^\p{Lu}\p{Ll}?\p{Lu}/u.test(written);
}

function namesInstitution({ form }: Part): boolean {
  return (isInstitution(form) && !TOWN_WITH_UNIT_WORD.test(form)) || /^\w+ academy /.test(form);
}

/** A company or a national academy is one institution in all its towns. */
function isOneEverywhere(name: Part): boolean {
  const [first] = name.form.split(' ');
  if (NATIONAL_ACADEMY.test(name.form)) return true;
  if (!COMPANY.test(name.form) || isInstitution(first) || isUnit(first)) return false;
  return first !== name.form || /\p{Ll}/u.test(name.written);
}

function positionOfName(parts: readonly Part[]): number {
  const named = parts.findIndex((part) => namesInstitution(part) && !/\b(?:department|dept)\b/.test(part.form));
  if (named >= 0) return named;
  // After a department, a plain word may be a town, which must not become an institution.
  const next = parts.findIndex(({ form }) => !isDepartment(form));
  const isBody = next > 0 && !countryOf(parts[next].form) && (isUnit(parts[next].form) || isAcronym(parts[next]));
  return isBody ? next : 0;
}

function readParts(parts: readonly Part[]): Affiliation {
  const at = positionOfName(parts);
  const { written, form } = parts[at];
  const name = { written, form: form.replace(LEGAL_FORM, '').replace(/^\w+/, (word) => SHORT_NAMES.get(word) ?? word) };
  if (isOneEverywhere(parts[at])) return { name, places: [] };

  const after = parts.slice(at + 1);
  const city = after.find((part) => CITY_REGION.test(part.form));
  if (city && namesInstitution(name))
    return { name, places: [{ ...city, form: city.form.replace(' sar', '').replace('macao', 'macau') }] };
  const last = after.findLast((part) => countryOf(part.form) !== undefined);
  // Any other name may itself be that of a lab, so all that follows it tells it from its namesakes.
  const isPlace = (part: Part): boolean =>
    namesInstitution(name)
      ? HOSPITAL.test(part.form) || (!isUnit(part.form) && !isAcronym(part) && !/\d|&| and /.test(part.written))
      : !/\b(?:department|dept|division|group|team)\b/.test(part.form);
  return {
    name,
    places: after.filter((part) => part.form !== last?.form && part.form !== form && isPlace(part)),
    country: last && { written: last.written, form: countryOf(last.form)! },
  };
}

/** The affiliations in a text. A slash may also stand between two departments or towns of one. */
export function readAffiliations(text: string): Affiliation[] {
  return text.split(';').flatMap((one) => {
    const all: Part[][] = [];
    for (const parts of splitAffiliations(one).map(splitParts)) {
      if (parts.length === 0) continue;
      const before = all.at(-1);
      const continues =
        before !== undefined &&
        (before.length > 1 || isDepartment(before[0].form)) &&
        countryOf(before.at(-1)!.form) === undefined &&
        !(before.some(namesInstitution) && parts.some(namesInstitution));
      if (continues) before.push(...parts);
      else all.push(parts);
    }
    return all.map(readParts);
  });
}
