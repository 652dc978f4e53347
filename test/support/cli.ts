import { fork, spawn, type ChildProcess } from 'node:child_process';
import { tmpdir } from 'node:os';
import { expect } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';

export interface Invocation {
  env?: Record<string, string | undefined>;
  cwd?: string;
  /** With null, standard input stays open. */
  input?: string | Uint8Array | null;
}

interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NEO4J_|DBLP_(?!CACHE))/.test(name)),
);

/** Starts the built command line, clear of the developer's own settings. */
export function startCli(args: string[], { env, cwd = tmpdir(), input }: Invocation = {}) {
  const child = spawn(process.execPath, [packagePath('bin', 'run.js'), ...args], {
    cwd,
    env: { ...inherited, ...env },
  });
  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  child.stdin.on('error', () => undefined);
  if (input !== null) child.stdin.end(input);
  const done = new Promise<Outcome>((resolve) => child.on('close', (code) => resolve({ code, stdout, stderr })));
  return { child, done, stderr: () => stderr };
}

const idle: ChildProcess[] = [];

/** Runs the built command line in a process that is kept for the next command, and ends with this one. */
async function runWarm(args: string[], { env, cwd = tmpdir() }: Invocation): Promise<Outcome> {
  const child =
    idle.pop() ??
    fork(packagePath('test', 'support', 'warm-cli.js'), {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
  const outcome = await new Promise<Outcome>((resolve, reject) => {
    child.once('message', resolve).once('exit', () => reject(new Error(`"dblp ${args.join(' ')}" crashed.`)));
    child.send({ args, env: { ...inherited, ...env }, cwd });
  });
  idle.push(child.removeAllListeners('exit'));
  return outcome;
}

function commandLine(base: Invocation, execute: (args: string[], invocation: Invocation) => Promise<Outcome>) {
  const merged = (more: Invocation = {}) => ({ ...base, ...more, env: { ...base.env, ...more.env } });
  const start = (args: string[], more?: Invocation) => startCli(args, merged(more));
  const run = (args: string[], more?: Invocation) => execute(args, merged(more));
  const ok = async (args: string[], more?: Invocation) => {
    const result = await run(args, more);
    expect(result.code, result.stderr).toBe(0);
    return result;
  };
  const json = async (args: string[], more?: Invocation) => JSON.parse((await ok([...args, '--json'], more)).stdout);
  return { start, run, ok, json };
}

/** The command line with some settings fixed. Each command is a process of its own. */
export function cliWith(base: Invocation) {
  return commandLine(base, (args, invocation) => startCli(args, invocation).done);
}

/**
 * The same, for tests of what a command does and prints, and not of its process. It saves most of a second for each
 * command. `start`, and a command that is given `input`, still get a process of their own. Variables that Node.js
 * itself reads at its start, such as NODE_EXTRA_CA_CERTS, have no effect here.
 */
export function warmCliWith(base: Invocation) {
  return commandLine(base, (args, invocation) =>
    invocation.input === undefined ? runWarm(args, invocation) : startCli(args, invocation).done,
  );
}
