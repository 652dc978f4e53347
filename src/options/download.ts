import { ROSTER, ROSTER_AFFILIATION } from './common.js';
import type { Declarations } from './option.js';
import { anyText, yesOrNo } from './values.js';

export const DOWNLOAD_OPTIONS = {
  release: {
    type: anyText,
    placeholder: 'YYYY-MM',
    help: 'The month of the release to fetch.',
    defaultHelp: 'the newest',
  },
  mirror: {
    type: anyText,
    placeholder: 'URL',
    help: 'The folder that holds YYYY/dblp-YYYY-MM-DD.xml.gz.',
    defaultHelp: "Dagstuhl's archive",
  },
  url: {
    type: anyText,
    placeholder: 'URL',
    help: 'The address of one file, in place of a release. With --roster, the root of the site.',
  },
  out: {
    type: anyText,
    placeholder: 'PATH',
    help: 'Where to save.',
    defaultHelp: 'DBLP_FILE, else dblp.xml.gz; with --roster, the folder dblp-pages',
  },
  roster: { ...ROSTER, help: 'Fetch only the person pages of the pids in this roster.' },
  affiliation: ROSTER_AFFILIATION,
  refresh: { type: yesOrNo, help: 'Fetch again the pages that are over a day old.' },
} satisfies Declarations;
