import './styles/base.css';
import './styles/controls.css';
import './styles/shell.css';
import './styles/pages.css';
import './styles/form.css';
import './styles/result.css';
import './styles/figure.css';
import './styles/table.css';
import { createRoot } from 'react-dom/client';
import { guardInputMethodKeys } from './inputMethodGuard';
import { App } from './shell/App';
import { watchForTiedFiles } from './state/disk/loading';
import { watchDurability } from './state/durability';
import { startPersistence } from './state/persistence';
import { watchForUpdates } from './state/updates';

guardInputMethodKeys();
startPersistence();
void watchDurability();
watchForTiedFiles();
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);

// Without a service worker the app still works, though not offline.
if (import.meta.env.PROD) watchForUpdates().catch(() => {});
