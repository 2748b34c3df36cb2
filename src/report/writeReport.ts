import PDFDocument from 'pdfkit';
import type { Catalogue } from '../calc/model/check';
import { APP_VERSION } from '../project/about';
import type { Project } from '../project/project';
import { writeProject } from '../project/projectFile';
import { REPORT_TITLE } from './chapters/cover';
import { openReport } from './chapters/report';
import { composeReport } from './composeReport';
import { type FontFiles, Fonts } from './layout/fonts';
import { paint } from './layout/paint';
import type { ReportOptions } from './options';

export interface WriterSettings {
  catalogue: Catalogue;
  fonts: FontFiles;
  date?: Date;
  onProgress?(fraction: number): void;
}

const ATTACHMENT_NAME = 'project.hullcheck.json';
/** The shares of the time that laying out and drawing take. Embedding the fonts takes the rest. */
const [LAYOUT_SHARE, DRAWING_SHARE] = [0.4, 0.55];

function bytesOf(doc: PDFKit.PDFDocument): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  return new Promise<ArrayBuffer>((resolve, reject) => {
    doc.on('data', (chunk) => chunks.push(chunk));
    doc.on('end', () => resolve(new Blob(chunks).arrayBuffer()));
    doc.on('error', reject);
  }).then((buffer) => new Uint8Array(buffer));
}

function attachProject(doc: PDFKit.PDFDocument, project: Project, date: Date): void {
  doc.file(new TextEncoder().encode(writeProject(project)).buffer, {
    name: ATTACHMENT_NAME,
    type: 'application/json',
    creationDate: date,
    modifiedDate: date,
  });
  // pdfkit also lists it as an associated file. Editors leave that list alone, which would keep a deleted project inside.
  delete (doc as unknown as { _root: { data: { AF?: unknown } } })._root.data.AF;
}

/** The project's report as a PDF. It runs in a worker and in Node alike. */
export async function writeReport(
  project: Project,
  options: ReportOptions,
  { catalogue, fonts: files, date = new Date(), onProgress }: WriterSettings,
): Promise<Uint8Array<ArrayBuffer>> {
  const fonts = new Fonts(files);
  const report = openReport(project, catalogue, options, fonts);
  const pages = composeReport(report, date, (done) => onProgress?.((LAYOUT_SHARE * done) / report.entries.length));

  const doc = new PDFDocument({
    autoFirstPage: false,
    // No standard font: all text is set in embedded ones.
    font: '',
    pdfVersion: '1.7',
    lang: options.language,
    displayTitle: true,
    info: {
      Title: `${report.title} – ${REPORT_TITLE[options.language]}`,
      Author: project.report?.preparedBy ?? '',
      Creator: `Hullcheck ${APP_VERSION}`,
      CreationDate: date,
    },
  });
  const written = bytesOf(doc);
  if (!options.withoutProject) attachProject(doc, project, date);
  paint(doc, fonts, pages, (done) => onProgress?.(LAYOUT_SHARE + (DRAWING_SHARE * done) / pages.length));
  doc.end();
  const pdf = await written;
  onProgress?.(1);
  return pdf;
}
