// `npm run serve -- ARGS` is `dblp serve ARGS`, in the folder where it was typed.
import './set-up.js';

process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'serve');
await import('../bin/run.js');
