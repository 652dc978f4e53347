import { existsSync } from 'node:fs';
import type { Session } from '../api/session.js';
import { SAMPLE } from '../api/sources.js';
import { UsageError } from '../common/errors.js';
import type { Settings } from './settings.js';

/** The DBLP inputs of a command: those named, else the usual places, else the sample if that will do. */
export function dblpInputs(
  { reporter }: Session,
  settings: Settings,
  named: readonly string[],
  sample: 'sample' | 'refuse',
): readonly string[] {
  if (named.length > 0) return named;
  const usual = settings.path('DBLP_FILE') ?? ['dblp.xml.gz', 'dblp.xml'].find(existsSync);
  if (usual !== undefined) return [usual];
  if (sample === 'refuse') {
    throw new UsageError(
      'No input was named, and there is no dblp.xml.gz or dblp.xml here. Run "dblp download" to fetch the dump, ' +
        'name a file, or try "dblp run" on the bundled sample.',
    );
  }
  reporter.info(
    'No input was named, so this is the bundled sample, whose people and venues are fictional. "dblp download" fetches the real dump.',
  );
  return [SAMPLE];
}
