import type { Attribute, AttributeValues } from '../../results/export/network.js';

export const DECLARATION: string = '<?xml version="1.0" encoding="UTF-8"?>\n';

const UNSAFE = /[&<>"\p{Cc}\uFFFE\uFFFF]/gu;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text for an element or attribute. XML has no way to write most control characters, so they are percent-encoded. */
export function escaped(value: string | number | boolean): string {
  if (typeof value !== 'string') return String(value);
  return value.replace(UNSAFE, (character) => ENTITIES[character] ?? encodeURIComponent(character));
}

/** One element for each attribute that has a value. `element` is given the value escaped. */
export function elementsOf(
  attributes: readonly Attribute[],
  values: AttributeValues,
  element: (name: string, value: string) => string,
): string {
  let elements = '';
  for (const { name } of attributes) {
    const value = values[name];
    if (value !== undefined && value !== null) elements += element(name, escaped(value));
  }
  return elements;
}
