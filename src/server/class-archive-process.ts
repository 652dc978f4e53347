/** The program that makes the class archive in the background. Its argument is the job, as JSON. */
import { writeFile } from 'node:fs/promises';
import { constants, setPriority } from 'node:os';
import { silent } from '../common/reporter.js';
import { isChangingCache } from './cache-lock.js';
import { makeArchive, type ArchiveJob } from './class-archive.js';

// Java inherits the priority, and so gives way to the user's next command.
setPriority(constants.priority.PRIORITY_LOW);
// Linux desktops share the processor among sessions first, and this process has a session of its own.
if (process.platform === 'linux') await writeFile('/proc/self/autogroup', '19').catch(() => undefined);
const job = JSON.parse(process.argv[2]) as ArchiveJob;
if (!(await isChangingCache(job.cache, 'archive'))) await makeArchive(job, silent);
