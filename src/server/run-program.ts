import { spawn, type SpawnOptions } from 'node:child_process';
import { createInterface } from 'node:readline';

export interface Outcome {
  /** Null if the program was killed or could not be started. */
  readonly code: number | null;
  /** The last lines of both its streams. */
  readonly output: string;
}

const KEPT_LINES = 400;

/** Runs a program to its end, however it ends. */
export function runProgram(
  program: string,
  args: readonly string[],
  { input: stdin, ...options }: SpawnOptions & { readonly input?: number },
  onLine?: (line: string) => void,
): Promise<Outcome> {
  return new Promise((resolve) => {
    const lines: string[] = [];
    const child = spawn(program, args, { ...options, stdio: [stdin ?? 'ignore', 'pipe', 'pipe'], windowsHide: true });
    for (const input of [child.stdout!, child.stderr!]) {
      createInterface({ input }).on('line', (line) => {
        if (lines.push(line) > KEPT_LINES) lines.shift();
        onLine?.(line);
      });
    }
    child.on('error', (error) => resolve({ code: null, output: error.message }));
    child.on('close', (code) => resolve({ code, output: lines.join('\n') }));
  });
}
