import type { ReactNode } from 'react';
import { Icon } from '../widgets/Icon';

/** Stays across the top of the app for as long as its cause lasts. */
export const Banner = ({ words, children }: { words: string; children: ReactNode }) => (
  <div className="banner" role="alert">
    <Icon name="warning" />
    <span>{words}</span>
    {children}
  </div>
);
