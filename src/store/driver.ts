/** Makes the drivers of a database, and lets the calls of a long-running program share one. */
import neo4j, { type Config, type Driver } from 'neo4j-driver';
import { DatabaseError } from '../common/errors.js';
import type { ServerLocation } from './failures.js';

export interface Address extends ServerLocation {
  readonly username: string;
  readonly password?: string;
}

const CONNECT_MS = 5000;
const RETRY_MS = 15_000;

/** Integers come back as plain numbers, or from an `exact` driver as `bigint`. */
export function newDriver({ uri, username, password }: Address, exact: boolean = false): Driver {
  checkUri(uri);
  const login = password === undefined ? undefined : neo4j.auth.basic(username, password);
  const config: Config = {
    telemetryDisabled: true,
    connectionTimeout: CONNECT_MS,
    connectionAcquisitionTimeout: 3 * CONNECT_MS,
    maxTransactionRetryTime: RETRY_MS,
    notificationFilter: { minimumSeverityLevel: 'OFF' },
  };
  return neo4j.driver(uri, login, { ...config, ...(exact ? { useBigInt: true } : { disableLosslessIntegers: true }) });
}

/** Keeps its connections open between calls. A load or a reset may give the managed server another port or password. */
export class SharedDriver {
  private current?: { readonly address: string; readonly driver: Driver };

  to(address: Address): Driver {
    const wanted = JSON.stringify([address.uri, address.username, address.password]);
    if (this.current?.address !== wanted) {
      void this.close();
      this.current = { address: wanted, driver: newDriver(address) };
    }
    return this.current.driver;
  }

  async close(): Promise<void> {
    const { current } = this;
    this.current = undefined;
    await current?.driver.close().catch(() => undefined);
  }
}

/** The URI is not repeated until it is known to hold no password. */
function checkUri(uri: string): void {
  if (uri.includes('@')) {
    throw new DatabaseError('NEO4J_URI holds a user name or password. Move them to NEO4J_USERNAME and NEO4J_PASSWORD.');
  }
  if (/^https?:/i.test(uri)) {
    throw new DatabaseError(
      'NEO4J_URI is a web address, such as that of Neo4j Browser. Set it to the Bolt address, such as bolt://localhost:7687.',
    );
  }
  if (!/^(bolt|neo4j)(\+s|\+ssc)?:\/\/[^\s/?]+\/?$|^neo4j(\+s|\+ssc)?:\/\/[^\s/?]+\/?\?[\w=&-]+$/.test(uri)) {
    throw new DatabaseError(
      'NEO4J_URI is not a Neo4j address. Write it as bolt://HOST:PORT or neo4j+s://HOST, or leave it empty to use the managed server.',
    );
  }
}
