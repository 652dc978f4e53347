import { DblpCommand, type Result, type Session } from '../src/cli/base-command.js';
import { flagsFor } from '../src/cli/flags.js';
import { DOWNLOAD_OPTIONS } from '../src/options/download.js';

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
  static override flags = flagsFor(DOWNLOAD_OPTIONS);

  protected async execute(session: Session): Promise<Result> {
    const { download } = await import('../src/api/download.js');
    return download(session, this.optionsOf(DOWNLOAD_OPTIONS), this.settings.path('DBLP_FILE'));
  }
}
