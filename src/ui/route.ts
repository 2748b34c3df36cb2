import { create } from 'zustand';

export const PATHS = {
  overview: '#/',
  projects: '#/projects',
  ship: '#/ship',
  section: '#/section',
  amendments: '#/amendments',
  ruleBook: '#/rule-book',
  ruleBookOf: (itemId: string) => `#/rule-book/${encodeURIComponent(itemId)}`,
  checks: '#/checks',
  corrigenda: '#/corrigenda',
  /** Counted from 0. */
  sectionAt: (index: number) => (index > 0 ? `#/section/${index + 1}` : '#/section'),
  item: (id: string) => `#/item/${encodeURIComponent(id)}`,
  check: (id: string) => `#/check/${id}`,
  clause: (id: string) => `#/clause/${id}`,
} as const;

const currentPath = () => location.hash || PATHS.overview;

export const useRoute = create(() => ({ path: currentPath() }));

const follow = () => useRoute.setState({ path: currentPath() });
addEventListener('hashchange', follow);

export function go(path: string): void {
  location.hash = path;
  follow();
}

/** "#/clause/csr-t/ci-t8" is the page "clause" with the id "csr-t/ci-t8". */
export function splitPath(path: string): { page: string; id: string } {
  const [, page = '', ...rest] = path.split('/');
  try {
    return { page, id: decodeURIComponent(rest.join('/')) };
  } catch {
    return { page, id: rest.join('/') };
  }
}
