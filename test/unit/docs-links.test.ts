import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';

const MANUAL = readdirSync(packagePath('docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const PAGES = ['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md', ...MANUAL];

/** A page without its fenced code, where `#` starts a comment and not a heading. */
const proseOf = (path: string) => readFileSync(path, 'utf8').replace(/^```.*?^```/gms, '');

/** The anchors that GitHub gives a page's headings. One that is repeated gets a number. */
function anchorsOf(path: string): string[] {
  const plain = [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return plain.map((anchor, at) => {
    const earlier = plain.slice(0, at).filter((one) => one === anchor).length;
    return earlier === 0 ? anchor : `${anchor}-${earlier}`;
  });
}

function relativeLinksOf(page: string): string[] {
  const links = [...proseOf(packagePath(page)).matchAll(/\]\(([^()\s]+)\)/g)].map(([, link]) => link);
  return links.filter((link) => !/^[a-z]+:/.test(link));
}

function resolves(page: string, link: string): boolean {
  const [file, anchor] = link.split('#');
  const target = file === '' ? packagePath(page) : resolve(dirname(packagePath(page)), file);
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.each(PAGES)('every relative link in %s leads to a file and a heading that exist', (page) => {
  expect(relativeLinksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test('the README links to every page of the manual', () => {
  expect(relativeLinksOf('README.md')).toEqual(expect.arrayContaining(MANUAL));
});
