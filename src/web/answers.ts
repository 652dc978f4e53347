/** A command's result as an HTTP response: its JSON document, or its output as a file to save. */
import { randomUUID } from 'node:crypto';
import type { Result } from '../api/result.js';
import type { Session } from '../api/session.js';
import type { DblpError } from '../common/errors.js';
import { EXTENSIONS } from '../options/formats.js';
import { errorDocument, jsonDocument } from '../output/json.js';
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
  return responseOf(jsonDocument(document, call.warnings), JSON_TYPE, call);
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
  return responseOf(form(), `multipart/form-data; boundary=${boundary}`, call);
}

export function errorResponse(error: DblpError, warnings: readonly string[] = []): Response {
  return failedResponse(error, errorDocument(error, warnings), JSON_TYPE);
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
async function responseOf(pieces: Printed, type: string, { stopped }: Call): Promise<Response> {
  const headers = { 'Content-Type': type };
  const iterator = (async function* () {
    for await (const piece of pieces) yield Buffer.from(piece);
  })();
  // This closes the query of a reader who has left, or who asked only for the headers.
  stopped.catch(() => iterator.return().catch(() => undefined));
  const held: Buffer[] = [];
  for (let size = 0; size < HELD_BACK; size += held.at(-1)!.length) {
    const next = await iterator.next();
    if (next.done) return new Response(Buffer.concat(held), { headers });
    held.push(next.value);
  }
  const rest = new ReadableStream<Uint8Array>({
    start: (controller) => controller.enqueue(Buffer.concat(held.splice(0))),
    async pull(controller) {
      const next = await iterator.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
  // Without this header, Hono would send a stream that fails at once as if it were whole.
  return new Response(rest, { headers: { ...headers, 'Transfer-Encoding': 'chunked' } });
}
