/** A command's result as an HTTP response: its JSON document, or its output as a file to save. */
import { randomUUID } from 'node:crypto';
import type { Result } from '../api/result.js';
import type { Session } from '../api/session.js';
import type { DblpError } from '../common/errors.js';
import { printableJson } from '../common/printable.js';
import { EXTENSIONS } from '../options/formats.js';
import { jsonDocument } from '../output/json.js';
import type { Printed } from '../output/table.js';
import type { Call } from './calls.js';
import { COMMANDS, type CommandName, type ResultOf } from './commands.js';
import { mayPass, statusOf } from './refusal.js';

const JSON_TYPE = 'application/json; charset=utf-8';
/** A failure before so many bytes still gets its status. After them, it breaks the connection. */
const HELD_BACK = 1 << 20;

export function runCommand<Name extends CommandName>(
  command: Name,
  { session, stopped }: Call,
  options: object,
): Promise<ResultOf<Name>> {
  const job = COMMANDS[command].job as (session: Session, options: object) => Promise<Result>;
  return Promise.race([job(session, options) as Promise<ResultOf<Name>>, stopped]);
}

export async function documentResponse(command: CommandName, call: Call, options: object): Promise<Response> {
  const { document } = await runCommand(command, call, options);
  return new Response(await bodyOf(jsonDocument(document, call.warnings), call), {
    headers: { 'Content-Type': JSON_TYPE },
  });
}

/** For the explorer's script. A file has no place for warnings, so the two go as the fields of a form. */
export async function fileResponse(command: CommandName, call: Call, options: object): Promise<Response> {
  const { text = [] } = await runCommand(command, call, options);
  const { format = 'table' }: { format?: keyof typeof EXTENSIONS } = options;
  const boundary = randomUUID();
  const field = (names: string): string => `--${boundary}\r\nContent-Disposition: form-data; ${names}\r\n\r\n`;
  async function* form(): AsyncGenerator<string | Uint8Array> {
    yield field(`name="file"; filename=".${EXTENSIONS[format]}"`);
    yield* text;
    yield `\r\n${field('name="warnings"')}${JSON.stringify(call.warnings)}\r\n--${boundary}--\r\n`;
  }
  const headers = { 'Content-Type': `multipart/form-data; boundary=${boundary}` };
  return new Response(await bodyOf(form(), call), { headers });
}

export function errorResponse(error: DblpError, warnings: readonly string[] = []): Response {
  const { name, message, exitCode, details } = error;
  const document = { error: { name, message, exitCode, ...details }, warnings };
  return failedResponse(error, `${printableJson(document, 2)}\n`, JSON_TYPE);
}

export function failedResponse(error: DblpError, body: string, type: string): Response {
  const status = statusOf(error);
  const headers = {
    'Content-Type': type,
    ...(mayPass(error) && { 'Retry-After': '2' }),
    ...(status === 401 && { 'WWW-Authenticate': 'Bearer' }),
  };
  return new Response(body, { status, headers });
}

/** A long one is read from the database only as fast as its reader takes it. */
async function bodyOf(
  pieces: Printed,
  { stopped }: Call,
): Promise<Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array>> {
  const iterator = (async function* () {
    for await (const piece of pieces) yield Buffer.from(piece);
  })();
  // This closes the query of a reader who has left.
  stopped.catch(() => iterator.return().catch(() => undefined));
  const held: Buffer[] = [];
  for (let size = 0; size < HELD_BACK; size += held.at(-1)!.length) {
    const next = await iterator.next();
    if (next.done) return Buffer.concat(held);
    held.push(next.value);
  }
  return new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.concat(held.splice(0))),
    async pull(controller) {
      const next = await iterator.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
}
