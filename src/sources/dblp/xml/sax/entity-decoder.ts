/**
 * Entities are decoded here and not by sax, which takes `&UUML;` for `&uuml;` and lets a bare `&` swallow the
 * `<` after it. No file or URL that a DOCTYPE names is ever opened.
 */
import { LIMITS } from '../../limits.js';
import { characterOfEntity, STANDARD_ENTITIES } from '../../../../input/entities.js';

const REFERENCE = /&(?:([^\s&;<>]{1,64});)?/g;
const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const PREDEFINED: readonly string[] = ['amp', 'lt', 'gt', 'quot', 'apos'];

export interface EntityListener {
  /** A reference that is kept as typed, at this offset in its text. */
  unknown(reference: string, offset: number): void;
  refuse(reason: string): never;
}

export class EntityDecoder {
  /** Whether the document gives a standard entity a meaning of its own, which the scanner would not know. */
  redefinesStandard: boolean = false;
  private readonly declared: Map<string, string> = new Map();
  private readonly nested: Set<string> = new Set();

  /** Takes the internal entities from the text of a DOCTYPE. */
  declare(doctype: string): void {
    const values = new Map<string, string>();
    for (const [, name, double, single] of doctype.matchAll(ENTITY_DECLARATION))
      if (!values.has(name) && !PREDEFINED.includes(name)) values.set(name, double ?? single);

    const isOwn = (name: string): boolean => values.has(name) && !STANDARD_ENTITIES.has(name);
    for (const [name, value] of values) {
      this.nested.delete(name);
      const text = value.replace(REFERENCE, (reference, inner: string = '') => {
        if (isOwn(inner)) this.nested.add(name);
        return characterOfEntity(inner) ?? reference;
      });
      this.declared.set(name, text);
      if (text !== (STANDARD_ENTITIES.get(name) ?? text)) this.redefinesStandard = true;
    }
  }

  decode(raw: string, listener: EntityListener): string {
    if (!raw.includes('&')) return raw;
    let growth = 0;
    return raw.replace(REFERENCE, (reference, name: string = '', offset: number) => {
      if (this.nested.has(name))
        listener.refuse(`the entity ${reference} is made of other entities, which is refused. Write its text out.`);
      const text = this.declared.get(name) ?? characterOfEntity(name);
      if (text === undefined) listener.unknown(reference, offset);
      else if (text.length > LIMITS.nameBytes || (growth += text.length) > LIMITS.recordCharacters)
        listener.refuse(`the entity ${reference} stands for too much text. Shorten or remove it.`);
      return text ?? reference;
    });
  }
}
