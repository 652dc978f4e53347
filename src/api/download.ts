/** `dblp download`: the dump, or the person pages of a roster. */
import { resolve } from 'node:path';
import { nameOfList, type ListSource } from '../common/list-source.js';
import { commandLine, counted, formatBytes, shellWord } from '../common/wording.js';
import { readRoster } from '../names/read-roster.js';
import { checkOptions, refuseTogether, refuseWithout } from '../options/check.js';
import { DOWNLOAD_OPTIONS } from '../options/download.js';
import type { OptionsOf } from '../options/option.js';
import { defaultDumpPath, downloadDump, DUMP_NAME, type DumpResult } from '../sources/dblp/download/download-dump.js';
import { downloadPages, type PagesResult } from '../sources/dblp/download/download-pages.js';
import { summaryOf, type Summary } from './result.js';
import type { Session } from './session.js';

export type DownloadOptions = OptionsOf<typeof DOWNLOAD_OPTIONS>;

/** `usualInput` is the file that a bare `dblp load` would read, if the settings name one. */
export function download(
  session: Session,
  given: DownloadOptions,
  usualInput?: string,
): Promise<Summary<DumpResult | PagesResult>> {
  const options = checkOptions(DOWNLOAD_OPTIONS, given);
  refuseWithout(options, 'affiliation', 'roster');
  refuseWithout(options, 'refresh', 'roster');
  refuseTogether(options, 'roster', ['release', 'mirror']);
  return options.roster === undefined
    ? saveDump(session, options, usualInput)
    : savePages(session, options.roster, options);
}

async function saveDump(
  { reporter }: Session,
  { release, mirror, url, out }: DownloadOptions,
  usualInput: string | undefined,
): Promise<Summary<DumpResult>> {
  const result = await downloadDump(
    { release, mirror, url, out: out ?? (await defaultDumpPath(usualInput)) },
    reporter,
  );
  const { path, bytes, current, md5 } = result;
  const details = [formatBytes(bytes), ...(result.release ? [`the release of ${result.release}`] : [])].join(', ');
  const isUsualInput = resolve(path) === resolve(usualInput ?? DUMP_NAME);
  return summaryOf(result, [
    current
      ? `${path} is current (${details}); nothing was fetched.`
      : `Saved ${path} (${details})${md5 ? ', with the published checksum' : ''}.`,
    `Next: dblp run${isUsualInput ? '' : ` ${shellWord(path)}`}`,
  ]);
}

async function savePages(
  { reporter }: Session,
  roster: ListSource,
  { affiliation, url, out, refresh }: DownloadOptions,
): Promise<Summary<PagesResult>> {
  const result = await downloadPages(await readRoster(roster, affiliation), { url, out, refresh }, reporter);
  const { path, fetched, kept } = result;
  return summaryOf(result, [
    `Fetched ${counted(fetched, 'person page')} into ${path}.` +
      (kept > 0 ? ` Kept ${counted(kept, 'page')} from before; --refresh renews those over a day old.` : ''),
    `Next: ${commandLine(`dblp run ${shellWord(path)}`, { roster: nameOfList(roster), affiliation })}`,
  ]);
}
