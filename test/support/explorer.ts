/** A small bibliography with all that the explorer shows, and the means to start and ask an explorer. */
import { once } from 'node:events';
import { request } from 'node:http';
import { createInterface } from 'node:readline';
import { personRecord, seeded } from './corpus.js';
import { affiliationNote, personWithNotes, titledXml, type TitledPaper } from './titled-corpus.js';

/** It would run, or change the page, wherever it was taken for markup. */
export const HOSTILE = `Eve <img src=x onerror=alert(1)></script> style="--x Evil`;
export const PERIODS = ['2000-2004', '2005-2009'];

const random = seeded(11);
const skewed = (size: number) => Math.floor(random() ** 2 * size);
const TOPICS = {
  Fern: ['graph', 'sketch', 'stream'],
  Moss: ['proof', 'logic', 'types'],
  Reed: ['cache', 'kernel', 'disk'],
};
const syllable = (at: number) => ['ba', 'ke', 'li', 'mo', 'nu', 'ra', 'si', 'to'][at % 8];
/** Each subject has its own people, such as `Fern Obake`. */
export const nameOf = (subject: string, at: number) => `${subject} O${syllable(at >> 3)}${syllable(at)}`;

const paper = (key: string, authors: string[], venue = 'Fern Letters', title = `A note, ${key}.`) => ({
  key,
  authors,
  venue,
  title,
  year: 2008,
});

export const PAPERS: TitledPaper[] = [
  ...Object.entries(TOPICS).flatMap(([subject, words]) =>
    Array.from({ length: 180 }, (_, at) => ({
      key: `${subject}/${at}`,
      authors: [...new Set(Array.from({ length: 3 }, () => nameOf(subject, skewed(60))))],
      venue: `${subject} ${['Letters', 'Review', 'Days'][at % 3]}`,
      title: `On ${words[at % 3]} ${words[skewed(3)]} number ${at}.`,
      year: at % 30 === 0 ? undefined : 2000 + Math.floor(random() * 10),
      doi: `10.1000/${subject}${at}`,
    })),
  ),
  paper('bridge/1', ['Ann Lee 0001', 'Fern Obaba'], 'Fern Letters', 'The first bridge.'),
  { ...paper('bridge/2', ['Ann Lee 0001', 'Moss Obaba'], 'Moss Letters', 'The second bridge.'), year: 2003 },
  paper('namesake', ['Ann Lee 0002', 'Reed Obaba'], 'Reed Days'),
  paper('pooled', ['Ann Lee', 'Reed Obake'], 'Reed Days'),
  paper('hostile', [HOSTILE, 'Fern Obaba'], 'Fern Letters', 'A &lt;script&gt;alert(1)&lt;/script&gt; title.'),
];

export const EXPLORER_XML = titledXml(
  PAPERS,
  personRecord('10/0', ['Ann Lee'], 'publtype="disambiguation"'),
  personWithNotes('10/1', ['Ann Lee 0001'], affiliationNote('Erewhon University')),
  personWithNotes('10/2', ['Ann Lee 0002'], affiliationNote('Utopia College')),
  personRecord('20/1', ['Fern Obaba']),
);

/** `started` is a command line that runs `dblp serve --json`. */
export async function explorerOf(started) {
  const failed = started.done.then(({ stdout, stderr }) => Promise.reject(new Error(stdout + stderr)));
  const [line] = await Promise.race([once(createInterface(started.child.stdout), 'line'), failed]);
  const { url, token, link } = line === '{' ? await failed : JSON.parse(line);
  const headers = { Authorization: `Bearer ${token}` };

  /** With Node's own client, which lets a test set any header. */
  const open = (path: string, options = {}) => request(url, { path, agent: false, headers, ...options });
  const send = async (path: string, options = {}, body?: string | Uint8Array) => {
    const [response] = await once(open(path, options).end(body), 'response');
    const text = Buffer.concat(await response.toArray()).toString();
    const isJson = text !== '' && response.headers['content-type']?.includes('json');
    return {
      status: response.statusCode,
      headers: response.headers,
      text,
      json: isJson ? JSON.parse(text) : undefined,
    };
  };
  const upload = async (name: string, content: string | Uint8Array) =>
    (await send(`/lists?name=${encodeURIComponent(name)}`, { method: 'POST' }, content)).json.id;
  const stop = () => (started.child.kill('SIGINT'), started.done);
  failed.catch(() => undefined);
  return { url, token, link, headers, open, send, upload, stop };
}

export const SERVE = ['serve', '--port', '0', '--no-open', '--json'];
