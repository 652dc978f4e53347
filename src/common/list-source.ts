/** A roster or a list of venues: the path of a file, its lines, or its content under a name such as `staff.xlsx`. */
export type ListSource = string | readonly string[] | { readonly name: string; readonly content: string | Uint8Array };

/** What messages and stored settings call the list. */
export function nameOfList(source: ListSource): string {
  if (typeof source === 'string') return source;
  return 'name' in source ? source.name : 'given list';
}

/** Absent if the list has to be read from a file. */
export function contentOfList(source: ListSource): Buffer | undefined {
  if (typeof source === 'string') return undefined;
  const content = 'name' in source ? source.content : source.join('\n');
  return typeof content === 'string'
    ? Buffer.from(content)
    : Buffer.from(content.buffer, content.byteOffset, content.length);
}
