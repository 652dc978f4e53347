/** The last sheet of a workbook: what the other sheets show, and how to make them again. */
import { ABOUT_SHEET } from '../common/about-sheet.js';
import { HOW_TO_REPEAT, NO_CHECKSUM, type Provenance } from '../results/provenance.js';
import { capitalised } from './cells.js';
import type { WorkbookSheet } from './formats/workbook.js';

export interface About {
  readonly title?: string;
  readonly notes: readonly string[];
  readonly provenance: Provenance;
}

export function aboutSheet({ title, notes, provenance }: About): WorkbookSheet {
  const { version, commands, files, limits } = provenance;
  return {
    name: ABOUT_SHEET.name,
    rows: [
      ...(title === undefined ? [] : [['Title', title]]),
      ...notes.map((note) => ['Note', note]),
      [ABOUT_SHEET.versionLabel, `dblp ${version}`],
      ['To repeat', [HOW_TO_REPEAT, ...limits].join(' ')],
      ...commands.map((command) => ['Command', command]),
      ...files.map(({ role, path, md5 }) => [capitalised(role), path, md5 === null ? NO_CHECKSUM : `MD5 ${md5}`]),
    ],
  };
}
