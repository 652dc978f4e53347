import { codeOf, InputError, messageOf } from '../common/errors.js';

/** An input that ends too early. Everything before the cut was delivered, so a reader may go on with that. */
export class CutShortError extends InputError {}

/** An input that may hold records but cannot be opened, such as a RAR archive. None of its content was delivered. */
export class UnsupportedFileError extends InputError {}

export function cutShort(name: string): CutShortError {
  return new CutShortError(`${name} is cut short: its compressed data ends too early. Fetch it again.`);
}

export function damaged(name: string, detail: string): InputError {
  return new InputError(`${name} is damaged and cannot be unpacked (${detail}). Fetch it again.`);
}

export function notReadToEnd(name: string): InputError {
  return new InputError(
    `${name} is damaged, or is several files joined into one: more data follows the point where it seems to end. ` +
      'Fetch it again, or load its parts as separate files.',
  );
}

/** A failure of the file system, as a sentence. */
export function unreadable(name: string, error: unknown): InputError {
  switch (codeOf(error)) {
    case 'ENOENT':
    case 'ENOTDIR':
      return new InputError(`There is no file or folder ${name}. Check the path.`);
    case 'EACCES':
    case 'EPERM':
      return new InputError(`You have no permission to read ${name}. Change its permissions, or use a copy.`);
    case 'EISDIR':
      return new InputError(`${name} is a folder. Give the path of a file.`);
    default:
      return new InputError(`${name} cannot be read (${messageOf(error)}). Check the path and the disk.`);
  }
}
