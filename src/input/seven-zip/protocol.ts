/** What the thread that runs 7-Zip and its owner tell each other. */
import type { MessagePort } from 'node:worker_threads';
import type { ArchiveType } from '../containers.js';

export type SevenZipType = ArchiveType | 'xz' | 'zstd';

export interface SevenZipJob {
  readonly type: SevenZipType;
  /** The archive, if it is read from a file. Otherwise its chunks come through `input`, and then `null`. */
  readonly descriptor?: number;
  readonly input: MessagePort;
  /** Shared counters, at the places of `SevenZipCounter`. 7-Zip cannot await, so its thread sleeps on these. */
  readonly counters: Int32Array;
}

export const SevenZipCounter = { CHUNKS_SENT: 0, CHUNKS_TAKEN: 1 } as const;

export type SevenZipEvent =
  | { readonly is: 'needsInput' }
  | { readonly is: 'member'; readonly name: string }
  | { readonly is: 'data'; readonly bytes: Uint8Array; readonly bytesRead: number }
  /** `errorText` is what 7-Zip wrote to standard error; it is empty if all went well. */
  | { readonly is: 'end'; readonly errorText: string };
