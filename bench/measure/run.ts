/** Runs one program, and takes its time, its phases and samples of its memory. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { withCleanup } from '../../src/common/cleanup.js';
import { DblpError, messageOf } from '../../src/common/errors.js';
import { ProcessTree } from './process-tree.js';

const SAMPLE_MS = 200;

export interface Phase {
  readonly name: string;
  /** Milliseconds since 1970. */
  readonly startedAt: number;
  readonly seconds: number;
}

export interface Sample {
  readonly at: number;
  /** Resident bytes of the program, and of the server or importer. */
  readonly own: number;
  readonly others: number;
}

export interface Run<Json = unknown> {
  readonly seconds: number;
  readonly samples: readonly Sample[];
  readonly phases: readonly Phase[];
  /** The output, if it is a JSON object. */
  readonly json: Json;
}

export interface RunOptions {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** A server that is up already, whose memory counts too. */
  readonly server?: number;
  /** Any other is a failure. Default: 0. */
  readonly exitCode?: number;
  /** Where standard output goes instead of being read: nowhere, or into an open file. */
  readonly output?: 'ignore' | number;
}

export async function run<Json>(
  program: string,
  args: readonly string[],
  options: RunOptions = {},
): Promise<Run<Json>> {
  const { cwd, env, server, output = 'pipe', exitCode = 0 } = options;
  const began = performance.now();
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', output, 'pipe'] });
  const said = { out: '', err: '' };
  child.stdout?.setEncoding('utf8').on('data', (text: string) => (said.out += text));
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (said.err += text));
  const closed = once(child, 'close').catch((error: unknown) => {
    throw new DblpError(`${program} could not be run (${messageOf(error)}). Install it, or put it on the PATH.`);
  });

  const samples: Sample[] = [];
  const tree = new ProcessTree(child.pid ?? -1, server ? [server] : []);
  const timer = setInterval(() => samples.push({ at: Date.now(), ...tree.sample() }), SAMPLE_MS);
  const stop = async (): Promise<void> => {
    clearInterval(timer);
    if (child.pid && child.kill('SIGINT')) await closed;
  };
  const [code, signal] = await withCleanup(stop, () => closed);
  const seconds = (performance.now() - began) / 1000;

  if (code !== exitCode) {
    const last = `${said.err}${said.out}`.trim().slice(-2000);
    throw new DblpError(`${[program, ...args].join(' ')} ended with ${code ?? signal}:\n${last}`);
  }
  const json = (said.out.startsWith('{') ? JSON.parse(said.out) : {}) as Json & { phases?: Phase[] };
  return { seconds, samples, phases: json.phases ?? [], json };
}

/** Runs a script of bench/children. */
export function runChild<Json>(name: string, args: readonly string[], options?: RunOptions): Promise<Run<Json>> {
  return run(process.execPath, [fileURLToPath(new URL(`../children/${name}.js`, import.meta.url)), ...args], options);
}

export function peakOf(samples: readonly Sample[]): { own: number; others: number; together: number } {
  const peak = (of: (sample: Sample) => number): number => samples.reduce((most, one) => Math.max(most, of(one)), 0);
  return { own: peak(({ own }) => own), others: peak(({ others }) => others), together: peak((s) => s.own + s.others) };
}

export function readingSeconds({ phases }: Run): number {
  const reading = phases.find(({ name }) => name.startsWith('Reading'));
  if (!reading) throw new DblpError('The run has no phase that starts with "Reading", so its scan cannot be timed.');
  return reading.seconds;
}

/** The middle one of five runs, for commands so short that one run says little. */
export async function median<Json>(once: () => Promise<Run<Json>>): Promise<Run<Json>> {
  const runs: Run<Json>[] = [];
  while (runs.length < 5) runs.push(await once());
  return runs.sort((a, b) => a.seconds - b.seconds)[2];
}
