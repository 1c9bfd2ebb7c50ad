import { Component, type ReactNode } from 'react';
import { messageOf } from '../../base/input-error.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Empty } from '../ui/Empty.tsx';

interface State {
  readonly error: string | null;
}

/** Keeps a part that fails to load or draw from blanking the whole page. */
export class Guard extends Component<{ readonly children: ReactNode }, State> {
  override state: State = { error: null };

  private stop?: () => void;

  // The next sentence may well be drawn.
  override componentDidMount(): void {
    this.stop = useWorkspace.subscribe(({ visit }, before) => {
      if (visit !== before.visit && this.state.error !== null) this.setState({ error: null });
    });
  }

  override componentWillUnmount(): void {
    this.stop?.();
  }

  static getDerivedStateFromError(error: unknown): State {
    return { error: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.error === null) return this.props.children;
    return (
      <Empty title="This part could not be shown" text={this.state.error}>
        <Button onClick={() => this.setState({ error: null })}>Try again</Button>
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </Empty>
    );
  }
}
