import { setImmediate } from 'node:timers/promises';

/** How code below the command line speaks. The caller decides what is shown, and where. */
export interface Reporter {
  /** Opens a step such as "Reading dblp.xml". It is shown as running even if it is never updated. */
  step(label: string, size?: StepSize): Step;
  info(message: string): void;
  warn(message: string): void;
  debug(message: string): void;
}

export interface StepSize {
  readonly total?: number;
  /** `bytes`, `%`, or a plural noun such as `links`. */
  readonly unit: string;
}

export interface Step {
  /** Sets how much is done so far. Cheap enough to call for every chunk. */
  update(done: number): void;
  finish(): void;
}

const ignore = (): void => undefined;

export const silent: Reporter = {
  step: () => ({ update: ignore, finish: ignore }),
  info: ignore,
  warn: ignore,
  debug: ignore,
};

/** Shows progress, but no message. */
export function progressOnly(reporter: Reporter): Reporter {
  return { ...silent, step: (label, size) => reporter.step(label, size) };
}

/** Once `signal` is aborted, the next report of progress throws. Every long step makes such reports, so it ends soon. */
export function stoppedBy(reporter: Reporter, signal: AbortSignal): Reporter {
  return {
    step(label, size) {
      const step = reporter.step(label, size);
      return {
        update(done) {
          signal.throwIfAborted();
          step.update(done);
        },
        finish: () => step.finish(),
      };
    },
    info: (message) => reporter.info(message),
    // The work may take being stopped for a fault of its input.
    warn: (message) => void (signal.aborted || reporter.warn(message)),
    debug: (message) => reporter.debug(message),
  };
}

/** Runs `work` as one step, which is closed however the work ends. */
export async function inStep<T>(
  reporter: Reporter,
  label: string,
  work: (step: Step) => Promise<T>,
  size?: StepSize,
): Promise<T> {
  const step = reporter.step(label, size);
  try {
    return await work(step);
  } finally {
    step.finish();
  }
}

const SLICE = 16_384;

/** Cuts a long loop over `0..total` into slices, so that progress is drawn and Ctrl-C is heard between them. */
export async function inSlices(total: number, work: (from: number, to: number) => void | Promise<void>): Promise<void> {
  for (let from = 0; from < total; from += SLICE) {
    await work(from, Math.min(total, from + SLICE));
    await setImmediate();
  }
}
