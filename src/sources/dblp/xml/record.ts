/** A record as a plain object. `fields.ts` says which elements fill it. */
import { SELECTABLE_TYPES } from '../../../options/load.js';

/** The elements that are records. A record's kind is its place here; the last two describe people. */
export const RECORD_TAGS: readonly string[] = [...SELECTABLE_TYPES, 'www', 'person'];

/** The elements that name a person. A role's number is its place here. */
export const ROLES: readonly string[] = ['author', 'editor'];

/** Informal or withdrawn. */
export const INFORMAL: number = 1;
export const DISAMBIGUATION: number = 2;
export const WITHDRAWN: number = 4;
/** Informal, whether withdrawn or not. */
export const MARKED_INFORMAL: number = 8;

/** The words of a `publtype` attribute that matter. */
export const PUBLTYPE_FLAGS: ReadonlyMap<string, number> = new Map([
  ['informal', INFORMAL | MARKED_INFORMAL],
  ['withdrawn', INFORMAL | WITHDRAWN],
  ['disambiguation', DISAMBIGUATION],
]);

/** An absent text is empty, and an unknown year is 0. */
export interface DblpRecord {
  kind: number;
  flags: number;
  line: number;
  key: string;
  year: number;
  venue: string;
  /** From a `url` of a person record. */
  orcid: string;
  people: Mention[];
  details?: RecordDetail[];
}

/** An `author` or `editor` element. */
interface Mention {
  name: string;
  pid: string;
  orcid: string;
  /** One of `ROLES`. Default: `author`. */
  role?: string;
}

/** An element of a field that is read only on request, such as a title. */
export interface RecordDetail {
  tag: string;
  text: string;
  /** The values of the attributes that its field names, in that order. */
  attributes: readonly string[];
}

const FIRST_PERSON_KIND = SELECTABLE_TYPES.length;

export function describesPerson(kind: number): boolean {
  return kind >= FIRST_PERSON_KIND;
}

/** The ORCID iD that a URL stands for; empty for any other URL. */
export function orcidOfUrl(url: string): string {
  return /^https?:\/\/(?:www\.)?orcid\.org\/((?:\d{4}-){3}\d{3}[\dX])\/?$/.exec(url)?.[1] ?? '';
}
