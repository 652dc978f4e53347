/** From the parameters of an address to a command's options, by their declarations. The job checks the values. */
import { flagOf } from '../common/wording.js';
import type { Declarations, Option } from '../options/option.js';
import { COMMANDS, refuseArguments, type CommandName } from './commands.js';
import { Refusal } from './refusal.js';
import type { Uploads } from './uploads.js';

const SWITCH_VALUES = new Map([
  ...['', 'true', '1'].map((text) => [text, true] as const),
  ['false', false],
  ['0', false],
]);

export function optionsFor(command: CommandName, parameters: URLSearchParams, uploads: Uploads): object {
  const declared: Declarations = COMMANDS[command].declared;
  const entries = [...new Set(parameters.keys())].map((name): [string, unknown] => {
    const texts = parameters.getAll(name);
    // The job refuses it, and names the nearest option.
    if (!Object.hasOwn(declared, name)) return [name, texts];
    const { type, isInput, touchesFiles } = declared[name];
    if (touchesFiles)
      throw new Refusal(
        400,
        `The explorer reads and writes no files, so it has no option ${name}. Run "dblp ${command} ${flagOf(name)}" instead.`,
      );
    const isSeveral = type.syntax === 'repeated' || type.syntax === 'list';
    if (!isSeveral && texts.length > 1) throw new Refusal(400, `The option ${name} is given twice. Give it once.`);
    const values = texts.flatMap((text) => (isInput ? uploads.get(text, name) : valueOf(type, text)));
    return [name, isSeveral ? values : values[0]];
  });
  const options = Object.fromEntries(entries);
  refuseArguments(command, options);
  return options;
}

/** A text that is no such value stays as it is, for the job's message. */
function valueOf({ syntax }: Option['type'], text: string): unknown {
  if (syntax === 'switch') return SWITCH_VALUES.get(text) ?? text;
  if (syntax === 'list') return text.split(',').map((part) => part.trim());
  const isNumber = (syntax === 'integer' || syntax === 'number') && text.trim() !== '' && !Number.isNaN(Number(text));
  return isNumber ? Number(text) : text;
}
