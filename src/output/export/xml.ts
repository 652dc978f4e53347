import type { Attribute, AttributeValues } from '../../results/export/network.js';

export const DECLARATION: string = '<?xml version="1.0" encoding="UTF-8"?>\n';

const UNSAFE = /[&<>"\p{Cc}\uFFFE\uFFFF]/gu;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text for an element or attribute. XML has no way to write most control characters, so they are percent-encoded. */
export function escaped(value: string | number | boolean): string {
  if (typeof value !== 'string') return String(value);
  return value.replace(UNSAFE, (character) => ENTITIES[character] ?? encodeURIComponent(character));
}

/** Returns the function that writes one element for each attribute that has a value. `element` is given it escaped. */
export function elementWriter(
  attributes: readonly Attribute[],
  idOf: (attribute: Attribute, at: number) => string,
  element: (id: string, value: string) => string,
): (values: AttributeValues) => string {
  const ids = attributes.map(idOf);
  return (values) => {
    let elements = '';
    for (const [at, { name }] of attributes.entries()) {
      const value = values[name];
      if (value !== undefined && value !== null) elements += element(ids[at], escaped(value));
    }
    return elements;
  };
}
