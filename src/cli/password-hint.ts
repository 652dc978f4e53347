/**
 * `.env` is read both by us and by Docker Compose, and the two disagree on some characters. These hints go with a
 * refused login. They name at most the kind of character, and never the password.
 */
const PASSWORD_LINE = /^[ \t]*(?:export[ \t]+)?NEO4J_PASSWORD[ \t]*[=:](.*)$/gm;
const QUOTED = /^(['"`])(.*)\1\s*(#.*)?$/;
const ADVICE = "Put the whole password in single quotes, as in NEO4J_PASSWORD='...'.";

export const HIDDEN_PASSWORD_HINT: string =
  'NEO4J_PASSWORD is set in the environment, which hides the different password in .env. Unset it to use that one.';

/** What may have been misread in the password line of a `.env` file, if anything. */
export function passwordLineHint(envFile: string): string | undefined {
  const value = [...envFile.matchAll(PASSWORD_LINE)].at(-1)?.[1].trim() ?? '';
  const problem = problemIn(value);
  return problem && `The NEO4J_PASSWORD line in .env ${problem}. ${ADVICE}`;
}

function problemIn(value: string): string | undefined {
  const [, quote, inside = value] = QUOTED.exec(value) ?? [];
  if (quote === "'") return undefined;
  if (quote === '`') return 'has backticks, which are quotes to dblp but part of the password to Docker Compose';
  if (quote === undefined && value.includes('#')) {
    return /(^|\S)#/.test(value)
      ? 'has a #, where dblp ends the password, while Docker Compose reads on'
      : 'has a #, and all that follows it is taken for a comment';
  }
  if (inside.includes('$')) return 'has a $, which starts a variable for Docker Compose but not for dblp';
  if (quote === '"' && inside.includes('\\')) return 'has a backslash in double quotes, which starts an escape';
  if (quote === undefined && /^["'“‘]/.test(value))
    return 'starts with a quotation mark that is not closed, or is a curly one';
  return undefined;
}
