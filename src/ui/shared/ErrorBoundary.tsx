import { Component, type ReactNode } from 'react';
import { Button } from './Button';
import { currentMessages } from './messages';
import { messageOf } from './notices';
import { partMessages } from './part-messages';

interface Props {
  readonly children: ReactNode;
  /** For a part of a bar: the failure takes one line. */
  readonly inline?: boolean;
  /** When this changes a failure is forgotten. Unlike with a `key`, children that work stay mounted. */
  readonly subject?: unknown;
}

interface State {
  readonly failure: string | null;
  readonly subject?: unknown;
}

/** Keeps a failure in one part from blanking the page. Give it a `key` to start afresh. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { failure: null };

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  static getDerivedStateFromProps({ subject }: Props, state: State): State | null {
    return subject === state.subject ? null : { failure: null, subject };
  }

  override render(): ReactNode {
    if (this.state.failure === null) return this.props.children;
    const t = currentMessages(partMessages);
    if (this.props.inline)
      return (
        <div className="callout error row" role="alert">
          <span title={this.state.failure}>{t.failed}</span>
          <Button onClick={() => this.setState({ failure: null })}>{t.tryAgain}</Button>
        </div>
      );
    return (
      <div className="empty" role="alert">
        <h2>{t.failed}</h2>
        <p>{t.failedAdvice}</p>
        <code>{this.state.failure}</code>
        <div className="row">
          <Button onClick={() => this.setState({ failure: null })}>{t.tryAgain}</Button>
          <Button onClick={() => location.reload()}>{t.reload}</Button>
        </div>
      </div>
    );
  }
}
