/** One request for a view: what it asks, and the commands that answer it. */
import type { Session } from '../../api/session.js';
import type { DblpError } from '../../common/errors.js';
import { html, type Markup } from '../../output/html/markup.js';
import { commandOf } from '../../results/provenance.js';
import { runCommand } from '../answers.js';
import type { Call } from '../calls.js';
import { COMMANDS, pathOf, type CommandName, type ResultOf } from '../commands.js';
import { optionsFor } from '../request-options.js';
import type { Uploads } from '../uploads.js';
import { address, queryOf, type Parameters } from './addresses.js';
import { failure } from './failure.js';
import type { Shown } from './frame.js';

export type View = (visit: Visit) => Promise<Shown>;

/** A file that a command gives. */
export interface Download {
  /** Of its button. */
  readonly label: string;
  readonly format: string;
  /** Of the file, without its ending. */
  readonly name: string;
}

export class Visit {
  constructor(
    private readonly url: URL,
    private readonly call: Call,
    readonly uploads: Uploads,
    private readonly explain: (error: unknown) => Promise<DblpError>,
  ) {}

  get session(): Session {
    return this.call.session;
  }

  /** What the commands have said so far. */
  get remarks(): Pick<Call, 'warnings' | 'notes'> {
    return this.call;
  }

  /** A form sends its empty fields too. They count as not given. */
  get(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  /** Radio buttons need a name for each group, so `choose.3` counts as `choose`. */
  all(name: string): string[] {
    return [...this.url.searchParams].flatMap(([own, value]) =>
      own.split('.')[0] === name && value.trim() ? value : [],
    );
  }

  /** A place in a list, from 1. */
  place(name: string): number {
    const place = Math.floor(Number(this.get(name)));
    return Number.isSafeInteger(place) && place > 1 ? place : 1;
  }

  /** The address of this view, or of one that differs in these parameters. */
  here(changes: Parameters = {}): string {
    const names = [...this.url.searchParams.keys()].map((name) => name.split('.')[0]);
    const own = Object.fromEntries(names.map((name) => [name, this.all(name)]));
    return address(`/${this.url.pathname.replace(/^\/+/, '')}`, { ...own, ...changes });
  }

  /** A view has no more rights than a request to the API, since its parameters take the same way. */
  async ask<Name extends CommandName>(command: Name, parameters: Parameters): Promise<ResultOf<Name>> {
    return runCommand(command, this.call, optionsFor(command, queryOf(parameters), this.uploads));
  }

  /** A part of a view that fails says why in its place, and the rest stays. */
  async attempt<Made>(make: () => Promise<Made>, instead: (why: Markup) => Made | Promise<Made>): Promise<Made> {
    try {
      return await make();
    } catch (error) {
      return instead(failure(await this.explain(error)));
    }
  }

  orWhyNot(make: () => Promise<Markup>): Promise<Markup> {
    return this.attempt(make, (why) => why);
  }

  /** A button that saves what a command gives, and that command. */
  download(command: CommandName, parameters: Parameters, { label, format, name }: Download): Markup {
    const query = { ...parameters, format };
    const options = optionsFor(command, queryOf(query), this.uploads);
    const line = commandOf('dblp', { command, declared: COMMANDS[command].declared, options });
    return html`<div class="tools">
      <button
        type="button"
        class="action"
        data-download="${address(`/files/${pathOf(command)}`, query)}"
        data-name="${name}"
      >
        ${label}
      </button>
      <details>
        <summary>The command</summary>
        <code class="command">${line}</code>
      </details>
      <div class="outcome" role="status"></div>
    </div>`;
  }

  /** The same for a table. */
  csv(command: CommandName, parameters: Parameters, name: string, label: string = 'Save CSV'): Markup {
    return this.download(command, parameters, { label, format: 'csv', name });
  }
}
