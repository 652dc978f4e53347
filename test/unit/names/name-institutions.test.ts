import fc from 'fast-check';
import { expect, test } from 'vitest';
import { institutionsOf } from '../../../src/names/name-institutions.js';

/** Each name, with the texts that must get it and no other. */
const INSTITUTIONS: Record<string, string[]> = {
  'Tsinghua University': [
    'Tsinghua University, Department of Computer Science, Beijing, China',
    'Tsinghua University, TNList / State Key Lab of Networks, Beijing, P.R. China',
    'School of Software, Tsinghua University',
    'Tsinghua Univ., China',
  ],
  'University of California, Irvine': [
    'University of California, Irvine, CA, USA',
    'University of California, Irvine',
    'UC Irvine',
  ],
  'Univ. of California - Berkeley': ['University of California at Berkeley, EECS Department, CA, USA'],
  'University of California': ['University of California, USA'],
  'IIT Bombay': ['IIT Bombay', 'Indian Institute of Technology, Bombay, Mumbai, India'],
  'Indian Institute of Technology, Kanpur': ['Indian Institute of Technology, Kanpur, India'],
  'Northeastern University, Boston': ['Northeastern University, Boston, MA, USA'],
  'Northeastern University, Shenyang': ['Northeastern University, Software College, Shenyang, China'],
  'Northeastern University': ['Northeastern University'],
  'Rutgers University, Newark': ['Rutgers University, Newark, New Jersey, USA'],
  'Rutgers University, Camden': ['Rutgers University, Camden, New Jersey, USA'],
  'Rutgers University, New Jersey': ['Rutgers University, New Jersey, USA'],
  'Newcastle University, UK': ['Newcastle University, UK', 'Newcastle University, School of Computing, UK'],
  'Newcastle University, Australia': ['Newcastle University, Australia'],
  'Nanjing University': ['Nanjing University, Nanjing, China', 'Nanjing University, Jiangsu, China'],
  'Nanjing University of Science and Technology': [
    'Nanjing University of Science and Technology, Nanjing, Jiangsu, China',
    'Nanjing University of Science and Technology, China',
    'Nanjing University of Science & Technology',
  ],
  'Nanjing University of Science and Technology, Wuxi': ['Nanjing University of Science and Technology, Wuxi, China'],
  'University of Texas at Dallas': ['University of Texas at Dallas, Richardson, TX, USA'],
  'University of Texas, Southwestern Medical Center': ['University of Texas, Southwestern Medical Center, Dallas, TX'],
  'Chinese Academy of Sciences': [
    'Institute of Automation, Chinese Academy of Sciences, Beijing, China',
    'Chinese Academy of Sciences, Hefei, China',
  ],
  Google: ['Google, Mountain View, CA, USA', 'Google, Zurich, Switzerland', 'Google Inc.'],
  'NTU, Singapore': ['NTU, Singapore'],
  'NTU, Taipei': ['NTU, Taipei, Taiwan'],
  KAIST: ['School of Computing, KAIST'],
  'Robotics Lab, MIT': ['Robotics Lab, MIT'],
  'Robotics Lab, CMU': ['Robotics Lab, CMU'],
};
const EXPECTED = new Map(Object.entries(INSTITUTIONS).flatMap(([name, texts]) => texts.map((text) => [text, [name]])));
const TEXTS = [...EXPECTED.keys()];

test('departments join, campuses and namesakes stay apart, and the order of the texts changes nothing', () => {
  const preferred = ['Univ. of California - Berkeley', 'University of California', 'Rice University'];
  fc.assert(
    fc.property(fc.shuffledSubarray(TEXTS, { minLength: TEXTS.length }), (texts) => {
      expect(institutionsOf(texts, preferred)).toEqual(EXPECTED);
    }),
    { seed: 1, numRuns: 20 },
  );
});

test.each([
  ['Rice University; Google, USA; Rice University, Houston', ['Rice University', 'Google']],
  ['Rice University, USA / Yale University, USA', ['Rice University', 'Yale University']],
  ['Max Planck Institute, Kaiserslautern / Saarbrücken, Germany', ['Max Planck Institute']],
  ['University of California, Irvine, USA', ['University of California, Irvine']],
  ['Unknown', []],
  ['', []],
])('"%s" alone names %j', (text, names) => {
  expect(institutionsOf([text]).get(text)).toEqual(names);
});

test('a mistyped town, or a lab that looks like a town, does not divide a university', () => {
  const usual = [...'ABCDEFGHIJ'].map((letter) => `Peking University, School of ${letter}, Beijing, China`);
  const odd = ['Peking University, Bejing', 'Peking University, iCenter, Beijing', 'Peking University'];
  expect(new Set([...institutionsOf([...usual, ...odd]).values()].flat())).toEqual(new Set(['Peking University']));
});

test('a slip in the long name of a town is seen among few texts too', () => {
  const texts = ['Singapore', 'School of Law, Singapore', 'Singagore'].map((rest) => `Merlion University, ${rest}`);
  expect(new Set([...institutionsOf([...texts, 'Merlion University']).values()].flat()).size).toBe(1);
});
