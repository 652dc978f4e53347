/** How to install the programs that dblp and its tests need. Error messages and the set-up script both read this. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { DatabaseError } from '../common/errors.js';
import { readIfThere } from './small-files.js';

/** The browser and openssl are for the tests only. */
export type InstallableTool = 'java' | 'maven' | 'browser' | 'openssl';

export interface InstallTarget {
  /** The platform, or on Linux the ids of the distribution and of those it is like. */
  readonly system: string;
  /** Whether a command that needs root must start with sudo. */
  readonly needsSudo: boolean;
  hasProgram(name: string): boolean;
}

interface PackageManager {
  readonly system: RegExp;
  /** With the flags that keep it from asking again. */
  readonly install: string;
  readonly refresh?: string;
  readonly needsRoot?: boolean;
  readonly oneAtATime?: boolean;
  readonly packages: Partial<Record<InstallableTool, string>>;
}

const APT = { install: 'apt-get install -y --no-install-recommends', refresh: 'apt-get update', needsRoot: true };
const USUAL_PACKAGES = { maven: 'maven', browser: 'chromium', openssl: 'openssl' };

/** Of those for one system, the first that is installed is used. */
const PACKAGE_MANAGERS: readonly PackageManager[] = [
  {
    system: /^darwin$/,
    install: 'brew install',
    oneAtATime: true,
    packages: { ...USUAL_PACKAGES, java: '--cask temurin@21', browser: '--cask google-chrome' },
  },
  {
    system: /^win32$/,
    install: 'winget install --exact --id',
    oneAtATime: true,
    packages: { java: 'EclipseAdoptium.Temurin.21.JDK', browser: 'Google.Chrome' },
  },
  {
    system: /^win32$/,
    install: 'choco install -y',
    packages: { ...USUAL_PACKAGES, java: 'temurin21', browser: 'googlechrome' },
  },
  { system: /^win32$/, install: 'scoop install', packages: { maven: 'maven', openssl: 'openssl' } },
  {
    ...APT,
    system: /\bubuntu\b/,
    packages: { ...USUAL_PACKAGES, java: 'openjdk-21-jre-headless', browser: 'chromium-browser' },
  },
  { ...APT, system: /\bdebian\b/, packages: { ...USUAL_PACKAGES, java: 'default-jre-headless' } },
  {
    system: /\b(fedora|rhel|centos)\b/,
    install: 'dnf install -y',
    needsRoot: true,
    packages: { ...USUAL_PACKAGES, java: 'java-21-openjdk-headless' },
  },
  {
    system: /suse\b/,
    install: 'zypper install -y',
    needsRoot: true,
    packages: { ...USUAL_PACKAGES, java: 'java-21-openjdk-headless' },
  },
  {
    system: /\barch\b/,
    install: 'pacman -S --needed --noconfirm',
    needsRoot: true,
    packages: { ...USUAL_PACKAGES, java: 'jdk21-openjdk' },
  },
  {
    system: /\balpine\b/,
    install: 'apk add',
    needsRoot: true,
    packages: { ...USUAL_PACKAGES, java: 'openjdk21-jre-headless' },
  },
];

export const OTHER_ROUTES: string =
  'You can also use another Neo4j: start the docker-compose.yml of this package with `docker compose up --wait` ' +
  '(see .env.example), or set NEO4J_URI to any Neo4j that has the Graph Data Science plugin.\n' +
  'For the lists alone, "dblp run --engine memory" and "dblp wiki run --engine memory" need no Java and no database.';

/** The file that the PATH gives for a program's name. */
export function findOnPath(name: string): string | undefined {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))).find(existsSync);
}

function thisMachine(): InstallTarget {
  const distributions = readIfThere('/etc/os-release')?.match(/^ID(_LIKE)?=.*/gm);
  return {
    system: process.platform === 'linux' ? (distributions?.join(' ') ?? '') : process.platform,
    needsSudo: process.getuid?.() !== 0,
    hasProgram: (name) => findOnPath(name) !== undefined,
  };
}

/** The command lines that install `tools`, in order. Undefined if no package is known for one of them. */
export function installCommands(
  tools: readonly InstallableTool[],
  target: InstallTarget = thisMachine(),
): string[] | undefined {
  const packagesByManager = new Map<PackageManager, string[]>();
  for (const tool of tools) {
    const offering = PACKAGE_MANAGERS.filter(({ system, packages }) => system.test(target.system) && packages[tool]);
    const manager = offering.find(({ install }) => target.hasProgram(install.split(' ')[0])) ?? offering.at(0);
    if (!manager) return undefined;
    packagesByManager.set(manager, [...(packagesByManager.get(manager) ?? []), manager.packages[tool]!]);
  }
  return [...packagesByManager].flatMap(([{ install, refresh, needsRoot, oneAtATime }, packages]) => {
    const installs = (oneAtATime ? packages : [packages.join(' ')]).map((names) => `${install} ${names}`);
    const prefix = needsRoot && target.needsSudo ? 'sudo ' : '';
    return [...(refresh ? [refresh] : []), ...installs].map((command) => prefix + command);
  });
}

export function toolNeeded(tool: InstallableTool, problem: string, system?: string): DatabaseError {
  const command = installCommands([tool], { ...thisMachine(), ...(system ? { system } : {}) })?.join(' && ');
  const install = command ? `Install it with: ${command}` : "Install it with your system's package manager.";
  return new DatabaseError(`${problem} ${install}\n${OTHER_ROUTES}`);
}
