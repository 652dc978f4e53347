import { stoppedBy, type Reporter } from '../common/reporter.js';
import type { ManagedServer } from '../server/managed-server.js';
import type { Connection, ConnectionSettings } from '../store/connection.js';
import type { Access } from '../store/database.js';
import type { Writer } from '../store/writer.js';

/** What the caller of a job provides: the command line, or a program that uses the library. */
export interface Caller extends Access {
  readonly reporter: Reporter;
  /** Where the database is. It is asked only by a job that needs one. */
  connection(): ConnectionSettings;
  /** Asks a yes-or-no question. Without it, every answer is no. */
  confirm?(question: string): Promise<boolean>;
  /** The width of the terminal, if the text of a result goes to one. */
  readonly width?: number;
  /** Set if only the text of a result is read, so that a job need not work for its document. */
  readonly onlyText?: boolean;
  /** Set if the caller may name no file, so that `compare` can only mean a stored ranking. */
  readonly withoutFiles?: boolean;
}

/** The first argument of every job: who is told of its progress, and its one connection to the database. */
export class Session {
  readonly reporter: Reporter;
  readonly width?: number;
  readonly onlyText?: boolean;
  readonly withoutFiles?: boolean;
  /** Set once a job has asked for the database. */
  connection?: Connection;

  constructor(private readonly caller: Caller) {
    this.reporter = caller.signal ? stoppedBy(caller.reporter, caller.signal) : caller.reporter;
    this.width = caller.width;
    this.onlyText = caller.onlyText;
    this.withoutFiles = caller.withoutFiles;
  }

  async confirm(question: string): Promise<boolean> {
    return (await this.caller.confirm?.(question)) ?? false;
  }

  connect(): Promise<Connection> {
    return this.connectTo(this.caller.connection());
  }

  /** Runs `work` as the database's only writer. `job` is what a rival is told to wait for. */
  async asWriter<T>(job: string, work: (writer: Writer) => Promise<T>): Promise<T> {
    const { Writer } = await import('../store/writer.js');
    return Writer.run(await this.connect(), job, work);
  }

  /** The managed server, even where the settings send the other jobs elsewhere. */
  async managedServer(): Promise<ManagedServer> {
    const { uri, ...settings } = this.caller.connection();
    if (uri) {
      this.reporter.warn(
        'NEO4J_URI is set, so the other commands use that server. This one acts on the managed server.',
      );
    }
    return (await this.connectTo(settings)).managed!;
  }

  async close(): Promise<void> {
    await this.connection?.close();
  }

  private async connectTo(settings: ConnectionSettings): Promise<Connection> {
    // The driver takes long to import, and many commands do not need it.
    const { Connection } = await import('../store/connection.js');
    const { readOnly, signal, shared } = this.caller;
    return (this.connection ??= new Connection(settings, this.reporter, { readOnly, signal, shared }));
  }
}
