/** What a link in memory is worth under a ranking's settings. ../link-values.ts has the same rules in Cypher. */
import type { FloatColumn, IntegerColumn, IntegerListColumn, Links } from '../../graph/graph.js';
import type { RankedLinkKind } from '../../graph/ranked-network.js';
import { linkParameters, weightProperty } from '../link-values.js';
import type { RankPlan } from '../plan.js';
import { hasYears } from '../settings.js';

export class LinkValues {
  private readonly property: string | undefined;
  private readonly isWindowed: boolean;
  private readonly from: number;
  private readonly to: number;
  /** Places among the columns of the links; -1 for those that this kind lacks. */
  private readonly places: Readonly<Record<'papers' | 'fractional' | 'years' | 'teams', number>>;

  constructor(kind: RankedLinkKind, plan: RankPlan) {
    const { settings } = plan;
    const { from, to } = linkParameters(plan);
    const place = (property: string): number => kind.properties.indexOf(property);
    this.property = weightProperty(kind, settings);
    this.isWindowed = hasYears(settings);
    [this.from, this.to] = [Number(from), Number(to)];
    this.places = {
      papers: place('papers'),
      fractional: place('fractional'),
      years: place('years'),
      teams: place('teams'),
    };
  }

  /** The papers behind a link; 0 if none is in the ranking's years, and 1 for links that have no papers. */
  papers({ columns }: Links, link: number): number {
    if (this.places.papers < 0) return 1;
    if (!this.isWindowed) return (columns[this.places.papers] as IntegerColumn).values[link];
    const { offsets, values: years } = columns[this.places.years] as IntegerListColumn;
    let papers = 0;
    for (let at = offsets[link]; at < offsets[link + 1]; at++) if (this.covers(years[at])) papers++;
    return papers;
  }

  /** The weight of a link, given its `papers`. */
  weight({ columns }: Links, link: number, papers: number): number {
    if (this.property === undefined) return 1;
    if (this.property === 'papers') return papers;
    if (!this.isWindowed) return (columns[this.places.fractional] as FloatColumn).values[link];
    const { offsets, values: years } = columns[this.places.years] as IntegerListColumn;
    const { values: teams } = columns[this.places.teams] as IntegerListColumn;
    let weight = 0;
    for (let at = offsets[link]; at < offsets[link + 1]; at++)
      if (this.covers(years[at])) weight += 1 / (teams[at] - 1);
    return weight;
  }

  /** The years of a link's papers that the ranking covers. */
  years({ columns }: Links, link: number): number[] {
    const { offsets, values } = columns[this.places.years] as IntegerListColumn;
    return [...values.subarray(offsets[link], offsets[link + 1])].filter((year) => this.covers(year));
  }

  /** The number of people on each of those papers, if the link holds that. */
  teams({ columns }: Links, link: number): number[] | null {
    if (this.places.teams < 0) return null;
    const { offsets, values: years } = columns[this.places.years] as IntegerListColumn;
    const { values } = columns[this.places.teams] as IntegerListColumn;
    const teams: number[] = [];
    for (let at = offsets[link]; at < offsets[link + 1]; at++)
      if (!this.isWindowed || this.covers(years[at])) teams.push(values[at]);
    return teams;
  }

  private covers(year: number): boolean {
    return year >= this.from && year <= this.to;
  }
}
