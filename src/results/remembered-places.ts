/** Finding places counts everyone above them, so a command that needs the same ones twice keeps them. */
import type { OpenRanking, Place } from './reader.js';

/** The same ranking, in which each author's place among everyone is read once, in its periods too. */
export function rememberingPlaces(open: OpenRanking): OpenRanking {
  const known = new Map<string, Place | undefined>();
  const places: OpenRanking['reader']['places'] = async (kind, keys, search) => {
    if (kind.role !== 'subjects' || search.field !== undefined || search.disambiguation)
      return open.reader.places(kind, keys, search);
    const missing = keys.filter((key) => !known.has(key));
    const found = missing.length > 0 ? await open.reader.places(kind, missing, search) : undefined;
    for (const key of missing) known.set(key, found!.get(key));
    return new Map(keys.flatMap((key) => (known.get(key) ? [[key, known.get(key)!]] : [])));
  };
  return { ...open, periods: open.periods?.map(rememberingPlaces), reader: { ...open.reader, places } };
}
