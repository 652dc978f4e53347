/** The entry point of the threads that `scanner-pool.ts` starts. */
import { parentPort } from 'node:worker_threads';
import { withBuffers, type Block } from './block.js';
import { scanBlock } from './scan-block.js';

parentPort?.on('message', (block: Block) => parentPort?.postMessage(scanBlock(withBuffers(block))));
