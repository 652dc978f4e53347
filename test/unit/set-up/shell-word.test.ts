import { expect, test } from 'vitest';
import { windowsShellWord } from '../../../src/common/wording.js';

test.each([
  ['data/dblp.xml.gz', 'data/dblp.xml.gz'],
  ['C:\\Users\\Zoë Müller\\staff.txt', '"C:\\Users\\Zoë Müller\\staff.txt"'],
  ["King's R&D, 100%", `"King's R&D, 100%"`],
  ['@home', '"@home"'],
  ['my pages\\', '"my pages\\\\"'],
  ['', '""'],
  ["it's $(calc)", "'it''s $(calc)'"],
  ['%PATH%', "'%PATH%'"],
  ['“a” ‘b’', "'“a” ‘‘b’’'"],
])('on Windows, %s is suggested as %s', (text, word) => {
  expect(windowsShellWord(text)).toBe(word);
});
