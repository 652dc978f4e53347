/** Reads an answer of dblp's search into its JSON form, whichever of the two forms it came in. */
import sax from 'sax';
import { messageOf } from '../../../common/errors.js';

/** An element: its text, or else its attributes as `@name`, its own text as `text`, and its children by name. */
export type AnswerNode = string | number | null | { [name: string]: AnswerNode | AnswerNode[] | undefined };

export interface ParsedAnswer {
  /** The `result` of each answer in the file. After a fault, they have the whole hits before it. */
  readonly results: AnswerNode[];
  /** `what` can follow the file's name. */
  readonly fault?: { readonly is: 'cut' | 'broken'; readonly what: string };
}

/** In JSON, one child stands alone and several are a list. */
export function answerChildren(node: AnswerNode | undefined, name: string): AnswerNode[] {
  return node && typeof node === 'object' ? [node[name] ?? []].flat() : [];
}

/** The text of the first child or attribute of this name, or with no name the node's own. */
export function answerText(node: AnswerNode | undefined, name?: string): string {
  const [child] = name === undefined ? [node] : answerChildren(node, name);
  return child && typeof child === 'object' ? answerText(child, 'text') : String(child ?? '').trim();
}

export function parseSearchAnswer(text: string): ParsedAnswer {
  return text.trimStart().startsWith('{') ? parseJsonAnswer(text) : parseXmlAnswer(text);
}

function parseJsonAnswer(text: string): ParsedAnswer {
  const resultsOf = (json: string): AnswerNode[] =>
    // Answers follow one another when several are piped in.
    (JSON.parse(`[${json.replace(/}(?=\s*\{\s*"result"\s*:)/g, '},')}]`) as AnswerNode[]).flatMap((answer) =>
      answerChildren(answer, 'result'),
    );
  try {
    return { results: resultsOf(text) };
  } catch (error) {
    const lastHit = [...text.matchAll(/,\s*\{\s*"@score"/g)].at(-1);
    try {
      const results = resultsOf(`${text.slice(0, lastHit?.index ?? 0)}]}}}`);
      return { results, fault: { is: 'cut', what: 'is not valid JSON: it is cut short or broken in its last hit' } };
    } catch {
      const reason = /position \d+/.exec(messageOf(error))?.[0];
      return { results: [], fault: { is: 'broken', what: `is not valid JSON${reason ? ` at ${reason}` : ''}` } };
    }
  }
}

function parseXmlAnswer(text: string): ParsedAnswer {
  type Element = Record<string, AnswerNode[]>;
  const newElement = (): Element => Object.create(null) as Element;
  const parser = sax.parser(true);
  const open: { readonly name: string; readonly element: Element }[] = [];
  const add = (element: Element, name: string, child: AnswerNode): void => void (element[name] ??= []).push(child);
  const top = newElement();
  const innermost = (): Element => open.at(-1)?.element ?? top;
  let fault: ParsedAnswer['fault'];
  // Under a root of our own, several answers can follow one another.
  parser.write('<answers>');
  parser.onopentag = ({ name, attributes }) => {
    const element = newElement();
    for (const [key, value] of Object.entries(attributes)) add(element, `@${key}`, value as string);
    // A hit counts only once it is closed.
    if (name !== 'hit') add(innermost(), name, element);
    open.push({ name, element });
  };
  parser.onclosetag = () => {
    const closed = open.pop();
    if (closed?.name === 'hit' && !fault) add(innermost(), 'hit', closed.element);
  };
  parser.ontext = parser.oncdata = (piece) => {
    // A title's text includes that of the <i> and <sub> within it.
    const element = open.find(({ name }) => name === 'title')?.element ?? innermost();
    element.text = [`${(element.text?.[0] as string | undefined) ?? ''}${piece}`];
  };
  parser.onerror = ({ message }) => {
    parser.resume();
    fault ??= {
      is: 'broken',
      what: `is not well-formed XML at line ${parser.line + 1}: ${message.split('\n')[0].replace(/\.$/, '')}`,
    };
  };
  parser.write(text);
  if (open.length > 0) fault ??= { is: 'cut', what: `is cut short: it ends inside <${open.at(-1)?.name}>` };
  return { results: top.result ?? [], fault };
}
