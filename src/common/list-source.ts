import { createHash } from 'node:crypto';

/** A roster or a list of venues: the path of a file, its lines, or its content under a name such as `staff.xlsx`. */
export type ListSource = string | readonly string[] | { readonly name: string; readonly content: string | Uint8Array };

/** What messages and stored settings call the list. Lines are named by their hash, so that two lists are told apart. */
export function nameOfList(source: ListSource): string {
  if (typeof source === 'string') return source;
  if ('name' in source) return source.name;
  return `list-${createHash('sha256').update(source.join('\n')).digest('hex').slice(0, 8)}`;
}

/** Absent if the list has to be read from a file. */
export function contentOfList(source: ListSource): Buffer | undefined {
  if (typeof source === 'string') return undefined;
  const content = 'name' in source ? source.content : source.join('\n');
  return typeof content === 'string'
    ? Buffer.from(content)
    : Buffer.from(content.buffer, content.byteOffset, content.length);
}
