import { Terminal } from './terminal.js';

interface ProcessState {
  readonly terminal: Terminal;
  json: boolean;
  interrupted: boolean;
  /** Set while a JSON document is being written, when an error can no longer be a document of its own. */
  midDocument: boolean;
  /** Set by a command that Ctrl-C is meant to end: what it then says, in place of an error. */
  farewell?: string;
}

/** What a command, the error handler and the interrupt handler share. There is one command to a process. */
export const processState: ProcessState = {
  terminal: new Terminal(),
  json: false,
  interrupted: false,
  midDocument: false,
};
