import { t, UserError } from '../calc/text';
import { checkFileSize } from './limits';
import { byteText, PdfDocument } from './pdf/document';
import type { PdfValue } from './pdf/syntax';

const NO_PROJECT = t(
  'This PDF holds no Hullcheck project. It was left out or deleted, or was lost in printing or re-saving.',
  'この PDF には Hullcheck のプロジェクトが添付されていません。添付せずに出力されたか、削除されたか、印刷や再保存で失われています。',
);
const SEVERAL_PROJECTS = t(
  'This PDF holds several different projects. Save the one that you want from its attachments, and open that file.',
  'この PDF には内容の異なるプロジェクトが複数添付されています。必要な添付ファイルを保存して、そのファイルを開いてください。',
);
const DAMAGED = t(
  'The PDF or the project attached to it is damaged or encrypted.',
  'PDF 又は添付されたプロジェクトが、壊れているか暗号化されています。',
);

/** Mail and web servers sometimes put a byte-order mark or blank lines before the header. */
export const isPdf = (bytes: Uint8Array): boolean => /^(ï»¿)?\s*%PDF-/.test(byteText(bytes.subarray(0, 1024)));

/** What a viewer lists as attachments: the document's files, and those pinned to a page. */
function listedFiles(pdf: PdfDocument): Set<PdfValue> {
  const named = pdf.nodes(pdf.get(pdf.catalogue, 'Names', 'EmbeddedFiles')).flatMap((node) => pdf.list(node, 'Names'));
  const pinned = pdf
    .nodes(pdf.get(pdf.catalogue, 'Pages'))
    .flatMap((page) => pdf.list(page, 'Annots'))
    .map((annotation) => pdf.get(annotation, 'FS'));
  return new Set([...named, ...pinned].flatMap((file) => pdf.get(file, 'EF', 'UF') ?? pdf.get(file, 'EF', 'F') ?? []));
}

function findProject(pdf: PdfDocument): Uint8Array {
  const projects = new Map<string, Uint8Array>();
  let fault: unknown;
  for (const stream of listedFiles(pdf)) {
    try {
      const file = pdf.content(stream);
      // Without its zeros, UTF-16 reads as ASCII too.
      const text = byteText(file).replaceAll('\0', '');
      if (!text.startsWith('%PDF') && /"format"\s*:\s*"hullcheck"/.test(text)) projects.set(text, file);
    } catch (error) {
      // A drawing attached beside the project need not be readable.
      fault = error;
    }
  }
  const [project, other] = projects.values();
  if (other) throw new UserError(SEVERAL_PROJECTS);
  if (!project) throw fault ?? new UserError(NO_PROJECT);
  return project;
}

/** The project file in a report's list of attachments, for `readProject`. One that was deleted or replaced is not read. */
export function projectFromPdf(bytes: Uint8Array): Uint8Array {
  checkFileSize(bytes.length);
  try {
    return findProject(new PdfDocument(bytes));
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(DAMAGED);
  }
}
