import { dirname } from 'node:path';
import { codeOf, DatabaseError, messageOf } from '../common/errors.js';

export interface ServerLocation {
  readonly uri: string;
  readonly database?: string;
  /** Set for the managed server, whose settings are ours to explain. */
  readonly logFile?: string;
  /** Why the password may not be the one that the user meant. It never holds the password. */
  readonly passwordHint?: string;
}

/** Turns a driver error into advice. An error that is not about the server's state is returned as it is. */
export function explainFailure(error: unknown, where: ServerLocation): unknown {
  const advice = adviceFor(codeOf(error), messageOf(error), where);
  return advice === undefined ? error : new DatabaseError(advice, { cause: error });
}

export function moreHeapAdvice(managed: boolean): string {
  return managed
    ? 'Raise DBLP_MEMORY (or unset it), run "dblp db stop", and try again.'
    : 'Raise server.memory.heap.max_size in its neo4j.conf, restart it, and try again.';
}

/** Whether the server's own message says that it failed to write its log, after which it works only once restarted. */
export function isStuck(message: string): boolean {
  return /Could not append transaction|needs to be restarted/.test(message);
}

function adviceFor(code: string, message: string, where: ServerLocation): string | undefined {
  const { uri, database, logFile, passwordHint } = where;
  const server = `Neo4j at ${uri}`;
  const detail = message.split('\n')[0].replace(/\.$/, '');
  if (/Security\.(Unauthorized|AuthenticationRateLimit)$/.test(code)) {
    return logFile === undefined
      ? `${server} refused the user name or password. ${passwordHint ?? 'Check NEO4J_USERNAME and NEO4J_PASSWORD.'}`
      : `${server} refused the stored password. If you changed it, write the new one into the file that "dblp status" names.`;
  }
  if (code.endsWith('Security.CredentialsExpired')) {
    return `${server} wants its initial password changed. Log in once with Neo4j Browser, then set NEO4J_PASSWORD.`;
  }
  if (/Forbidden|ReadOnly|NotALeader/.test(code)) {
    return `${server} does not allow this (${detail}). Use an account and a database that can be written to.`;
  }
  if (code.endsWith('DatabaseNotFound') || /database does not exist/i.test(message)) {
    return `${server} has no database "${database ?? 'neo4j'}". Check NEO4J_DATABASE.`;
  }
  if (/No space left on device|OutOfDiskSpace/i.test(message + code)) {
    return `The disk of ${server} is full${logFile ? ` (see ${logFile})` : ''}. Free some space, restart the server, and run the same command again.`;
  }
  if (isStuck(message)) {
    return logFile === undefined
      ? `${server} could not write to its disk, which is probably full. Free some space there, restart the server, and run the same command again.`
      : `The managed ${server} could not write to ${dirname(dirname(logFile))}, whose disk is probably full. Free some space, then run the same command again.`;
  }
  if (/MemoryPoolOutOfMemory|TransactionOutOfMemory/.test(code) || /memory\.transaction\.\S+ threshold/.test(message)) {
    const setting =
      /\bdb(ms)?\.memory\.transaction\.[\w.]*max/.exec(message)?.[0] ?? 'dbms.memory.transaction.total.max';
    const advice =
      logFile === undefined
        ? `Raise ${setting} in its neo4j.conf, or server.memory.heap.max_size if that is not set. Then restart it, and try again.`
        : moreHeapAdvice(true);
    return `${server} has too little memory for this: it reached its limit for transactions. ${advice}`;
  }
  if (/OutOfMemory|MemoryLimit/.test(code) || /OutOfMemoryError|exceeds current free memory/.test(message)) {
    return `${server} has too little memory for this (${detail}). ${moreHeapAdvice(logFile !== undefined)}`;
  }
  if (/does not support user notification filters/.test(message)) return `${server} is too old. Use 5.17 or later.`;
  if (/Server responded HTTP/.test(message)) {
    return `${uri} is a web port, not a Bolt port. Set NEO4J_URI to the Bolt address, usually on port 7687.`;
  }
  if (/certificate|CERT_|self.signed/i.test(message)) {
    return `The certificate of ${server} is not trusted. Point NODE_EXTRA_CA_CERTS at its authority, or use neo4j+ssc:// for a self-signed one.`;
  }
  if (
    /^(ServiceUnavailable|SessionExpired)$|DatabaseUnavailable$/.test(code) ||
    /acquisition timed out/.test(message)
  ) {
    return logFile === undefined
      ? `${server} cannot be reached, or the connection was lost (${networkCause(message)}). Check that it is running and that NEO4J_URI is right, then run the same command again.`
      : `The managed ${server} stopped answering; ${logFile} may say why. Run the same command again to restart it.`;
  }
  // A procedure that is stopped reports a failure of its own, and only its message gives the cause.
  if (/Transaction\.TransactionTimedOut/.test(code) || /not completed within the (specified )?timeout/.test(message)) {
    return (
      `${server} limits how long a transaction may take, and this step needs longer. Ask its administrator to raise ` +
      'db.transaction.timeout (0 means no limit), or leave NEO4J_URI empty to use the managed server.'
    );
  }
  if (/Transaction\.(Terminated|LockClientStopped)/.test(code)) {
    return `${server} ended a transaction early (${detail}). Run the same command again.`;
  }
  if (code.startsWith('Neo.DatabaseError') || code.startsWith('Neo.TransientError')) {
    return `${server} failed (${detail}). See ${logFile ?? 'its log'}, then run the same command again.`;
  }
  return undefined;
}

function networkCause(message: string): string {
  if (/ECONNREFUSED/.test(message)) return 'nothing is listening there';
  if (/ENOTFOUND|EAI_AGAIN/.test(message)) return 'the host name is unknown';
  if (/TLS|SSL/.test(message)) return 'it may not offer encryption: try without "+s"';
  if (/timed? ?out|establish connection in/i.test(message)) return 'it does not answer';
  return 'the connection was closed; a server that requires encryption needs neo4j+s://';
}
