import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf, UsageError } from '../src/common/errors.js';
import { listed } from '../src/common/wording.js';

export const USAGE: string = `npm run bench -- [SUITE...] [OPTIONS]

Suites (default: scan dblp wiki), and what each generates at --scale 1:
  dblp        both engines against baseline.py; reports, rosters, groups     8.6M publications, 5 GB
  small       both engines against baseline.py, where starting up counts     330,000 publications
  kernel      the memory engine's PageRank against NetworKit and igraph      1M publications
  papers      --publications and --topic; papers, search, experts, conflicts the same file
  explorer    the views of serve against report; its memory over time       the same file
  scan        the scanner against sax; gzipped input against gunzip          the same file
  preprints   a read with --merge-preprints against a plain one              the same file
  bolt        a load over Bolt against bare CREATEs; a reload                330,000 publications
  bands       how often places stay in their bands; give a real --file       330,000 publications
  wiki        the scan against gunzip; wiki run against wiki_baseline.py     a history of 3 GB
  wiki-graph  one large link graph, loaded and ranked                        3M articles, 60M links
  spark       wiki run on one and two Spark workers, and without Spark       histories of 1 GB and 6 GB

Options:
  --scale X       size of the generated inputs (default 0.1); the targets are set for 1
  --file F        use this input instead
  --smaller F     dblp: a smaller file, for the scaling ratio
  --roster F      dblp: the roster (default: the 80 best-ranked authors)
  --topic WORDS   papers: the topic (default: the first two words of a stored title); bands (default: net*)
  --venues F      bands: also measure a load with this list of venues
  --baseline F    dblp, small: another Python script, which takes the input and prints kind, name and score
  --earlier F     dblp: also time the default route of another release, whose bin/run.js this is
  --rankings      dblp: also time rank, with a roster and a window of years too, and fields
  --memory 8g     run with this DBLP_MEMORY, and check that it is kept
  --skip a,b      leave out: baseline, matching, memory, report, roster, scaling, scan, run, store
  --inputs DIR    where generated inputs are kept between runs (default: bench/inputs)
  --generate      only make the inputs

The baselines need: pip install -r bench/requirements.txt (PYTHON names another interpreter).`;

const PARTS = ['baseline', 'matching', 'memory', 'report', 'roster', 'scaling', 'scan', 'run', 'store'] as const;

export interface Options {
  readonly suites: readonly string[];
  readonly scale: number;
  readonly file?: string;
  readonly smaller?: string;
  readonly roster?: string;
  readonly baseline?: string;
  readonly earlier?: string;
  readonly venues?: string;
  readonly topic?: string;
  readonly rankings: boolean;
  readonly memory?: { readonly setting: string; readonly bytes: number };
  readonly inputs?: string;
  readonly generate: boolean;
  readonly help: boolean;
  wants(part: (typeof PARTS)[number]): boolean;
}

const [text, flag] = [{ type: 'string' }, { type: 'boolean', default: false }] as const;
const FLAGS = {
  ...{ scale: text, file: text, smaller: text, roster: text, topic: text, memory: text, skip: text, inputs: text },
  ...{ baseline: text, earlier: text, venues: text, rankings: flag, generate: flag, help: { ...flag, short: 'h' } },
} as const;

function oneOf(known: readonly string[], given: readonly string[], what: string): readonly string[] {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown === undefined) return given;
  throw new UsageError(`There is no ${what} "${unknown}". Choose from ${listed(known)}.`);
}

export function memoryOf(setting: string): Options['memory'] {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)([gm])$/i.exec(setting) ?? [];
  if (!amount) throw new UsageError(`--memory ${setting} is not a size. Give one such as 8g.`);
  return { setting, bytes: Number(amount) * (unit.toLowerCase() === 'g' ? 2 ** 30 : 2 ** 20) };
}

/** npm runs scripts in the package's folder, but paths are meant from where it was typed. */
function pathOf(path?: string): string | undefined {
  return path && resolve(process.env.INIT_CWD ?? '.', path);
}

export function parseOptions(args: string[], suites: readonly string[]): Options {
  let parsed;
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${messageOf(error)}\n\n${USAGE}`);
  }
  const { values, positionals } = parsed;
  const scale = Number(values.scale ?? 0.1);
  if (!(scale >= 0.0001)) throw new UsageError(`--scale ${values.scale} is not a size. Give a number from 0.0001 up.`);
  if (values.file && positionals.length === 0) throw new UsageError('Name the suite that --file is for.');
  const skipped = oneOf(PARTS, values.skip?.split(',') ?? [], 'part');
  return {
    ...values,
    suites: positionals.length > 0 ? oneOf(suites, positionals, 'suite') : ['scan', 'dblp', 'wiki'],
    scale,
    file: pathOf(values.file),
    smaller: pathOf(values.smaller),
    roster: pathOf(values.roster),
    venues: pathOf(values.venues),
    baseline: pathOf(values.baseline),
    earlier: pathOf(values.earlier),
    inputs: pathOf(values.inputs),
    memory: values.memory === undefined ? undefined : memoryOf(values.memory),
    wants: (part) => !skipped.includes(part),
  };
}
