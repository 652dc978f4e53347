/** Standard output: the results, and nothing else. */
import { codeOf, DblpError, messageOf } from '../common/errors.js';
import type { Printed } from '../output/table.js';

/** Writes as fast as the reader reads, and stops quietly when it has closed the pipe. */
export async function print(text: Printed): Promise<void> {
  for await (const piece of text) {
    const error = await new Promise((written) => process.stdout.write(piece, written));
    if (['EPIPE', 'ERR_STREAM_DESTROYED'].includes(codeOf(error))) return;
    if (error) throw new DblpError(`The output could not be written (${messageOf(error)}). Check where it is sent.`);
  }
}

export async function drain(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) await new Promise((written) => stream.write('', written));
}
