/** The links that are written in a page's text. Templates are not expanded, though links among their arguments count. */

/** A comment's start, or a tag whose content is not read as wikitext on the page itself. */
const NON_WIKITEXT_START =
  /<!--|<(nowiki|pre|includeonly|math|chem|ce|source|syntaxhighlight|score|hiero|graph|templatedata)(?:\s[^<>]*)?\/?>/gi;
/** Stands for a hidden tag. Unlike a comment, a tag breaks the link that it is in. */
const BREAK = '\x7f';
const TARGET = /^([^[\]|]+)(?:\]\]|\|.*?\]\])/s;
const REDIRECT = /^\s*[#＃]([\p{L}\p{M}_]+)\s*(?::\s*)?\[\[([^[\]|\n]+)(?:\|[^\n]*?)?\]\]/u;

export interface Opening {
  /** In lower case. */
  readonly word: string;
  readonly target: string;
}

/** How the text starts, if that has the form of a redirect: `#WORD [[target]]`. */
export function redirectOpening(text: string): Opening | undefined {
  const match = REDIRECT.exec(text);
  return match ? { word: match[1].toLowerCase(), target: match[2] } : undefined;
}

function endOfElement(text: string, name: string, from: number): number | undefined {
  const closing = new RegExp(`</${name}\\s*>`, 'gi');
  closing.lastIndex = from;
  return closing.test(text) ? closing.lastIndex : undefined;
}

/** One pass from the left, because a comment can hide a tag, and a tag a comment. */
function visibleText(text: string): string {
  const neverClosed = new Set<string>();
  let visible = '';
  let at = 0;
  for (const { 0: tag, 1: typedName, index } of text.matchAll(NON_WIKITEXT_START)) {
    if (index < at) continue;
    const name = typedName?.toLowerCase();
    let end: number | undefined = index + tag.length;
    if (!name) {
      const close = text.indexOf('-->', end);
      end = close < 0 ? text.length : close + 3;
    } else if (!tag.endsWith('/>')) {
      end = neverClosed.has(name) ? undefined : endOfElement(text, name, end);
      if (name === 'includeonly') end ??= text.length;
    }
    if (end === undefined) {
      neverClosed.add(name);
      continue;
    }
    visible += text.slice(at, index) + (name && name !== 'includeonly' ? BREAK : '');
    at = end;
  }
  return visible + text.slice(at);
}

/** The target of each `[[target]]` and `[[target|label]]`, as typed. Those in a file's caption are found too. */
export function linkTargets(text: string): string[] {
  const [, ...pieces] = visibleText(text).split('[[');
  return pieces.flatMap((piece) => TARGET.exec(piece)?.[1] ?? []);
}
