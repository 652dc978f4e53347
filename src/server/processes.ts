/**
 * Finding and ending processes. A process id alone is never trusted, since ids are reused. Every Java that we run
 * carries a mark, made from its folder, on its command line, and only a process that shows the mark is signalled.
 * That also finds a child whose parent was killed before it could note the id.
 */
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { codeOf } from '../common/errors.js';

const LINUX = process.platform === 'linux';
const WINDOWS = process.platform === 'win32';

export function shortHash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

/** The Java option that marks a process as working for this folder, which must exist. */
export function markOf(folder: string): string {
  return `-Ddblp.owner=${shortHash(realpathSync.native(folder))}`;
}

function procFile(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

/** The fields of /proc/PID/stat that follow the program's name. */
function procStat(pid: number): { state?: string; threads?: string; started?: string } {
  const text = procFile(`${pid}/stat`);
  const fields = text ? text.slice(text.lastIndexOf(')') + 2).split(' ') : [];
  return { state: fields[0], threads: fields[17], started: fields[19] };
}

async function outputOf(program: string, args: string[]): Promise<string> {
  const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' };
  return (await promisify(execFile)(program, args, { env, windowsHide: true, maxBuffer: 2 ** 26 })).stdout;
}

function powershell(script: string): Promise<string> {
  return outputOf('powershell.exe', ['-NoProfile', '-NonInteractive', '-Command', script]);
}

export function isAlive(pid: number): boolean {
  if (LINUX) {
    // In a container nobody may collect a dead process. It holds its files until its last thread has gone.
    const { state, threads } = procStat(pid);
    return state !== undefined && !(state === 'Z' && threads === '1');
  }
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** A hash of a process's start time, which tells it from any other that had its id; undefined if it is dead. */
export async function startTimeOf(pid: number): Promise<string | undefined> {
  if (!isAlive(pid)) return undefined;
  if (LINUX) return shortHash(`${procFile('sys/kernel/random/boot_id')} ${procStat(pid).started}`);
  try {
    const started = WINDOWS
      ? await powershell(`(Get-CimInstance Win32_Process -Filter 'ProcessId=${pid}').CreationDate.ToFileTimeUtc()`)
      : await outputOf('ps', ['-o', 'lstart=', '-p', String(pid)]);
    return shortHash(started.trim());
  } catch (error) {
    if (isAlive(pid)) throw error;
    return undefined;
  }
}

export function showsMark(commandLine: string, mark: string): boolean {
  const words = commandLine.split(/[\s\0"]+/);
  const at = words.indexOf(mark);
  return at > 0 && words.slice(0, at).some((word) => /(^|[\\/])java(\.exe)?$/i.test(word));
}

/** A check that runs no program. Only Linux can see the mark this way, so it never justifies a signal. */
export function seemsMarked(pid: number, mark: string): boolean {
  return LINUX ? showsMark(procFile(`${pid}/cmdline`), mark) : isAlive(pid);
}

/** The processes that show the mark, and also `mainClass` if that is given. */
export async function markedProcesses(mark: string, mainClass: string = ''): Promise<number[]> {
  const matches = (commandLine: string): boolean => showsMark(commandLine, mark) && commandLine.includes(mainClass);
  if (LINUX) {
    return readdirSync('/proc')
      .map(Number)
      .filter((pid) => pid > 0 && matches(procFile(`${pid}/cmdline`)));
  }
  const listing = WINDOWS
    ? await powershell(
        `Get-CimInstance Win32_Process -Filter 'Name=''java.exe''' | ` +
          `ForEach-Object { [Console]::WriteLine([string]$_.ProcessId + ' ' + $_.CommandLine) }`,
      )
    : await outputOf('ps', ['-xww', '-o', 'pid=', '-o', 'command=']);
  return listing
    .split('\n')
    .filter(matches)
    .map((line) => parseInt(line, 10));
}

/** Signals a process that `markedProcesses` has just found. Returns whether it ended in time. */
export async function endProcess(pid: number, signal: NodeJS.Signals, seconds: number = 60): Promise<boolean> {
  try {
    process.kill(pid, signal);
  } catch (error) {
    if (codeOf(error) !== 'ESRCH') throw error;
  }
  const deadline = Date.now() + seconds * 1000;
  while (isAlive(pid) && Date.now() < deadline) await sleep(10);
  return !isAlive(pid);
}

export async function killMarked(mark: string, spared: readonly number[] = []): Promise<void> {
  const pids = (await markedProcesses(mark)).filter((pid) => !spared.includes(pid));
  await Promise.all(pids.map((pid) => endProcess(pid, 'SIGKILL')));
}
