/** What it takes to repeat a result: our version, the commands that give it, and the checksums of what they read. */
import { nameOfList, type ListSource } from '../common/list-source.js';
import { packageVersion } from '../common/package-path.js';
import { flagWith, shellWord } from '../common/wording.js';
import type { Schema } from '../graph/schema.js';
import type { ListChecksum } from '../input/list-checksums.js';
import { READ_OPTIONS, STORE_OPTIONS } from '../options/load.js';
import { isGiven, pickOptions, type Declarations } from '../options/option.js';
import { RANK_OPTIONS } from '../options/rank.js';
import { rankOptionsOf } from '../rank/describe.js';
import type { Ranking } from '../rank/plan.js';
import type { Dataset } from '../store/dataset.js';

export interface Provenance {
  /** Of dblp, the program. */
  readonly version: string;
  /** In the order in which to run them. */
  readonly commands: readonly string[];
  readonly files: readonly ReadFile[];
  /** Why the commands may give another result. */
  readonly limits: readonly string[];
}

interface ReadFile {
  /** `input`, `saved report`, or the option that named a list. */
  readonly role: string;
  readonly path: string;
  /** Null for a list that came through a pipe, and where an earlier release recorded none. */
  readonly md5: string | null;
}

/** One command. An option that has no flag is an argument. */
export interface Step {
  readonly command: string;
  readonly declared: Declarations;
  readonly options: object;
}

/** How a result came about. */
export interface History {
  readonly schema: Schema;
  readonly dataset: Dataset;
  readonly rankings?: readonly Ranking[];
  readonly hasFields?: boolean;
  /** Whether one `run --engine memory` did it all. */
  readonly inMemory?: boolean;
  /** The command that gave the result, and the lists that it read. */
  readonly last: Step;
  readonly lists: readonly ListChecksum[];
}

const OF_LOAD: Declarations = { ...READ_OPTIONS, ...STORE_OPTIONS };

export const HOW_TO_REPEAT: string = 'These commands give the same result in a folder that holds the same files.';
export const NO_CHECKSUM: string = 'no checksum was recorded';

/** For JSON, with the paths as they are. */
export function provenanceForScripts(history: History): Provenance {
  const { last } = history;
  return provenanceOf({ ...history, last: { ...last, options: { ...last.options, json: true } } }, (path) => path);
}

/** For pages and workbooks, which are passed on, and so do not show the folders of whoever made them. */
export function provenanceForReaders(history: History): Provenance {
  const named = new Set<string>(history.dataset.sources);
  for (const { role, path } of filesOf(history)) if (role !== 'input') named.add(path);
  const show = shortener([...named]);
  if (!history.dataset.sample) return provenanceOf(history, show);
  // Only `run` finds the sample by itself, and a copy of it would not be known as fictional.
  const { inputs } = history.dataset;
  const dataset = { ...history.dataset, sources: [], inputs: inputs && { ...inputs, files: [] } };
  return provenanceOf({ ...history, dataset }, show);
}

function provenanceOf(history: History, show: (path: string) => string): Provenance {
  const { editedAt, inputs, sources } = history.dataset;
  return {
    version: packageVersion(),
    commands: stepsOf(history).map((step) => commandOf(history.schema.command, step, show)),
    files: filesOf(history).map((file) => ({ ...file, path: show(file.path) })),
    limits: [
      sources.length === 0 && 'The sample comes with the program, which uses it in a folder that holds no dump.',
      editedAt !== undefined && 'The graph was edited by hand after the load, and the commands do not repeat that.',
      inputs === undefined && 'The load did not record its files, so they cannot be checked.',
    ].filter((limit) => limit !== false),
  };
}

function stepsOf({ dataset, rankings = [], hasFields, inMemory, last, lists }: History): Step[] {
  const { sources, inputs } = dataset;
  const reading = readingOf(dataset);
  const own = { ...last.options, ...pathsOf(lists.filter(({ option }) => option in last.declared)) };
  if (inMemory) {
    const ranking = pickOptions(RANK_OPTIONS, rankOptionsOf(rankings[0]));
    const options = { inputs: sources, engine: 'memory', ...reading, ...ranking, ...own };
    return [{ command: 'run', declared: { ...OF_LOAD, ...last.declared }, options }];
  }
  // `--add` reads its own inputs first, and the earlier ones after them.
  const loads =
    inputs?.added && sources.length > 1
      ? [{ inputs: sources.slice(-1) }, { inputs: sources.slice(0, -1), add: true }]
      : [{ inputs: sources }];
  return [
    ...loads.map((load) => ({
      command: sources.length > 0 ? 'load' : 'run',
      declared: OF_LOAD,
      options: { ...load, ...reading },
    })),
    ...rankings.map((ranking) => ({ command: 'rank', declared: RANK_OPTIONS, options: rankOptionsOf(ranking) })),
    ...(hasFields ? [{ command: 'fields', declared: {}, options: {} }] : []),
    { ...last, options: own },
  ];
}

/** The options with which a data set's inputs are read again. */
export function readingOf({ options, inputs }: Dataset): Record<string, unknown> {
  return { ...options, threads: undefined, ...pathsOf(inputs?.lists ?? []) };
}

function pathsOf(lists: readonly ListChecksum[]): Record<string, string> {
  return Object.fromEntries(lists.map(({ option, path }) => [option, path]));
}

function filesOf({ dataset, rankings = [], lists }: History): ReadFile[] {
  const { sources, inputs, options } = dataset;
  const ofEarlierLoad = Object.keys(options)
    .filter((option) => READ_OPTIONS[option]?.isInput)
    .map((option) => ({ option, path: String(options[option]) }));
  const all: ListChecksum[] = [
    ...(inputs?.files ?? sources.map((path) => ({ path }))).map((file) => ({ ...file, option: 'input' })),
    ...(inputs?.lists ?? ofEarlierLoad),
    ...rankings.flatMap(({ roster }) => (roster?.path ? { option: 'roster', path: roster.path, md5: roster.md5 } : [])),
    ...rankings.flatMap(({ scope }) => (scope?.venues ? { option: 'venues', ...scope.venues } : [])),
    ...lists,
  ];
  const files = all.map(({ option, path, md5 }) => ({ role: option, path, md5: md5 ?? null }));
  return [...new Map(files.map((file) => [JSON.stringify(file), file])).values()];
}

/** One step as it is typed. `show` gives the form of a path. */
export function commandOf(
  program: string,
  { command, declared, options }: Step,
  show: (path: string) => string = String,
): string {
  const [args, flags]: string[][] = [[], []];
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    if (!isGiven(options, name)) continue;
    const { type, help, isInput } = declared[name] ?? {};
    const isArgument = type !== undefined && help === undefined;
    const isPath = isInput || name === 'out' || name === 'compare';
    for (const given of type?.syntax === 'repeated' ? [value].flat() : [value]) {
      // A path that starts with a dash would be taken for a flag.
      const one = isPath ? show(nameOfList(given as ListSource)).replace(/^-(?=.)/, './-') : given;
      if (isArgument) args.push(shellWord(String(one)));
      else flags.push(flagWith(name, one));
    }
  }
  const looksLikeFlag = args.some((arg) => /^'?-[^']/.test(arg));
  return [program, command, ...(looksLikeFlag ? [...flags, '--', ...args] : [...args, ...flags])].join(' ');
}

/** Shortens each of these paths to as few of its last parts as tell it from the others, and a file in one of them likewise. */
function shortener(paths: readonly string[]): (path: string) => string {
  const tail = (path: string, parts: number): string => path.split(/[\\/]/).filter(Boolean).slice(-parts).join('/');
  const shortened = new Map<string, string>();
  for (let [parts, left] = [1, paths]; left.length > 0; parts++) {
    const uses = new Map<string, number>();
    for (const path of left) uses.set(tail(path, parts), (uses.get(tail(path, parts)) ?? 0) + 1);
    const isSettled = (path: string): boolean => uses.get(tail(path, parts)) === 1 || parts > path.length;
    for (const path of left.filter(isSettled)) shortened.set(path, tail(path, parts));
    left = left.filter((path) => !shortened.has(path));
  }
  return (path) => {
    for (let end = path.length; end > 0; end = path.slice(0, end).search(/[\\/][^\\/]*$/)) {
      const folder = shortened.get(path.slice(0, end));
      if (folder !== undefined) return folder + path.slice(end).replaceAll('\\', '/');
    }
    return tail(path, 1);
  };
}
