/** The identifiers that a line or cell of a roster may hold: a pid, an ORCID iD, a Scholar id, an older dblp address. */
import { namesInOldAddress } from './old-addresses.js';
import { profileIdIn, searchedText } from './spelt-names.js';
import { nameWordCount } from './written-names.js';

const PID = /^[a-z0-9]+(?:\/\w[\w-]*)+$/i;
/** The two forms that dblp gives out. Dates, `n/a` and `CS/EE` have neither. */
const USUAL_PID = /^(?:\d{2,3}\/\d{1,5}|[a-z]\/[A-Z][A-Za-z\d]{2,})(?:-\d+)?$/;
const PAGE_ADDRESS = /^(?=\S*$)(?:https?:\/\/)?[\w.:-]+(?:\/[\w.-]+)*?\/pid\/([^.?#\s]+?)\/?(?:[.?#]\S*)?$/i;
const WEB_ADDRESS =
  /(?:https?:\/\/|\b(?:www\.)?(?:dblp|orcid|scholar\.google)\.[a-z.-]{1,100}\/)[^\s<>"()[\]]*[^\s<>"()[\],;]/gi;
const DBLP_HOST = /^(?:https?:\/\/)?[^/]*(?:dblp|uni-trier\.de)/i;
const ORCID = /(?:\borcid(?: ?id)?:? ?)?(?<![\w-])(000\d)[-‐‑– ]?(\d{4})[-‐‑– ]?(\d{4})[-‐‑– ]?(\d{3}[\dX])(?![\w-])/gi;
/** What CSRankings writes for a person without an ORCID iD. */
const NO_ORCID = '0000-0000-0000-0000';

/** In a column of pids, these words say that the person is none of those who have their name. */
export const NOT_IN_DBLP: string = 'not in dblp';

/** Whether a text has the form of a dblp person id, such as `12/3456-1`. Such a text is safe in a URL or a path. */
export function isPid(text: string): boolean {
  return PID.test(text);
}

/** A stricter test, for a column whose heading does not say that it holds pids. */
export function isUsualPid(text: string): boolean {
  return USUAL_PID.test(text);
}

/** The pid in `12/3456`, `homepages/12/3456` or the address of a person page. */
export function pidIn(text: string): string | undefined {
  if (!text.includes('/') || /^n\/a$/i.test(text)) return undefined;
  const pid = PAGE_ADDRESS.exec(text)?.[1] ?? text.replace(/^(?:homepages|\/?pid)\/(?=.+\/)/, '');
  return isPid(pid) ? pid : undefined;
}

/** A Google Scholar id has twelve characters. Placeholders of that length, such as `not-provided`, are words. */
export function isScholarId(text: string): boolean {
  return /^[\w-]{12}$/.test(text) && (/[JC]$/.test(text) || (/\d/.test(text) && /[a-z]/i.test(text)));
}

/** The first e-mail address in a text, without the brackets around it or CMT's star. */
export function emailIn(text: string): string | undefined {
  if (!text.includes('@')) return undefined;
  return text.split(/[\s<>()[\],;:|"*]/).find((word) => /^[^@/]+@[^@/.]+\.[^@/]+$/.test(word));
}

export interface Identifiers {
  readonly pids: string[];
  readonly orcids: string[];
  readonly scholarIds: string[];
  /** For each older address, the names that it may stand for. */
  readonly oldAddresses: string[][];
  /** The names that addresses of dblp's search look for. */
  readonly searchedNames: string[];
  /** Every other web address. */
  readonly homepages: string[];
}

export function noIdentifiers(): Identifiers {
  return { pids: [], orcids: [], scholarIds: [], oldAddresses: [], searchedNames: [], homepages: [] };
}

/**
 * Adds to `found` the addresses and ORCID iDs anywhere in a text, and returns the text without them. Other sites have
 * `/pid/` in their addresses too, so any host counts as a mirror of dblp only where `anyHost` says so.
 */
export function takeIdentifiers(text: string, found: Identifiers, anyHost: boolean): string {
  if ((!text.includes('/') && !text.includes('000')) || profileIdIn(text)) return text;
  const takeOrcids = (part: string): string =>
    part.replace(ORCID, (_, ...groups: string[]) => {
      const orcid = groups.slice(0, 4).join('-').toUpperCase();
      if (orcid !== NO_ORCID) found.orcids.push(orcid);
      return '';
    });
  // A browser may show the spaces in what was searched for as they are.
  const encoded = /^\S*\/search[a-z/]*\?[^=\s]*=[^=]*$/.test(text) ? text.replaceAll(' ', '+') : text;
  const withoutAddresses = (DBLP_HOST.test(text) ? encoded : text).replace(WEB_ADDRESS, (address) => {
    const ofDblp = anyHost || DBLP_HOST.test(address);
    const pid = ofDblp ? pidIn(address.replace(/%2f/gi, '/').replace(/\/(?:rec\/)?homepages\//, '/pid/')) : undefined;
    const names = ofDblp ? namesInOldAddress(address) : undefined;
    const searched = DBLP_HOST.test(address) ? searchedText(address) : undefined;
    const scholarPage = /scholar\.google.*/.exec(address)?.[0] ?? '';
    const scholarId = /^.*[?&]user=([\w-]+)/.exec(scholarPage)?.[1];
    if (pid) found.pids.push(pid);
    else if (names) found.oldAddresses.push(names);
    else if (searched && nameWordCount(searched) > 0) found.searchedNames.push(searched);
    else if (scholarId && isScholarId(scholarId)) found.scholarIds.push(scholarId);
    else if (/orcid/i.test(address)) takeOrcids(address);
    else found.homepages.push(address);
    return '';
  });
  const rest = takeOrcids(withoutAddresses);
  if (rest === text) return text;
  return rest
    .replace(/\(\s*\)|\[\s*\]|<\s*>/g, '')
    .replace(/^[\s,;:|–-]+|(?<![\s,;:|–-])[\s,;:|–-]+$/g, '')
    .replace(/^\[(.*)\]$/, '$1');
}

/** Whether a text holds a pid, an ORCID iD or the address of a dblp page. */
export function identifiesPerson(text: string): boolean {
  const found = noIdentifiers();
  const rest = takeIdentifiers(text, found, false);
  return found.pids.length + found.orcids.length + found.oldAddresses.length > 0 || isUsualPid(rest);
}
