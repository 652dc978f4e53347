/** A standalone Spark cluster on loopback, for the benchmark and the tests. */
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { packagePath } from '../../src/common/package-path.js';
import type { SparkSettings } from '../../src/spark/cluster.js';

export interface LocalCluster {
  readonly master: string;
  /** Ends a worker and its executor at once, as a power cut would. */
  killWorker(at: number): void;
  stop(): Promise<void>;
}

/** For a JVM that does little, and would spend its time on compiling. */
export const QUICK_JVM: string =
  '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote';

/** Every port of the driver on loopback, and no UI. Executors follow their worker's address. */
const LOOPBACK: SparkSettings = {
  'spark.ui.enabled': 'false',
  'spark.driver.host': '127.0.0.1',
  'spark.driver.bindAddress': '127.0.0.1',
};

/** The flags that send a job to `master`, from this machine to itself. */
export function loopbackFlags(master: string, settings: SparkSettings = {}): string[] {
  const pairs = Object.entries({ ...LOOPBACK, ...settings });
  return ['--spark', master, ...pairs.flatMap(([key, value]) => ['--spark-conf', `${key}=${value}`])];
}

/** Installs Spark unless SPARK_HOME names one. */
export function sparkEnvironment(): { SPARK_HOME: string; SPARK_LOCAL_IP: string } {
  const install = (): Buffer =>
    execFileSync(process.execPath, [packagePath('scripts', 'install-spark.js')], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
  return { SPARK_HOME: process.env.SPARK_HOME || String(install()).trim(), SPARK_LOCAL_IP: '127.0.0.1' };
}

async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return String(port);
}

/** Starts a daemon as the leader of a process group, which a worker's executors then belong to. */
function spawnDaemon(name: string, options: readonly string[], folder: string): ChildProcess {
  const environment = sparkEnvironment();
  return spawn(
    join(environment.SPARK_HOME, 'bin', 'spark-class'),
    [`org.apache.spark.deploy.${name}`, '--host', '127.0.0.1', '--webui-port', '0', ...options],
    {
      env: {
        ...process.env,
        ...environment,
        LC_ALL: 'C.UTF-8',
        SPARK_LOCAL_DIRS: folder,
        SPARK_DAEMON_MEMORY: '256m',
        SPARK_DAEMON_JAVA_OPTS: `${QUICK_JVM} -Dspark.master.rest.enabled=false -Dspark.ui.enabled=false`,
      },
      stdio: ['ignore', 'ignore', 'pipe'],
      detached: true,
    },
  );
}

function untilLogged(daemon: ChildProcess, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    let log = '';
    daemon.stderr!.on('data', (chunk) => (log = (log + String(chunk)).slice(-20_000)).includes(text) && resolve());
    daemon.on('error', reject).on('exit', () => reject(new Error(`A Spark daemon did not start:\n${log}`)));
  });
}

function isAlive({ pid, exitCode, signalCode }: ChildProcess): boolean {
  return pid !== undefined && exitCode === null && signalCode === null;
}

function kill(daemon: ChildProcess): void {
  if (isAlive(daemon)) process.kill(-daemon.pid!, 'SIGKILL');
}

/** A master, and workers of one core each. */
export async function startCluster(folder: string, size: number = 2, memory: string = '1g'): Promise<LocalCluster> {
  const port = await freePort();
  const master = `spark://127.0.0.1:${port}`;
  const daemons = [spawnDaemon('master.Master', ['--port', port], folder)];
  const killAll = (): void => daemons.forEach(kill);
  process.once('exit', killAll);
  try {
    await untilLogged(daemons[0], 'I have been elected leader');
    const workers = Array.from({ length: size }, (_, at) => {
      const options = ['--cores', '1', '--memory', memory, '--work-dir', join(folder, `worker-${at}`), master];
      return spawnDaemon('worker.Worker', options, folder);
    });
    daemons.push(...workers);
    await Promise.all(workers.map((worker) => untilLogged(worker, 'Successfully registered with master')));
    const stop = async (): Promise<void> => {
      const ended = daemons.filter(isAlive).map((daemon) => once(daemon, 'exit'));
      killAll();
      await Promise.all(ended);
    };
    return { master, killWorker: (at) => kill(workers[at]), stop };
  } catch (error) {
    killAll();
    throw error;
  }
}
