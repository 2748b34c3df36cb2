import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { DISCLAIMER } from '../../project/about';
import { say, tr } from '../language';
import { Loading, NotFound } from '../pages/Page';
import { ProjectsPage } from '../pages/ProjectsPage';
import { splitPath, useRoute } from '../route';
import { useStorage } from '../state/persistence';
import { useSettings } from '../state/settings';
import { useWorkspace } from '../state/workspace';
import { Boundary } from '../widgets/Boundary';
import { Banners, Notices } from './messages';
import { Sidebar } from './Sidebar';
import { TopBar } from './TopBar';
import { useShortcuts } from './useShortcuts';

const AmendmentsPage = lazy(() => import('../pages/AmendmentsPage'));
const ChecksPage = lazy(() => import('../pages/ChecksPage'));
const CheckPage = lazy(() => import('../pages/CheckPage'));
const ClausePage = lazy(() => import('../pages/ClausePage'));
const CorrigendaPage = lazy(() => import('../pages/CorrigendaPage'));
const ItemPage = lazy(() => import('../pages/ItemPage'));
const OverviewPage = lazy(() => import('../pages/OverviewPage'));
const RuleBookPage = lazy(() => import('../ruleBook/RuleBookPage'));
const SectionPage = lazy(() => import('../pages/SectionPage'));
const ShipPage = lazy(() => import('../pages/ShipPage'));

type Pages = Readonly<Record<string, (id: string) => ReactNode>>;

const GENERAL_PAGES: Pages = {
  projects: () => <ProjectsPage />,
  checks: () => <ChecksPage />,
  check: (id) => <CheckPage id={id} />,
  clause: (id) => <ClausePage id={id} />,
  corrigenda: () => <CorrigendaPage />,
};

const PROJECT_PAGES: Pages = {
  '': () => <OverviewPage />,
  ship: () => <ShipPage />,
  section: () => <SectionPage />,
  amendments: () => <AmendmentsPage />,
  'rule-book': (id) => <RuleBookPage itemId={id} />,
  item: (id) => <ItemPage id={id} />,
};

function CurrentPage({ path }: { path: string }) {
  const { page, id } = splitPath(path);
  const hasProject = useWorkspace(({ project }) => !!project);
  const isEvaluated = useWorkspace(({ evaluation }) => !!evaluation);
  if (Object.hasOwn(GENERAL_PAGES, page)) return GENERAL_PAGES[page]?.(id);
  if (!Object.hasOwn(PROJECT_PAGES, page)) return <NotFound />;
  if (!hasProject) return <ProjectsPage />;
  return isEvaluated ? PROJECT_PAGES[page]?.(id) : <Loading />;
}

export function App() {
  const language = useSettings((settings) => settings.language);
  const theme = useSettings((settings) => settings.theme);
  const path = useRoute((route) => route.path);
  const projectId = useStorage(({ open }) => open?.id);
  const [menuOpenAt, setMenuOpenAt] = useState<string>();
  const main = useRef<HTMLElement>(null);
  useShortcuts();

  useEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.style.colorScheme = theme ?? '';
  }, [language, theme]);

  // A new page starts at its top, and the next Tab goes into it.
  useEffect(() => {
    if (path) main.current?.scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus();
    setMenuOpenAt(undefined);
  }, [path]);

  const isMenuOpen = menuOpenAt === path;
  return (
    <div className={`app${isMenuOpen ? ' menu-open' : ''}`}>
      <button type="button" className="skip" onClick={() => main.current?.focus()}>
        {tr('Skip to the page', '本文へ移動')}
      </button>
      <TopBar isMenuOpen={isMenuOpen} onMenu={() => setMenuOpenAt(isMenuOpen ? undefined : path)} />
      <Banners />
      <Boundary key={language} retryOn={path}>
        <Sidebar />
      </Boundary>
      <main ref={main} tabIndex={-1}>
        <Boundary key={`${language} ${projectId} ${path}`}>
          <Suspense fallback={<Loading />}>
            <CurrentPage path={path} />
          </Suspense>
        </Boundary>
        <p className="disclaimer">{say(DISCLAIMER)}</p>
      </main>
      <Notices />
    </div>
  );
}
