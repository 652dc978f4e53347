import { Flags } from '@oclif/core';
import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { rosterFlags } from '../src/cli/flags/common.js';

export default class Download extends DblpCommand<typeof Download> {
  static override summary = "Fetch dblp's newest monthly release, or the person pages of a roster.";
  static override description =
    'The release comes from Dagstuhl\'s archive, is about 1.1 GB, and goes where "dblp load" looks for it. It is checked against the published checksum, and not fetched if the copy is current. A download that stopped continues from there. HTTPS_PROXY, HTTP_PROXY and NO_PROXY are honoured.';
  static override examples = [
    'dblp download',
    'dblp download --release 2026-10 --out dblp-2026-10.xml.gz',
    'dblp download --mirror https://mirror.example.org/dblp/xml',
    'dblp download --roster pids.txt',
  ];
  static override flags = {
    release: Flags.string({ summary: 'The month of the release to fetch. Default: the newest.', helpValue: 'YYYY-MM' }),
    mirror: Flags.string({
      summary: "The folder that holds YYYY/dblp-YYYY-MM-DD.xml.gz. Default: Dagstuhl's archive.",
      helpValue: 'URL',
    }),
    url: Flags.string({
      summary: 'The address of one file, in place of a release. With --roster, the root of the site.',
      helpValue: 'URL',
    }),
    out: Flags.string({
      summary: 'Where to save. Default: DBLP_FILE, else dblp.xml.gz; with --roster, the folder dblp-pages.',
      helpValue: 'PATH',
    }),
    ...rosterFlags('Fetch only the person pages of the pids in this roster.', undefined, true),
    refresh: Flags.boolean({ summary: 'Fetch again the pages that are over a day old.' }),
  };

  protected async execute(session: Session): Promise<Result> {
    const { download } = await import('../src/api/download.js');
    return download(session, this.options, this.settings.path('DBLP_FILE'));
  }
}
