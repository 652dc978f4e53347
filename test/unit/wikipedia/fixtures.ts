import { expect } from 'vitest';
import { readWikipedia } from '../../../src/sources/wikipedia/read-wikipedia.js';
import { plainGraph } from '../../support/plain-graph.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';

export const day = (n: number) => `2005-03-${String(n).padStart(2, '0')}T12:00:00Z`;

export function record(title: string, links: string[] = [], id = 1, time = day(1)) {
  return [
    `REVISION 7 ${id} ${title} ${time} Editor 42`,
    'CATEGORY Not_a_link',
    'IMAGE',
    ['MAIN', ...links].join(' '),
    ...['TALK Not_a_link', 'USER', 'USER_TALK', 'OTHER De:Not_a_link', 'EXTERNAL', 'TEMPLATE'],
    'COMMENT MAIN REVISION TEXTDATA',
    'MINOR 0',
    'TEXTDATA 120',
    '\n',
  ].join('\n');
}

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export function revision(text: string, id = 1, time = day(1)) {
  return `<revision><id>${id}</id><timestamp>${time}</timestamp><contributor><id>${99 - id}</id></contributor>
<comment>[[Not a link]]</comment><text xml:space="preserve">${escaped(text)}</text></revision>\n`;
}

export const pageOf = (title: string, inner: string, namespace = 0) =>
  `<page><title>${escaped(title)}</title><ns>${namespace}</ns><id>5</id>\n${inner}</page>\n`;

export const page = (title: string, text: string, namespace = 0) => pageOf(title, revision(text), namespace);

export const dump = (pages: string[], letterCase = 'first-letter') => `<mediawiki xml:lang="de">
<siteinfo><case>${letterCase}</case><namespaces><namespace key="0" case="${letterCase}"/>
<namespace key="2">Benutzer</namespace><namespace key="14">Kategorie</namespace></namespaces></siteinfo>
${pages.join('')}</mediawiki>\n`;

/** Call it at the top level. */
export function reader() {
  const files = scratch();
  async function readPaths(paths: string[], options = {}) {
    const reporter = recorder();
    const { graph, summary } = await readWikipedia(paths, options, reporter);
    const plain = plainGraph(graph);
    const [titles, links] = [plain.articles, plain.links].map((table) => Object.keys(table).sort());
    return { ...summary, plain, titles, links, warnings: reporter.warnings, notes: reporter.notes };
  }
  const read = (content: string | Uint8Array, options = {}) => readPaths([files.write('input', content)], options);
  return { files, read, readPaths };
}

export const refusal = (exitCode: number, message: RegExp) => ({ exitCode, message: expect.stringMatching(message) });
