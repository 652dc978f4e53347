// What `npm test` does first: it installs and builds, then offers to install the programs that the tests need.
import './set-up.js';

const { offerToInstall } = await import('./system-tools.js');
const script = process.env.npm_lifecycle_event ?? 'test';
const missing = await offerToInstall(
  ['java', 'maven', 'browser', 'openssl'],
  script === 'test' ? script : `run ${script}`,
);
if (missing.length > 0) {
  console.error('The tests were not started.');
  process.exit(1);
}
