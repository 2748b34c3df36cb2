import { create } from 'zustand';
import { t } from '../../calc/text';
import { type Evaluation, ProjectEvaluator } from '../../project/evaluateProject';
import { type Project, ruleSetIdsOf } from '../../project/project';
import { checkReopens } from '../../project/projectFile';
import { go, PATHS, splitPath, useRoute } from '../route';
import { runInBackground } from './background';
import { loadRuleSets, missingRuleSets, useCatalogue } from './catalogue';
import { causeOf, notify, notifyError } from './notices';
import { inSlices } from './slices';

const MOST_UNDO_STEPS = 200;
const TYPING_PAUSE_MS = 1500;

interface Workspace {
  project?: Project;
  /** Absent while the project's rules are loading. */
  evaluation?: Evaluation;
  past: readonly Project[];
  future: readonly Project[];
}

export const useWorkspace = create<Workspace>(() => ({ past: [], future: [] }));

const evaluator = new ProjectEvaluator({
  background: { run: runInBackground, inSlices, onResult: () => refresh() },
});
let lastEdit = { field: '', at: 0 };

function evaluated(project: Project | undefined): Pick<Workspace, 'project' | 'evaluation'> {
  const missing = project ? missingRuleSets(ruleSetIdsOf(project)) : [];
  if (missing.length > 0) loadRuleSets(missing).then(refresh, notifyError);
  const isReady = project && missing.length === 0;
  return { project, evaluation: isReady ? evaluator.evaluate(project, useCatalogue.getState().catalogue) : undefined };
}

function refresh(): void {
  useWorkspace.setState(({ project }) => evaluated(project));
}

export function showProject(project: Project | undefined): void {
  lastEdit = { field: '', at: 0 };
  useWorkspace.setState({ ...evaluated(project), past: [], future: [] });
}

function canBeKept(project: Project): boolean {
  try {
    checkReopens(project);
    return true;
  } catch (error) {
    const { en, ja } = causeOf(error);
    const text = t(
      `Not done: the project would be too large to open again. ${en}`,
      `プロジェクトが大きくなりすぎて開けなくなるため、変更を取り消しました。${ja}`,
    );
    notify({ text, important: true });
    return false;
  }
}

/** Changes the open project. Keystrokes in one `field` are undone together. */
export function edit(change: (project: Project) => Project, field = ''): void {
  const { project, past } = useWorkspace.getState();
  const changed = project && change(project);
  if (!project || !changed || changed === project) return;
  // A keystroke adds no rows.
  if (field === '' && !canBeKept(changed)) return;
  const goesOn = field !== '' && field === lastEdit.field && Date.now() - lastEdit.at < TYPING_PAUSE_MS;
  lastEdit = { field, at: Date.now() };
  useWorkspace.setState({
    ...evaluated(changed),
    past: goesOn ? past : [...past.slice(-MOST_UNDO_STEPS), project],
    future: [],
  });
}

/** Undo and redo may remove the item on the screen, or change one that is out of sight. */
function keepInSight(before: Project): void {
  const { page, id } = splitPath(useRoute.getState().path);
  const items = useWorkspace.getState().project?.items ?? [];
  if (page !== 'item') return;
  if (!items.some((item) => item.id === id)) go(PATHS.overview);
  else if (items.length === before.items.length) {
    const changed = items.find((item, index) => item !== before.items[index]);
    if (changed && changed.id !== id) go(PATHS.item(changed.id));
  }
}

export function undo(): void {
  const { project, past, future } = useWorkspace.getState();
  if (!project || past.length === 0) return;
  lastEdit = { field: '', at: 0 };
  useWorkspace.setState({ ...evaluated(past.at(-1)), past: past.slice(0, -1), future: [project, ...future] });
  keepInSight(project);
}

export function redo(): void {
  const { project, past, future } = useWorkspace.getState();
  if (!project || future.length === 0) return;
  lastEdit = { field: '', at: 0 };
  useWorkspace.setState({ ...evaluated(future[0]), past: [...past, project], future: future.slice(1) });
  keepInSight(project);
}
