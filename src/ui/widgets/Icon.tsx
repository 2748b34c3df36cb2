const OUTLINES = {
  check: 'M3 8.5 6.5 12 13 4.5',
  cross: 'M4 4l8 8M12 4l-8 8',
  info: 'M8 7.5V12M8 4.3v.2',
  dash: 'M4 8h8',
  question: 'M5.5 5.7a2.5 2.5 0 1 1 3.7 2.2C8.4 8.4 8 8.8 8 9.7M8 12.5v.2',
  warning: 'M8 2 14.5 13.5h-13ZM8 6.5v3.2M8 11.6v.1',
  plus: 'M8 3v10M3 8h10',
  undo: 'M6 3 2.5 6.5 6 10M3 6.5h7a3.3 3.3 0 0 1 0 6.6H7',
  redo: 'M10 3l3.5 3.5L10 10M13 6.5H6a3.3 3.3 0 0 0 0 6.6h3',
  link: 'M6.5 9.5l3-3M7.2 4.5l1-1a3 3 0 0 1 4.3 4.3l-1 1M8.8 11.5l-1 1a3 3 0 0 1-4.3-4.3l1-1',
  pencil: 'M2.5 13.5l.7-3.2 7.6-7.6 2.5 2.5-7.6 7.6Z',
  pointer: 'M4 2.5v10l2.8-2.6 1.8 3.8 1.6-.8-1.8-3.7 3.6-.3Z',
  seam: 'M1.5 8h4.5M10 8h4.5M8 3v10',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  copy: 'M5.5 5.5h8v8h-8ZM3 10.5h-.5v-8h8V3',
  download: 'M8 2v8.5M4.5 7.2 8 10.7l3.5-3.5M2.5 13.5h11',
  upload: 'M8 11V2.5M4.5 5.8 8 2.3l3.5 3.5M2.5 13.5h11',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9ZM10.4 10.4l3.3 3.3',
  theme: 'M13.5 9.5A5.8 5.8 0 0 1 6.5 2.5a5.8 5.8 0 1 0 7 7Z',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  down: 'M4 6l4 4 4-4',
  up: 'M4 10l4-4 4 4',
  grid: 'M2.5 3h11v10h-11ZM2.5 6.5h11M2.5 9.8h11M6.5 3v10',
  ship: 'M1.5 9h13l-2 4h-9.5ZM4 9V5.5h4V9M6 5.5V3',
  section: 'M2.5 3v7a3 3 0 0 0 3 3h5a3 3 0 0 0 3-3V3ZM2.5 10h11M8 10v3',
  compare: 'M2.5 5h10M10 2.5 12.5 5 10 7.5M13.5 11h-10M6 8.5 3.5 11 6 13.5',
  book: 'M8 4C6.5 2.8 4.5 2.7 2 3v9.5c2.5-.3 4.5-.2 6 1 1.5-1.2 3.5-1.3 6-1V3c-2.5-.3-4.5-.2-6 1ZM8 4v9.5',
  folder: 'M2 3.5h4.3L8 5.3h6v7.7H2Z',
  bars: 'M2.5 4h11M2.5 8h7.5M2.5 12h4',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  target: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11ZM8 6.8a1.2 1.2 0 1 0 0 2.4 1.2 1.2 0 0 0 0-2.4Z',
} as const;

export type IconName = keyof typeof OUTLINES;

export const Icon = ({ name }: { name: IconName }) => (
  <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d={OUTLINES[name]} />
  </svg>
);
