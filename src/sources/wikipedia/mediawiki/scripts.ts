/**
 * Some wikis are written in two scripts, and MediaWiki finds a page by its title in either. Serbian Cyrillic turns
 * into Latin letter by letter, so such links can be resolved. Chinese and the others need tables that no dump holds.
 */
const CYRILLIC_LETTERS = 'абвгдђежзијклљмнњопрстћуфхцчџш';
const LATIN_LETTERS = 'a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š'.split(' ');

const SERBIAN_LANGUAGES: readonly string[] = ['sr', 'sh'];
const OTHER_TWO_SCRIPT_LANGUAGES: readonly string[] = 'zh gan wuu kk ku uz tg iu shi crh ban tly zgh mni'.split(' ');

/** A header may add the script to the language, as in `zh-Hans`. */
const withoutScript = (language: string = ''): string => language.replace(/-(han[st]|latn|cyrl|e[cl]|cn|tw|hk)$/i, '');

export function isSerbian(language?: string): boolean {
  return SERBIAN_LANGUAGES.includes(withoutScript(language));
}

export function hasUnconvertedScripts(language?: string): boolean {
  return OTHER_TWO_SCRIPT_LANGUAGES.includes(withoutScript(language));
}

export function inSerbianLatin(text: string): string {
  return text.replace(/[\u0400-\u045f]/g, (letter, at: number) => {
    const small = letter.toLowerCase();
    const latin = LATIN_LETTERS[CYRILLIC_LETTERS.indexOf(small)] as string | undefined;
    if (latin === undefined || letter === small) return latin ?? letter;
    // Љ is Lj in Ljubav, but LJ in LJUBAV.
    const inCapitals = /\p{Lu}/u.test(text[at + 1] ?? '') || /\p{Lu}/u.test(text[at - 1] ?? '');
    return inCapitals ? latin.toUpperCase() : latin[0].toUpperCase() + latin.slice(1);
  });
}
