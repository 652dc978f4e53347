/**
 * What a stray, cut or broken file means for a load, whatever the source. A load removes what its inputs no longer
 * hold, so a file that may hold records is read or stops the load. Only a stray is skipped, and it is listed.
 */
import { basename } from 'node:path';
import { InputError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { counted, formatCount, listed } from '../common/wording.js';
import type { InputFile } from './files.js';
import type { ContentFormat } from './formats.js';
import type { FileContent, FileOutcome, SourceReader } from './source-reader.js';

const STRAYS_NAMED = 20;
const COMPRESSED_NAME = /(\.(gz|bz2|xz|zst|zip|7z|tar|tgz)){1,9}$/i;

/** What a download leaves in place of the file that was asked for, under any name. */
const FAILED_DOWNLOADS: readonly ContentFormat[] = ['error-page', 'lfs-pointer'];
/** These are no failed download even if they are called `.xml`. */
const KNOWN_OTHER_XML: readonly ContentFormat[] = ['dblp', 'search-answer', 'mediawiki', 'feed', 'dtd', 'rdf'];
const RECORD_FORMATS: readonly ContentFormat[] = ['search-answer', 'snap', 'edge-list'];

const plainNameOf = (file: InputFile): string => basename(file.name).replace(COMPRESSED_NAME, '');

/** Notes and scripts in a folder may quote a record, and are still no input. */
export function isNotes({ file, format, head }: Pick<FileContent, 'file' | 'format' | 'head'>): boolean {
  const name = plainNameOf(file);
  if (!file.inFolder || /\.xml\b/i.test(name)) return false;
  if (/^readme|\.(md|rst)$/i.test(name)) return true;
  // A numbered ending, as in `dump.part2` or `dump.002`, marks a piece that may start anywhere.
  const hasOtherEnding = /\.[a-z]+$/i.test(name) && !/\.part[a-z]*$/i.test(name);
  return hasOtherEnding && !RECORD_FORMATS.includes(format) && !/^\s*</.test(head.toString('latin1', 0, 2048));
}

/** Whether a file without records just happens to lie in the folder, rather than standing where records should be. */
function isStray({ file, format }: FileContent): boolean {
  if (!file.inFolder || FAILED_DOWNLOADS.includes(format)) return false;
  if (/\.xml$/i.test(plainNameOf(file))) return KNOWN_OTHER_XML.includes(format);
  const promisesData = COMPRESSED_NAME.test(file.name) || /\.json$/i.test(file.name);
  return !(promisesData && (format === 'empty' || format === 'html'));
}

export class FilePolicy {
  /** Whether any part of the input was left out, which only `partial` allows. */
  incomplete: boolean = false;
  /** Files and members of archives that were not strays or left out. */
  filesRead: number = 0;
  private readonly strays: string[] = [];

  constructor(
    private readonly source: SourceReader,
    private readonly partial: boolean,
    /** The name of the only input, if there is just one. Without it, `--partial` would have nothing to load. */
    private readonly onlyInput: string | undefined,
    private readonly reporter: Reporter,
  ) {}

  judge(content: FileContent, outcome: FileOutcome): void {
    const { name } = content.file;
    // Of a cut file, too little may be left to tell what it was.
    const mayHoldRecords = outcome.is !== 'foreign' || ['empty', 'xml', 'text'].includes(content.format);
    if (content.wasCut() && mayHoldRecords && outcome.is !== 'broken' && !isNotes(content))
      this.faulty({ is: 'cut', problem: `${name} is cut short: its compressed data ends too early` });
    else if (outcome.is === 'foreign') return this.withoutRecords(content, outcome.instead);
    else if (outcome.is !== 'whole') this.faulty(outcome);
    this.filesRead++;
  }

  /** For a file that gives nothing although it should. `message` is in whole sentences. */
  unusable(name: string, message: string): void {
    if (name === this.onlyInput) throw new InputError(message);
    if (!this.partial) throw new InputError(`${message} To load the other files, pass --partial.`);
    this.reporter.warn(`${message} It is left out.`);
    this.incomplete = true;
  }

  conclude(): void {
    const { strays, source } = this;
    if (strays.length === 0) return;
    const more = strays.length > STRAYS_NAMED ? [`${formatCount(strays.length - STRAYS_NAMED)} more`] : [];
    const names = listed([...strays.slice(0, STRAYS_NAMED), ...more]);
    if (this.filesRead === 0) throw new InputError(`There is no ${source.name} file among ${names}. ${source.advice}`);
    const all = more.length > 0 ? ' Pass --log-level debug to see them all.' : '';
    this.reporter.warn(`Skipped ${counted(strays.length, 'file')} with no ${source.name} records: ${names}.${all}`);
  }

  private withoutRecords(content: FileContent, instead?: string): void {
    const { name } = content.file;
    const finding = `${name} holds no ${this.source.name} records: it seems to be ${instead ?? content.description}.`;
    if (instead !== undefined || !isStray(content)) return this.unusable(name, `${finding} ${this.source.advice}`);
    this.reporter.debug(finding);
    this.strays.push(content.format === 'rdf' ? `${name} (RDF)` : name);
  }

  private faulty({ is, problem, dropped = 0 }: Extract<FileOutcome, { problem: string }>): void {
    const remedy = is === 'cut' ? 'Fetch it again' : 'Fix it';
    if (!this.partial) throw new InputError(`${problem}. ${remedy}, or pass --partial to load its whole records.`);
    const without = dropped > 0 ? `, without ${counted(dropped, 'broken one')}` : '';
    this.reporter.warn(`${problem}. The load is partial: it has the file's whole records${without}.`);
    this.incomplete = true;
  }
}
