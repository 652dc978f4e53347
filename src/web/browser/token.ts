/** The token is kept for this origin, port included, so that a new tab has it too. It is void once the explorer stops. */
const STORED_AS = 'token';

/** Where the browser stores nothing, it lasts as long as the page. */
let inMemory: string | null = null;

function keep(token: string): void {
  inMemory = token;
  try {
    localStorage.setItem(STORED_AS, token);
    inMemory = null;
  } catch {
    // It stays in memory.
  }
}

export function authorization(): Record<string, string> {
  try {
    const token = inMemory ?? localStorage.getItem(STORED_AS);
    return token === null ? {} : { Authorization: `Bearer ${token}` };
  } catch {
    return {};
  }
}

/** From the whole address, or the token alone. */
export function keepPasted(text: string): void {
  keep(encodeURIComponent(text.trim().split('token=').at(-1)!));
}

/** Takes the token or the ticket out of the address, so that neither is bookmarked or passed on. Returns whether there was one. */
export async function takeFromAddress(): Promise<boolean> {
  const given = new URLSearchParams(location.hash.slice(1));
  const [token, ticket] = [given.get('token'), given.get('ticket')];
  if (token === null && ticket === null) return false;
  history.replaceState(null, '', location.pathname + location.search);
  if (token !== null) keepPasted(token);
  else {
    const response = await fetch('/ticket', {
      method: 'POST',
      headers: { 'Dblp-Ticket': encodeURIComponent(ticket!) },
    });
    if (response.ok) keep(((await response.json()) as { token: string }).token);
  }
  return true;
}
