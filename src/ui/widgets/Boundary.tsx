import { Component, type ReactNode } from 'react';
import { say, tr } from '../language';
import { notifyError } from '../state/notices';
import { useStorage } from '../state/persistence';
import { exportProject } from '../state/projects';
import { isMissingScript, RELOAD_NEEDED } from '../state/staleTab';
import { Button } from './Button';

interface Props {
  /** When this changes, the part is tried again. */
  retryOn?: unknown;
  /** There is no room for a message here, so it is given as a notice. */
  isQuiet?: boolean;
  children: ReactNode;
}

/** Keeps a crash to the part in which it happened. */
export class Boundary extends Component<Props, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error: String(error) };
  }

  override componentDidCatch(error: unknown): void {
    if (this.props.isQuiet) notifyError(error);
  }

  override componentDidUpdate({ retryOn }: Props): void {
    if (this.state.error && retryOn !== this.props.retryOn) this.setState({ error: undefined });
  }

  override render() {
    if (!this.state.error) return this.props.children;
    if (this.props.isQuiet) return null;
    return (
      <div className="callout error" role="alert">
        <p>
          {tr(
            'This part could not be shown. Your project is unharmed.',
            'この部分を表示できませんでした。プロジェクトのデータに影響はありません。',
          )}
        </p>
        <p className="muted">{isMissingScript(this.state.error) ? say(RELOAD_NEEDED) : this.state.error}</p>
        <div className="row">
          {useStorage.getState().open && (
            <Button icon="download" onClick={() => exportProject()}>
              {tr('Export the project', 'プロジェクトを書き出す')}
            </Button>
          )}
          <Button onClick={() => location.reload()}>{tr('Reload the page', 'ページを再読み込み')}</Button>
        </div>
      </div>
    );
  }
}
