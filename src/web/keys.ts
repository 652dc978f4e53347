import { hash, randomBytes, timingSafeEqual } from 'node:crypto';

const TICKET_MS = 120_000;

const newSecret = (): string => randomBytes(32).toString('base64url');

function isSame(given: string, secret: string): boolean {
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', secret, 'buffer'));
}

/** What lets a client in: the token of this start, or a ticket that is exchanged for it once. */
export class Keys {
  readonly token: string = newSecret();
  private ticket?: { readonly secret: string; readonly until: number };

  admits(authorization: string = ''): boolean {
    return isSame(authorization.replace(/^bearer /i, 'Bearer '), `Bearer ${this.token}`);
  }

  newTicket(): string {
    return (this.ticket = { secret: newSecret(), until: Date.now() + TICKET_MS }).secret;
  }

  redeem(given: string): string | undefined {
    const { ticket } = this;
    if (ticket === undefined || Date.now() > ticket.until || !isSame(given, ticket.secret)) return undefined;
    this.ticket = undefined;
    return this.token;
  }
}
