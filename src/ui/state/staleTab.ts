import { create } from 'zustand';
import { t } from '../../calc/text';

/** Why this tab cannot count on loading the rest of its scripts. */
export const useStaleTab = create<{ cause?: 'updated' | 'missing-script' }>(() => ({}));

export const RELOAD_NEEDED = t(
  'Hullcheck was updated, or a part of it could not be loaded. Reload this tab to go on.',
  'Hullcheck が更新されたか、その一部を読み込めませんでした。続けるには、このタブを再読み込みしてください。',
);

/** Chromium, Firefox and Safari each have their own words for it. */
export const isMissingScript = (error: unknown): boolean =>
  /dynamically imported module|importing a module script|unable to preload/i.test(String(error));
