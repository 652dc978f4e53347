/** What the people of the sample publish, year by year. */
import { energy, FIRST_YEAR, LAST_YEAR, leadersIn, shareBy, type Researcher } from './careers.js';
import type { Dice } from './dice.js';
import * as fields from './fields.js';

const GROUP_PAPERS = 3500;
const HUGE_PAPER = { year: 2021, authors: 120 };

export interface Paper {
  readonly type: string;
  /** The key, less the last part. */
  readonly series: string;
  readonly people: readonly Researcher[];
  readonly title: string;
  readonly year: number;
  readonly venue: readonly [element: string, text: string];
  readonly informal?: boolean;
}

type Outlet = Pick<Paper, 'type' | 'series' | 'venue' | 'informal'>;

function slug(name: string): string {
  return `x-${name.toLowerCase().replace(/[^a-z]/g, '')}`;
}

function titleIn(dice: Dice, field: number): string {
  const parts = [fields.TITLE_OPENINGS, fields.TITLE_QUALITIES, fields.FIELDS[field].topics];
  return `${parts.map((words) => dice.pick(words)).join(' ')}.`;
}

function conference(dice: Dice, series: string, year: number): Outlet {
  const name = series === fields.RENAMED.series && year >= fields.RENAMED.year ? fields.RENAMED.name : series;
  const volume = year >= fields.IN_VOLUMES[series] ? ` (${dice.between(1, 3)})` : '';
  return { type: 'inproceedings', series: `conf/${slug(series)}`, venue: ['booktitle', name + volume] };
}

function outletIn(dice: Dice, field: number, year: number): Outlet {
  const { conferences, journal } = fields.FIELDS[field];
  const article = (name: string): Outlet => ({
    type: 'article',
    series: `journals/${slug(name)}`,
    venue: ['journal', name],
  });
  if (dice.chance((year - 2008) / 80)) return { ...article(fields.PREPRINT_SERVER), informal: true };
  if (dice.chance(0.27)) return article(journal);
  if (dice.chance(0.02)) {
    return {
      type: 'incollection',
      series: 'books/x-handbook',
      venue: ['booktitle', 'Handbook of Make-Believe Computing'],
    };
  }
  if (dice.chance(0.012))
    return { type: 'book', series: 'books/x-press', venue: ['publisher', dice.pick(fields.PUBLISHERS)] };
  return conference(dice, conferences[dice.chance(0.65) ? 0 : 1], year);
}

/** How likely one leader is to bring in another: family, colleagues and neighbours first. */
function affinity(one: Researcher, other: Researcher): number {
  if (one === other) return 0;
  const apart = Math.abs(one.chair!.field - other.chair!.field);
  const family = one.advisor === other || other.advisor === one;
  return (
    (family ? 60 : apart === 0 ? 20 : apart === 1 ? 1.5 : 0.2) + (one.chair!.school === other.chair!.school ? 5 : 0)
  );
}

function groupPapers(dice: Dice, people: readonly Researcher[], year: number): Paper[] {
  const leaders = leadersIn(people, year).filter(({ chair }) => fields.FIELDS[chair!.field].since <= year);
  const students = people.filter(({ advisor, start, graduation }) => advisor && start <= year && year <= graduation);
  const disambiguationPage = people.find(({ disambiguation }) => disambiguation)!;
  const studentOf = (leader: Researcher): Researcher[] => {
    const group = students.filter(({ advisor }) => advisor === leader);
    return group.length > 0 ? [dice.pick(group)] : [];
  };
  const newcomers = students.filter(({ start }) => start === year);
  const count = Math.max(newcomers.length, Math.round(GROUP_PAPERS * (shareBy(year) - shareBy(year - 1))));
  return Array.from({ length: count }, (_, at): Paper => {
    // Every student's first year brings a paper, so that everybody has one.
    const leader = newcomers[at]?.advisor ?? dice.weighted(leaders, (one) => energy(one, year));
    const team = at < newcomers.length ? [newcomers[at]] : dice.chance(0.9) ? studentOf(leader) : [];
    while (dice.chance(0.25 + (year - FIRST_YEAR) / 140)) team.push(...studentOf(leader));
    if (year > 2004 && dice.chance(0.015)) team.push(disambiguationPage);
    let { field } = leader.chair!;
    while (dice.chance(0.33)) {
      const partner = dice.weighted(leaders, (other) => affinity(leader, other) * energy(other, year));
      team.push(...(dice.chance(0.4) ? studentOf(partner) : []), partner);
      if (dice.chance(0.4)) field = partner.chair!.field;
    }
    return {
      ...outletIn(dice, field, year),
      people: [...new Set([...team, leader])],
      title: titleIn(dice, field),
      year,
    };
  });
}

function theses(dice: Dice, people: readonly Researcher[], year: number): Paper[] {
  return people
    .filter(({ advisor, graduation, chair }) => advisor && graduation === year && (chair || dice.chance(0.2)))
    .map((person) => ({
      ...(person.chair || dice.chance(0.85)
        ? { type: 'phdthesis', series: 'phd/x' }
        : { type: 'mastersthesis', series: 'ms/x' }),
      people: [person],
      title: titleIn(dice, person.field),
      year,
      venue: ['school', person.school],
    }));
}

function proceedings(dice: Dice, people: readonly Researcher[], year: number): Paper[] {
  return fields.FIELDS.flatMap(({ since, conferences: [series] }, field) => {
    const leaders = leadersIn(people, year).filter(({ chair }) => chair!.field === field);
    if (year < since || leaders.length === 0 || dice.chance(0.4)) return [];
    const outlet = conference(dice, series, year);
    const editors = [...new Set([dice.pick(leaders), dice.pick(leaders)])];
    return {
      ...outlet,
      type: 'proceedings',
      people: editors,
      title: `Proceedings of ${outlet.venue[1]} ${year}`,
      year,
    };
  });
}

/** One paper by a crowd, which shows what weights and a limit on team size are for. */
function hugePaper(dice: Dice, people: readonly Researcher[]): Paper {
  const { year, authors } = HUGE_PAPER;
  const active = people.filter(({ start, end, disambiguation }) => start <= year && year <= end && !disambiguation);
  const crowd = new Set<Researcher>();
  while (crowd.size < authors) crowd.add(dice.weighted(active, ({ field }) => (field === 5 || field === 6 ? 8 : 1)));
  return { ...conference(dice, 'GRADIENTA', year), people: [...crowd], title: 'A Benchmark of Everything.', year };
}

export function makePapers(dice: Dice, people: readonly Researcher[]): Paper[] {
  const papers = [hugePaper(dice, people)];
  for (let year = FIRST_YEAR; year <= LAST_YEAR; year++) {
    for (const make of [groupPapers, theses, proceedings]) papers.push(...make(dice, people, year));
  }
  return papers;
}
