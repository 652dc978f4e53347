/** Writes sample/ again. From the project's root: npx tsc -p scripts/make-sample && node dist/scripts/make-sample/main.js */
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { makeSample } from './sample.js';

const { xml, lists } = makeSample();
writeFileSync('sample/dblp-sample.xml.gz', gzipSync(xml, { level: 9 }));
for (const [name, text] of Object.entries(lists)) writeFileSync(`sample/${name}`, text);
