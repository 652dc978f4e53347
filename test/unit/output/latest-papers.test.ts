import { expect, test } from 'vitest';
import { backgroundLines } from '../../../src/results/background-lines.js';
import { chooseLatest, type RecentPaper } from '../../../src/results/papers/latest.js';

function paper(title: string, year: number | null, venue: string, more: Partial<RecentPaper> = {}): RecentPaper {
  const key = `journals/${venue.toLowerCase()}/${title}`;
  return { key, title, year, venue, type: 'article', publishedIn: null, withdrawn: false, ...more };
}

function linesOf(recent: RecentPaper[], later = 0): readonly string[] {
  const nothing = { affiliations: [], awards: [], activeYears: null, collaborators: [], mainVenues: [] };
  return backgroundLines({ ...nothing, ...chooseLatest(recent, later) }).flatMap(([, lines]) => lines);
}

test('the first line says what the five were chosen from', () => {
  const recent = [...'ABCDE'].map((title) => paper(title, 2025, 'VLDB'));
  expect(linesOf([...recent, paper('Y', 2025, 'CoRR'), paper('Z', 2025, 'ICDE'), paper('Old', 2024, 'ICDE')])).toEqual([
    '5 of 7 from 2025. Within a year they are the first in the alphabet.',
    ...['2025 A (VLDB)', '2025 B (VLDB)', '2025 C (VLDB)', '2025 D (VLDB)', '2025 E (VLDB)'],
  ]);
});

test('a preprint gives way to its twin, also to one of another year', () => {
  const recent = [paper('Deep Nets!', 2025, 'CoRR'), paper('Alone', 2025, 'CoRR'), paper('Déep nets.', 2024, 'AI')];
  expect(linesOf(recent)).toEqual([
    '2 of 3 from 2024 to 2025, counting 1 preprint of a published paper.',
    ...['2025 Alone (CoRR)', '2024 Déep nets. (AI)'],
  ]);
});

test.each([{ withdrawn: true }, { type: 'phdthesis' }])('a paper with %j is no twin', (more) => {
  expect(chooseLatest([paper('A', 2025, 'CoRR'), paper('A', 2025, 'AI', more)], 0).latestPapers).toHaveLength(2);
});

test("proceedings that dblp files under arXiv's keys are no preprints", () => {
  const recent = [paper('A', 2025, 'CoRR', { publishedIn: 'GandALF' }), paper('A', 2025, 'AI')];
  expect(chooseLatest(recent, 0).latestPapers).toHaveLength(2);
});

test("papers without a year, and those after the ranking's years, are said to be so", () => {
  expect(linesOf([paper('A', 2020, 'AI'), paper('B', null, 'AI')], 3)[0]).toBe(
    "2 of 2 from 2020 or of unknown year. The ranking's years leave out 3 later papers.",
  );
  expect(linesOf([])).toEqual([]);
});
