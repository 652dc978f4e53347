/** The web addresses of dblp's data, and how an address is read and printed. */
import { UsageError } from '../../../common/errors.js';

/** Dagstuhl's archive of monthly releases. It holds YYYY/dblp-YYYY-MM-DD.xml.gz, each with a .md5 beside it. */
export const ARCHIVE_URL: string = 'https://drops.dagstuhl.de/storage/artifacts/dblp/xml/';
export const SITE_URL: string = 'https://dblp.org/';

export function parseWebAddress(text: string, flag: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol === 'https:' || url?.protocol === 'http:') return url;
  throw new UsageError(`${flag} takes a web address. Give one that starts with https:// or http://.`);
}

/** An address without the password or token that it may hold. */
export function printableUrl(url: URL): string {
  return url.origin + url.pathname;
}

/** The address of `path` inside `folder`, with the same login and query. */
export function urlInFolder(folder: URL, path: string): URL {
  const url = new URL(folder);
  url.pathname = `${folder.pathname.replace(/(?<!\/)\/+$/, '')}/${path}`;
  return url;
}
