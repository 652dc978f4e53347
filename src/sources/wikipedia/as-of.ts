import { UsageError } from '../../common/errors.js';

const DAY = 86_400_000;
const MOMENT =
  /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

function isOnCalendar(date: string): boolean {
  const time = Date.parse(date);
  // Date.parse rolls 30 February over into March.
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(date);
}

function offsetOf(zone: string = 'Z'): string {
  return /z/i.test(zone) ? 'Z' : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`;
}

/** The last millisecond since 1970 that `--as-of` admits. A date means the end of that day; the default zone is UTC. */
export function parseAsOf(text: string): number {
  const [, date, clock, zone] = MOMENT.exec(text.trim()) ?? [];
  if (date && isOnCalendar(date)) {
    const time = clock ? Date.parse(`${date}T${clock}${offsetOf(zone)}`) : Date.parse(date) + DAY - 1;
    if (!Number.isNaN(time)) return time;
  }
  throw new UsageError(
    `--as-of ${JSON.stringify(text)} is not a date. ` +
      'Give a day such as 2006-01-31, or an instant such as 2006-01-31T09:30:00Z.',
  );
}

/** An instant as the dumps write it. */
export function formatInstant(time: number): string {
  return new Date(time).toISOString().replace(/\.\d+Z$/, 'Z');
}
