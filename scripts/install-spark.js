/**
 * Installs the Spark that the tests run on into the user's cache folder, and prints its SPARK_HOME.
 * The `pyspark` package holds all of Spark; Python is needed only to fetch it.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';

const VERSION = '4.3.0';

const userCache =
  process.env.XDG_CACHE_HOME || join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
const cache = join(userCache, 'dblp');
const home = join(cache, `spark-${VERSION}`);

async function install() {
  console.error(`Installing Spark ${VERSION} into ${home} (about 500 MB).`);
  mkdirSync(cache, { recursive: true });
  const unfinished = mkdtempSync(`${home}.part-`);
  try {
    const pip = ['-m', 'pip', 'install', '--no-deps', '--no-compile', '--no-cache-dir', '--target', unfinished];
    const { status } = spawnSync('python3', [...pip, `pyspark==${VERSION}`], { stdio: ['ignore', 2, 2] });
    if (status === 0) renameSync(join(unfinished, 'pyspark'), home);
    return status === 0;
  } finally {
    await rm(unfinished, { recursive: true, force: true });
  }
}

if (existsSync(home) || (await install())) {
  console.log(home);
} else {
  console.error('pip could not install pyspark. Install Python 3.10 or later with pip, or set SPARK_HOME to a Spark.');
  process.exitCode = 1;
}
