/** HTML in which text stays text: `html` escapes every value put into it, unless that value is markup itself. */
import { printable, printableJson } from '../../common/printable.js';

export class Markup {
  constructor(readonly source: string) {}
}

type Part = Markup | string | number | false | undefined | readonly Part[];

function sourceOf(part: Part): string {
  if (part instanceof Markup) return part.source;
  if (typeof part === 'object') return part.map(sourceOf).join('');
  if (part === false || part === undefined) return '';
  return printable(String(part)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(literals.map((literal, at) => literal.replace(/\n\s*/g, '\n') + sourceOf(parts[at])).join(''));
}

/** JSON for a script element, which no `</script>` or `<!--` inside it can end. */
export function embeddedJson(value: unknown): Markup {
  return new Markup(printableJson(value).replaceAll('<', '\\u003c'));
}
