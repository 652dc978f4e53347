/**
 * One name for each institution among many affiliations. Those with one name are divided by their towns and countries,
 * because campuses and namesakes differ in nothing else. One that says less joins the only one that it fits, and
 * otherwise stays by itself: a wrong merge is worse than a split.
 */
import { editDistance } from '../common/suggest.js';
import { splitParts, type Part } from './institutions.js';
import { groupedBy } from './members.js';
import { isUnit, readAffiliations, type Affiliation } from './read-affiliation.js';

/** Names that mean little without a campus, even if the texts show only one. */
const NEEDS_CAMPUS = new RegExp(
  '^(?:university (?:california|colorado|illinois|maryland|massachusetts|missouri|nebraska|nevada|north carolina|texas|wisconsin)' +
    '|northeastern university$|california state university|(?:state|city) university new york|(?:indian|national) institute (?:information )?technology' +
    '|(?:(?:medical|national|state|technical|technische) )?universi[a-z]+(?: technology| applied sciences)?$)\\b',
);

interface Mention extends Affiliation {
  readonly text: string;
  /** Among the affiliations of its text. */
  readonly position: number;
  /** The name as written, if it holds the campus too. */
  readonly withCampus?: string;
}

/** The mentions of one name that give the same town and country. */
interface Site {
  readonly town?: string;
  readonly country?: string;
  readonly mentions: Mention[];
}

/** Whether some text gives the second place after the first, as in `Shenyang, Liaoning`. */
type LiesIn = (town: string, region: string) => boolean;

/**
 * For each text, the names of its institutions: none for a text such as `unknown`. The `preferred` spellings name the
 * institutions that they fit.
 */
export function institutionsOf(
  affiliations: Iterable<string>,
  preferred: Iterable<string> = [],
): Map<string, string[]> {
  const [asked, own] = [new Set(affiliations), new Set(preferred)];
  const read = [...new Set([...asked, ...own])].flatMap((text) =>
    readAffiliations(text).map((affiliation, position) => ({ ...affiliation, text, position })),
  );
  const mentions = withUsualTowns(withCampusesApart(read));
  const liesIn = regionsOf(mentions);
  const names = new Map<Mention, string>();
  for (const alike of groupedBy(mentions, nameKey).values()) {
    const name = commonest(alike.map((mention) => mention.name.form));
    const sites = joinVagueSites(name, sitesOf(alike), liesIn);
    for (const site of sites) {
      const shown = nameOf(name, site, sites, own);
      for (const mention of site.mentions) names.set(mention, shown);
    }
  }
  const byText = groupedBy(
    mentions.sort((a, b) => a.position - b.position),
    ({ text }) => text,
  );
  return new Map([...asked].map((text) => [text, [...new Set(byText.get(text)?.map((one) => names.get(one)!))]]));
}

/** `Jiaotong` is `Jiao Tong`, and `Science` is `Sciences`. */
function nameKey({ name }: Mention): string {
  return name.form.replace(/s?(?: |$)/g, '');
}

/** Reads `University of Michigan at Dearborn` as `University of Michigan, Dearborn`, if another text is written so. */
function withCampusesApart(mentions: readonly Mention[]): Mention[] {
  const apart = groupedBy(mentions, ({ name, places }) => places[0] && `${name.form} ${places[0].form}`);
  const shortest = new Map([...apart].map(([whole, all]) => [whole, all.map(({ name }) => name.form).sort()[0]]));
  return mentions.map((mention) => {
    const { written, form } = mention.name;
    const base = NEEDS_CAMPUS.exec(form)?.[0] ?? shortest.get(form) ?? form;
    if (base === form || isUnit(form.slice(base.length + 1))) return mention;
    const campus = { written: '', form: form.slice(base.length + 1) };
    return { ...mention, name: { written, form: base }, places: [campus, ...mention.places], withCampus: written };
  });
}

/** A town counts as mistyped beside one that differs in a letter and is this many times as common. */
const COMMON_TO_MISTYPED = 10;
/** With this many letters, it does so however common each is. */
const LONG_TOWN = 8;

/** Fixes mistyped towns, and drops what stands before a name's usual town and is no town in any text, such as a lab. */
function withUsualTowns(mentions: readonly Mention[]): Mention[] {
  const towns = groupedBy(mentions, ({ places }) => places.findLast((place) => !isState(place))?.form);
  const uses = (town: string): number => towns.get(town)?.length ?? 0;
  return [...groupedBy(mentions, nameKey).values()].flatMap((alike) => {
    const byTown = groupedBy(alike, ({ places }) => places.at(0)?.form);
    const [usual, runnerUp] = [...byTown].sort(([, a], [, b]) => b.length - a.length);
    if (usual === undefined || usual[1].length === runnerUp?.[1].length) return alike;
    const [town] = usual;
    return alike.map((mention) => {
      const { name, places, withCampus } = mention;
      if (places.length === 0 || withCampus || NEEDS_CAMPUS.test(name.form)) return mention;
      const [{ form }] = places;
      const isRare = form.length > 3 && Math.max(1, uses(form)) * COMMON_TO_MISTYPED <= uses(town);
      const isMistyped = (isRare || form.length >= LONG_TOWN) && editDistance(form, town) === 1;
      if (isMistyped) return { ...mention, places: [{ written: places[0].written, form: town }] };
      const at = places.findIndex((place) => place.form === town);
      return at > 0 && uses(form) === 0 && !isState(places[at]) ? { ...mention, places: places.slice(at) } : mention;
    });
  });
}

function isState({ form }: Part): boolean {
  return form.length === 2;
}

function regionsOf(mentions: readonly Mention[]): LiesIn {
  const pairs = new Set(
    mentions.flatMap(({ places }) => places.slice(1).map(({ form }) => `${places[0].form},${form}`)),
  );
  return (town, region) => pairs.has(`${town},${region}`);
}

function sitesOf(mentions: readonly Mention[]): Site[] {
  const countries = new Set(mentions.flatMap(({ country }) => country?.form ?? []));
  const countryOf = ({ country }: Mention): string | undefined => (countries.size > 1 ? country?.form : undefined);
  const alike = groupedBy(mentions, (mention) => `${mention.places.at(0)?.form},${countryOf(mention)}`);
  return [...alike.values()].map((all) => ({
    town: all[0].places.at(0)?.form,
    country: countryOf(all[0]),
    mentions: all,
  }));
}

/** Comparing every two would be slow, and a name in so many towns says nothing by itself. */
const MOST_SITES = 300;

function joinVagueSites(name: string, sites: readonly Site[], liesIn: LiesIn): Site[] {
  if (sites.length > MOST_SITES) return [...sites];
  const needsCampus = NEEDS_CAMPUS.test(name);
  const fits = (vague: Site, site: Site): boolean => {
    if (vague.country && site.country && vague.country !== site.country) return false;
    if (vague.town === site.town) return vague.country === undefined && site.country !== undefined;
    if (site.town === undefined || needsCampus) return false;
    if (vague.town === undefined) return true;
    const isCampus = vague.mentions.some(({ withCampus }) => withCampus);
    return !isCampus && liesIn(site.town, vague.town) && !liesIn(vague.town, site.town);
  };
  const exact = new Set(sites.filter((site) => !sites.some((other) => fits(site, other))));
  const targetOf = (site: Site): Site => {
    if (exact.has(site)) return site;
    const fitting = [...exact].filter((other) => fits(site, other));
    return mainSite(name, fitting) ?? site;
  };
  return [...groupedBy(sites, targetOf)].map(([{ town, country }, all]) => {
    const mentions = all.flatMap((site) => site.mentions);
    // A town names the site better than one of its districts.
    const towns = mentions.flatMap(({ places }) => (places.length > 0 && !isState(places[0]) ? places[0].form : []));
    return { town: towns.length > 0 ? commonest(towns) : town, country, mentions };
  });
}

/** Beside a site with this many texts, a site with one text is taken for a slip. */
const OUTWEIGHS_ONE = 20;

/** The site that a name means if no town is given: its only one, or the one that it names, as Wuhan University does. */
function mainSite(name: string, sites: readonly Site[]): Site | undefined {
  const repeated = sites.filter(({ mentions }) => mentions.length > 1);
  if (repeated.length === 1 && repeated[0].mentions.length >= OUTWEIGHS_ONE) return repeated[0];
  const likely = sites.length > 1 ? sites.filter(({ town }) => town && ` ${name} `.includes(` ${town} `)) : sites;
  return likely.length === 1 ? likely[0] : undefined;
}

/** The name, with as much of the place as tells it from the others. */
function nameOf(name: string, site: Site, all: readonly Site[], preferred: ReadonlySet<string>): string {
  const own = site.mentions.filter(({ text }) => preferred.has(text));
  const whole = own.filter(isWholeText);
  if (whole.length > 0) return commonest(whole.map(({ text }) => text.trim()));

  const others = all.filter((other) => other !== site);
  const isMain = others.every(({ town, country }) => town ?? country) && mainSite(name, all) === site;
  const showsTown = site.town !== undefined && (NEEDS_CAMPUS.test(name) || !isMain);
  const showsCountry = others.some(({ town }) => town === site.town || site.town === undefined);
  const spellings = (mentions: readonly Mention[]): string[] =>
    mentions.flatMap(({ name: { written }, places: [place], withCampus }) => {
      if (!showsTown) return withCampus ? [] : written;
      return place?.form === site.town ? (withCampus ?? `${written}, ${place.written}`) : [];
    });
  const [usual] = [spellings(own), spellings(site.mentions), site.mentions.map(({ name }) => name.written)].filter(
    ({ length }) => length > 0,
  );
  const countries = site.mentions.flatMap(({ country }) => country?.written ?? []);
  return showsCountry && site.country ? `${commonest(usual)}, ${commonest(countries)}` : commonest(usual);
}

/** Whether its text holds no department, and no other institution. */
function isWholeText({ text, places, country }: Mention): boolean {
  const parts = 1 + places.filter(({ written }) => written !== '').length + (country ? 1 : 0);
  return splitParts(text).length === parts && readAffiliations(text).length === 1;
}

/** Of equally common texts, the first in the alphabet. */
function commonest(texts: readonly string[]): string {
  const alike = [...groupedBy(texts.toSorted(), (text) => text).values()];
  return alike.sort((a, b) => b.length - a.length)[0][0];
}
