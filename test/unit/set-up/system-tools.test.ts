// The scripts behind `npm start` and `npm test`, on a PATH that has no Java, Maven or browser. The package manager is
// a stand-in that logs its arguments and puts stand-ins for the packages on that PATH.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../../src/common/package-path.js';
import { findOnPath, installCommands } from '../../../src/server/install-advice.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();

test.each([
  [
    'ID=debian',
    [],
    ['sudo apt-get update', 'sudo apt-get install -y --no-install-recommends default-jre-headless maven'],
  ],
  ['ID=fedora', [], ['sudo dnf install -y java-21-openjdk-headless maven']],
  ['darwin', [], ['brew install --cask temurin@21', 'brew install maven']],
  ['win32', ['choco'], ['choco install -y temurin21 maven']],
  ['win32', ['winget', 'scoop'], ['winget install --exact --id EclipseAdoptium.Temurin.21.JDK', 'scoop install maven']],
  ['freebsd', [], undefined],
])('the commands for %s with %j', (system, programs: string[], commands) => {
  const target = { system, needsSudo: true, hasProgram: (name) => programs.includes(name) };
  expect(installCommands(['java', 'maven'], target)).toEqual(commands);
});

let machines = 0;

function bareMachine({ installs = true } = {}) {
  const at = (...parts) => files.path(`machine-${machine}`, ...parts);
  const machine = ++machines;
  const program = (name, script) =>
    chmodSync(files.write(`machine-${machine}/${name}`, `#!/bin/sh\n${script}\n`), 0o755);
  program('packages/java', "echo '    java.specification.version = 21' >&2");
  program('packages/mvn', `echo mvn ran >> '${at('log')}'; exit 1`);
  for (const name of ['chromium', 'openssl']) program(`packages/${name}`, '');
  program('bin/sudo', 'exec "$@"');
  const install = installs ? `${findOnPath('cp')} '${at('packages')}'/* '${at('bin')}'` : 'exit 100';
  for (const name of ['apt-get', 'dnf', 'zypper', 'pacman', 'apk']) {
    program(`bin/${name}`, `echo "${name} $*$NEO4J_PASSWORD" >> '${at('log')}'; echo unpacking; ${install}`);
  }
  symlinkSync(process.execPath, at('bin', 'node'));

  // A copy of the scripts, so that set-up.js does not rebuild dist/ under the other tests.
  cpSync(packagePath('scripts'), at('clone', 'scripts'), { recursive: true });
  writeFileSync(at('clone', 'scripts', 'set-up.js'), '');
  writeFileSync(at('clone', 'package.json'), '{ "type": "module" }');
  for (const name of ['dist', 'bin']) symlinkSync(packagePath(name), at('clone', name));
  mkdirSync(at('user'));

  const run = ([command, ...args]: string[], env = {}, input = '') =>
    spawnSync(command, args, {
      cwd: at('user'),
      env: { PATH: at('bin'), HOME: at('user'), ...env },
      input,
      encoding: 'utf8',
    });
  const script = (name) => at('clone', 'scripts', name);
  return {
    at,
    log: () => (existsSync(at('log')) ? readFileSync(at('log'), 'utf8') : ''),
    start: (args: string[] = [], env = {}) => run([process.execPath, script('start.js'), ...args], env),
    setUpTests: (env = {}) => run([process.execPath, script('set-up-tests.js')], env),
    /** util-linux's `script` gives the command a terminal. */
    setUpTestsAndType: (answer) =>
      run(
        [findOnPath('script')!, '-qec', `node '${script('set-up-tests.js')}'`, '/dev/null'],
        { SHELL: '/bin/sh' },
        answer,
      ),
  };
}

describe.skipIf(process.platform !== 'linux' || !installCommands(['java']))('on a machine without the programs', () => {
  test.each([
    ['y\n', 0],
    ['n\n', 1],
    ['\n', 1],
  ])('npm test shows the command and asks; %j gives exit code %i', (answer, code) => {
    const { setUpTestsAndType, log } = bareMachine();
    const { stdout, status } = setUpTestsAndType(answer);
    expect(stdout).toMatch(/needs Java 17 or later, Maven, Chromium or Chrome and OpenSSL.* maven chromium.*\[y\/N\]/s);
    expect([status, / maven chromium/.test(log())]).toEqual([code, code === 0]);
  });

  test.each([{ CI: 'true', npm_config_yes: '' }, { npm_config_yes: 'true' }])(
    'with %j it installs unasked, and only once',
    (env) => {
      const { setUpTests, log } = bareMachine();
      expect(setUpTests({ ...env, NEO4J_PASSWORD: 'secret' })).toMatchObject({ status: 0, stdout: '' });
      const first = log();
      expect(first).toMatch(/ maven chromium\S* openssl\n$/);
      expect(setUpTests(env)).toMatchObject({ status: 0, stderr: '' });
      expect(log()).toBe(first);
    },
  );

  test.each([{}, { CI: 'false' }, { npm_config_yes: '' }])('with %j and no terminal it installs nothing', (env) => {
    const { setUpTests, log } = bareMachine();
    expect(setUpTests(env)).toMatchObject({ status: 1, stderr: expect.stringContaining(' maven chromium') });
    expect(log()).toBe('');
  });

  test('a package manager that fails stops the tests from starting', () => {
    const { status, stderr } = bareMachine({ installs: false }).setUpTests({ CI: '1' });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/failed\..*still cannot be found/s)]);
  });

  test('npm start installs Java and Maven but no browser, and goes on to use them', () => {
    const { start, log } = bareMachine();
    expect(start([], { npm_config_yes: 'true' }).stdout).toBe('');
    expect(log()).toMatch(/j(re|dk)\S* maven\nmvn ran\n/);
  });

  test('npm start without a yes names the flag, and ranks in memory instead', () => {
    const { start, log } = bareMachine();
    const { status, stdout, stderr } = start(['--json']);
    expect(stderr).toMatch(/npm start --yes.*Going on without Neo4j/s);
    expect([status, log(), JSON.parse(stdout).report.authors.length]).toEqual([0, '', 100]);
  });

  test('npm start without a yes fails as the command does, if it is asked for what needs a database', () => {
    const { start, log } = bareMachine();
    const { status, stdout, stderr } = start(['--json', '--publications']);
    expect(stderr).toContain('npm start --yes');
    expect([status, log(), JSON.stringify(JSON.parse(stdout))]).toEqual([4, '', expect.stringContaining('needs Java')]);
  });

  test('npm start needs no Maven once the jars are cached', () => {
    const { start, at } = bareMachine();
    mkdirSync(at('user', '.cache', 'dblp', 'neo4j-0123'), { recursive: true });
    expect(start().stderr).toContain('needs Java 17 or later, which');
  });

  test('npm start installs nothing for --help, or when .env names another server', () => {
    const { start, log, at } = bareMachine();
    expect(start(['--help'], { CI: 'true' }).status).toBe(0);
    writeFileSync(at('user', '.env'), 'NEO4J_URI=not-an-address');
    expect(start([], { CI: 'true' }).stderr).not.toContain('Java');
    expect(log()).toBe('');
  });
});
