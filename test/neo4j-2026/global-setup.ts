import { tuning } from '../support/tuning.js';
import { startNeo4j2026 } from './server.js';

/** One server for each worker. */
export default async function setup({ provide, config }) {
  const starts = Array.from({ length: config.maxWorkers }, () =>
    startNeo4j2026(['-Xmx1g', ...tuning.javaOptions], tuning.settings),
  );
  const tearDown = async () => void (await Promise.allSettled(starts.map(async (start) => (await start).stop())));
  try {
    provide(
      'servers',
      (await Promise.all(starts)).map(({ login }) => login),
    );
  } catch (error) {
    await tearDown();
    throw error;
  }
  return tearDown;
}
