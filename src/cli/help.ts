import { t } from '../calc/text';
import { DISCLAIMER } from '../project/about';
import { ENCODINGS } from '../project/decodeText';
import { DEFAULT_PORT } from './serve';

export const HELP = t(
  `Hullcheck checks ship hull structure against IACS CSR and ClassNK Part C.

Usage
  hullcheck                    Serve the app on this computer and print its address
  hullcheck check FILE         Judge a project file, or the project in a report PDF
  hullcheck table CHECK FILE   Judge a CSV or xlsx file: one item a row, or the check's own table
  hullcheck report FILE        Write the project's report to --out FILE.pdf: a summary by default
  hullcheck size FILE          Find the lightest sections that pass; --out saves the sized project
  hullcheck list [CHECK]       List the checks, or the inputs of one
  hullcheck list section       List the fields of a section
  A FILE of - is standard input.

Options
  --port N            The port to serve on (default: ${DEFAULT_PORT}, or the next free one)
  --open              Open the app in the browser
  --json              Print JSON (check, table, list)
  --strict            Exit 1 also if an item leaves something unjudged (check, table)
  --rule-book FILE    Apply the confirmations and corrections in this file (check, table, size, report)
  --edition NAME      Work everything in this edition: amended or before (check, table)
  --set KEY=VALUE     An input for all rows; repeat it for each (table)
  --out FILE          Also save the results as .csv or .xlsx (table); the file to write (report, size)
  --full              The full calculation (report)
  --verdicts          The verdicts alone (report)
  --amendments        Add the chapter on the amendments (report)
  --item NAME         Print this item only; repeat it for each (report)
  --without-project   Do not attach the project to the PDF (report)
  --sheet NAME        The worksheet to read (table)
  --encoding NAME     ${ENCODINGS.join(', ')} (table; default: detect)
  --decimal MARK      point or comma (table; default: detect)
  --lang en|ja        The language (default: the system's)
  --help, --version

Exit code
  0  Nothing failed; for report, the PDF was written
  1  An item failed or could not be computed; with --strict, or is incomplete
  2  The file or the command is unusable

${DISCLAIMER.en}`,
  `Hullcheck は船体構造を IACS CSR 及び ClassNK 鋼船規則 C 編に照らして確認します。

使い方
  hullcheck                    この PC 上でアプリを起動し、アドレスを表示する
  hullcheck check FILE         プロジェクトファイル（又は計算書 PDF に添付されたもの）を判定する
  hullcheck table CHECK FILE   CSV 又は xlsx を判定する（1 行 1 項目、又はそのチェックの表として読む）
  hullcheck report FILE        計算書を --out FILE.pdf に保存する（既定は要約版）
  hullcheck size FILE          適合する最軽量の断面を探す（--out で変更後のプロジェクトを保存）
  hullcheck list [CHECK]       チェックの一覧、又は一つのチェックの入力項目を表示する
  hullcheck list section       断面の入力項目を表示する
  FILE を - とすると標準入力から読みます。

オプション
  --port N            ポート番号（既定：${DEFAULT_PORT}。使用中なら次の空き番号）
  --open              ブラウザでアプリを開く
  --json              JSON で出力する（check、table、list）
  --strict            未判定の残る項目があれば終了コードを 1 とする（check、table）
  --rule-book FILE    このファイルの照合・訂正の記録を適用する（check、table、size、report）
  --edition NAME      全項目をこの版で計算する：amended（改正後）又は before（改正前）（check、table）
  --set KEY=VALUE     全行に共通の入力値。繰り返し指定できる（table）
  --out FILE          結果を .csv 又は .xlsx にも保存する（table）。保存先のファイル（report、size）
  --full              全計算過程を含む詳細版とする（report）
  --verdicts          判定一覧のみとする（report）
  --amendments        規則改正の影響の章を加える（report）
  --item NAME         この項目だけを載せる。繰り返し指定できる（report）
  --without-project   PDF にプロジェクトを添付しない（report）
  --sheet NAME        読み込むシート（table）
  --encoding NAME     ${ENCODINGS.join('、')}（table。既定：自動判別）
  --decimal MARK      小数点の記号：point 又は comma（table。既定：自動判別）
  --lang en|ja        表示言語（既定：システムの設定）
  --help, --version

終了コード
  0  不適合なし（report では PDF を保存できた）
  1  不適合又は計算不可の項目がある（--strict では判定未完了も含む）
  2  ファイル又はコマンドに誤りがある

${DISCLAIMER.ja}`,
);
