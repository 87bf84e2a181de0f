import { Component, type ReactNode } from 'react';
import { Button } from './Button';
import { currentMessages } from './messages';
import { messageOf } from './notices';
import { partMessages } from './part-messages';

interface State {
  readonly failure: string | null;
}

/** Keeps a failure in one part from blanking the page. Give it a `key` to start afresh. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = { failure: null };

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === null) return this.props.children;
    const t = currentMessages(partMessages);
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
