import { create } from 'zustand';
import { type Text, t, UserError } from '../../calc/text';
import { isMissingScript, RELOAD_NEEDED } from './staleTab';

export interface Notice {
  text: Text;
  /** Stays until it is dismissed. */
  important?: boolean;
  action?: { label: Text; run(): void };
}

const SHOWN_MS = 7000;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function notify(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ important, text }) => important && text.en !== notice.text.en).slice(-2), notice],
  }));
  if (!notice.important) setTimeout(() => dismiss(notice), SHOWN_MS);
}

export function causeOf(error: unknown): Text {
  if (error instanceof UserError) return error.text;
  return isMissingScript(error) ? RELOAD_NEEDED : t(`Unexpected error: ${error}`, `予期しないエラー：${error}`);
}

export const notifyError = (error: unknown): void => notify({ text: causeOf(error), important: true });
