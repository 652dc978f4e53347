/** Gives each request a session that only reads, and ends its work at the time limit, or when its reader leaves. */
import type { ServerResponse } from 'node:http';
import { activity, type Activity } from '../api/activity.js';
import { Session } from '../api/session.js';
import { newSharedState } from '../api/shared-state.js';
import { DatabaseError, DblpError, NotReadyError } from '../common/errors.js';
import { silent, type Reporter } from '../common/reporter.js';
import { counted } from '../common/wording.js';
import type { ConnectionSettings } from '../store/connection.js';
import type { SharedState } from '../store/database.js';
import { asDblpError, Loading, Refusal } from './refusal.js';

export interface Call {
  readonly session: Session;
  /** What the command line would print on standard error. */
  readonly warnings: string[];
  readonly notes: string[];
  /** Rejects when the call ends. */
  readonly stopped: Promise<never>;
  /** Cancels whatever still runs, and makes room for another call. */
  end(): Promise<void>;
}

export const MOST_AT_ONCE: number = 8;

export class Calls {
  private readonly shared: SharedState = newSharedState();
  private readonly running: Set<Call> = new Set();
  private asking?: Promise<Activity>;

  constructor(
    private readonly settings: ConnectionSettings,
    private readonly seconds: number,
    private readonly terminal: Reporter,
  ) {}

  /** The call lasts until `response` is closed. */
  begin(response: ServerResponse, onlyText: boolean): Call {
    if (this.running.size >= MOST_AT_ONCE)
      throw new Refusal(429, `The explorer is at work on ${MOST_AT_ONCE} requests already. Try again in a moment.`);
    const controller = new AbortController();
    const { signal } = controller;
    const [warnings, notes]: string[][] = [[], []];
    const reporter = {
      ...silent,
      warn: (text: string) => void warnings.push(text),
      info: (text: string) => void notes.push(text),
    };
    const session = this.session({ reporter, signal, onlyText });
    const stopped = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    stopped.catch(() => undefined);
    const timer = setTimeout(() => {
      controller.abort(this.tooSlow());
      // Its status has been sent, so only a broken connection can tell the reader that the rest is missing.
      if (response.headersSent) response.destroy();
    }, this.seconds * 1000);
    let ending: Promise<void> | undefined;
    const end = async (): Promise<void> => {
      clearTimeout(timer);
      const reason = new Refusal(499, 'The request was cancelled.');
      // Once the session is closed, an abort no longer asks Neo4j for queries to end.
      if (!response.writableFinished) controller.abort(reason);
      await session.close().catch(() => undefined);
      controller.abort(reason);
      this.running.delete(call);
    };
    const call: Call = { session, warnings, notes, stopped, end: () => (ending ??= end()) };
    this.running.add(call);
    response.once('close', () => void call.end());
    return call;
  }

  /** Every open page asks this all the time, so they share one answer, and take no room from the other calls. */
  activity(): Promise<Activity> {
    const ask = async (): Promise<Activity> => {
      const session = this.session({ reporter: silent, signal: AbortSignal.timeout(this.seconds * 1000) });
      try {
        return await activity(session);
      } finally {
        this.asking = undefined;
        await session.close();
      }
    };
    return (this.asking ??= ask().catch(() => ({})));
  }

  /** While another command writes, that is the likely cause, and the usual advice to run it again would be wrong. */
  async explain(error: unknown): Promise<DblpError> {
    const mayBeOfLoad =
      error instanceof NotReadyError || error instanceof DatabaseError || !(error instanceof DblpError);
    const { writer } = mayBeOfLoad ? await this.activity() : {};
    if (writer !== undefined) return new Loading(writer);
    if (!(error instanceof DblpError) && error instanceof Error) this.terminal.debug(error.stack ?? error.message);
    return asDblpError(error);
  }

  async close(): Promise<void> {
    await Promise.all([...this.running].map((call) => call.end()));
    await this.shared.driver.close();
  }

  private session(own: { reporter: Reporter; signal: AbortSignal; onlyText?: boolean }): Session {
    const { settings, shared } = this;
    return new Session({ ...own, connection: () => settings, shared, readOnly: true, withoutFiles: true });
  }

  private tooSlow(): Refusal {
    return new Refusal(
      504,
      `This took over ${counted(this.seconds, 'second')}, and was stopped. Ask for less, or start "dblp serve" with a higher --time-limit.`,
    );
  }
}
