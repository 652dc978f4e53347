/** The statements that every source reads its files with. */
import { windowsCodePoint } from '../input/encoding.js';
import { localPath, nameOfPlace } from './places.js';
import { identifier, joinSql, sql, type Sql } from './sql.js';

const CONTROLS = Array.from({ length: 32 }, (_, at) => 0x80 + at);

export interface InputRows {
  readonly views: Sql[];
  /** A query for (input, file, block, value). */
  readonly rows: Sql;
}

/** A URI may be a pattern such as `part-*.bz2`. A local path has been through the shell, and is taken as it is. */
export function inputRows(inputs: readonly string[], separator: string): InputRows {
  const view = (input: number): Sql => identifier(`input_${input}`);
  return {
    views: inputs.map((path, input) =>
      sql('job/input', { view: view(input), path, separator, isPattern: String(localPath(path) === undefined) }),
    ),
    rows: joinSql(
      inputs.map((_, input) => sql('job/input-rows', { input, view: view(input) })),
      '\nUNION ALL ',
    ),
  };
}

export function decoded(column: string): Sql {
  return sql('text/decode', {
    bytes: identifier(column),
    controls: String.fromCodePoint(...CONTROLS),
    windows: String.fromCodePoint(...CONTROLS.map(windowsCodePoint)),
  });
}

export interface FileRules {
  readonly partial: boolean;
  /** What to say of an input without records. */
  readonly noRecords: string;
  /** A pattern for the names of files that should hold records, even in a folder. */
  readonly dataFile: string;
}

export function checkFiles(inputs: readonly string[], rules: FileRules): Sql {
  return sql('job/check-files', { names: inputs.map(nameOfPlace), ...rules });
}
