/** Text as plain LaTeX, which every engine compiles with no package. */

// prettier-ignore
const COMMANDS: Readonly<Record<string, string>> = {
  '\\': '{\\textbackslash}', '{': '{\\textbraceleft}', '}': '{\\textbraceright}', '~': '{\\textasciitilde}',
  '^': '{\\textasciicircum}', '<': '{\\textless}', '>': '{\\textgreater}', '|': '{\\textbar}',
  '&': '\\&', '%': '\\%', $: '\\$', '#': '\\#', _: '\\_', '"': "''",
  ß: '{\\ss}', æ: '{\\ae}', Æ: '{\\AE}', œ: '{\\oe}', Œ: '{\\OE}', ø: '{\\o}', Ø: '{\\O}', ł: '{\\l}', Ł: '{\\L}', ı: '{\\i}',
  đ: 'd', Đ: 'D', ð: 'd', Ð: 'D', þ: 'th', Þ: 'Th', ħ: 'h',
  '‐': '-', '–': '--', '—': '---', '−': '$-$', '‘': '`', '’': "'", '“': '``', '”': "''", '«': '``', '»': "''", '¡': '!`', '¿': '?`',
  '§': '{\\S}', '¶': '{\\P}', '£': '{\\pounds}', '©': '{\\copyright}', '®': '{\\textregistered}', '™': '{\\texttrademark}',
  '°': '$^\\circ$', '²': '$^2$', '³': '$^3$', '¹': '$^1$', '⁄': '/', ο: 'o',
};

// prettier-ignore
const MATH_SYMBOLS: Readonly<Record<string, string>> = {
  α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', ε: 'varepsilon', ζ: 'zeta', η: 'eta', θ: 'theta', ι: 'iota', κ: 'kappa',
  λ: 'lambda', μ: 'mu', ν: 'nu', ξ: 'xi', π: 'pi', ρ: 'rho', σ: 'sigma', ς: 'varsigma', τ: 'tau', υ: 'upsilon', φ: 'varphi',
  χ: 'chi', ψ: 'psi', ω: 'omega', Γ: 'Gamma', Δ: 'Delta', Θ: 'Theta', Λ: 'Lambda', Ξ: 'Xi', Π: 'Pi', Σ: 'Sigma', Φ: 'Phi',
  Ψ: 'Psi', Ω: 'Omega', ℓ: 'ell', '∞': 'infty', '×': 'times', '÷': 'div', '±': 'pm', '·': 'cdot', '≤': 'leq', '≥': 'geq',
  '≠': 'neq', '≈': 'approx', '∼': 'sim', '≡': 'equiv', '→': 'rightarrow', '←': 'leftarrow', '↔': 'leftrightarrow',
  '⇒': 'Rightarrow', '∈': 'in', '⊂': 'subset', '⊆': 'subseteq', '∪': 'cup', '∩': 'cap', '∀': 'forall', '∃': 'exists',
  '¬': 'neg', '∧': 'wedge', '∨': 'vee', '∅': 'emptyset', '√': 'surd', '∑': 'sum', '∂': 'partial', '⊕': 'oplus', '∗': 'ast',
};

/** By combining mark. The ogonek is missing, because LaTeX's default font encoding has none. */
// prettier-ignore
const ACCENTS: Readonly<Record<string, string>> = {
  '\u0300': '`', '\u0301': "'", '\u0302': '^', '\u0303': '~', '\u0304': '=', '\u0306': 'u', '\u0307': '.', '\u0308': '"',
  '\u030a': 'r', '\u030b': 'H', '\u030c': 'v', '\u0323': 'd', '\u0326': 'c', '\u0327': 'c',
};

const NEGATION = '\u0338';

/** A character that has no such form is written by its number, as `[U+4E2D]`, so that it is not lost. */
export function latexText(text: string): string {
  // Without a space, 1½ would become 11/2.
  return text.replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' ').replace(/[\\{}~^<>|&%$#_"]|[^ -~]/gu, latexCharacter);
}

function latexCharacter(character: string): string {
  if (character in COMMANDS) return COMMANDS[character];
  if (character in MATH_SYMBOLS) return `$\\${MATH_SYMBOLS[character]}$`;
  const [base, ...rest] = character.normalize('NFKD');
  const isNegated = rest.includes(NEGATION);
  if (isNegated && base in MATH_SYMBOLS) return `$\\not\\${MATH_SYMBOLS[base]}$`;
  if (isNegated && '<>'.includes(base)) return `$\\not${base}$`;
  if (base === character || isNegated)
    return `{[}U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}{]}`;
  if (!rest.every((mark) => /\p{M}/u.test(mark)) || !/[a-z]/i.test(base))
    return latexText([base, ...rest].join('').replace(/\p{M}/gu, ''));
  const accented = rest.reduce((inner, mark) => (mark in ACCENTS ? `\\${ACCENTS[mark]}{${inner}}` : inner), base);
  return accented === base ? base : `{${accented}}`;
}
