/** Which format an export has, and where it goes. This needs no database, so that a wrong choice is refused at once. */
import { parse } from 'node:path';
import { UsageError } from '../../common/errors.js';
import { EXPORT_FORMATS, EXTENSIONS, type ExportFormat } from '../../options/formats.js';

export interface Destination {
  readonly format: ExportFormat;
  /** Absent for standard output. */
  readonly folder?: string;
  /** The one file, or the CSV files of the nodes and of the links. */
  readonly names: readonly string[];
}

/** Many programs read some JSON, so that ending does not say which format is meant. */
export function formatsByEnding(chosen: ExportFormat | undefined): ExportFormat[] {
  return EXPORT_FORMATS.filter((format) => format !== 'vosviewer' || format === chosen);
}

/** `out` is a folder, unless it has the ending of a format. */
export function destinationOf(chosen: ExportFormat | undefined, out: string | undefined): Destination {
  const { dir, base, name, ext } = parse(out ?? '');
  const implied = formatsByEnding(chosen).find(
    (format) => ext.toLowerCase() === `.${EXTENSIONS[format]}` && out?.endsWith(ext),
  );
  const format = chosen ?? implied ?? 'gexf';
  if (implied === undefined) {
    return {
      format,
      folder: out,
      names: format === 'csv' ? ['nodes.csv', 'links.csv'] : [`network.${EXTENSIONS[format]}`],
    };
  }
  if (implied !== format) {
    throw new UsageError(`--out names a ${ext} file, but --format is ${format}. Change one of them, or drop --format.`);
  }
  return {
    format,
    folder: dir || '.',
    names: format === 'csv' ? [`${name}_nodes${ext}`, `${name}_links${ext}`] : [base],
  };
}
