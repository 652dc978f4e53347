import { Flags } from '@oclif/core';
import { ENGINES } from '../../rank/engines.js';

export { refuseDatabaseOptions } from '../../rank/engines.js';

export const engineFlags = {
  engine: Flags.option({
    options: ENGINES,
    summary: 'With memory, the same lists come sooner and need no Java, but no graph is stored. Default: gds.',
  })(),
};
