import { startTransition, useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { currentMessages } from './messages';
import { partMessages } from './part-messages';

/**
 * A component whose code loads when it is first shown; a failure goes to the nearest ErrorBoundary.
 * React's `lazy` would hold it back until its fallback has been on screen for 300 ms.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  Waiting: ComponentType = () => null,
): ComponentType<Props> {
  let loaded: ComponentType<Props> | undefined;
  return function OnDemand(props: Props): ReactNode {
    const [Content, setContent] = useState(() => loaded);
    useEffect(() => {
      if (Content) return;
      load().then(
        // A whole screen is too much to render in one task.
        (component) => startTransition(() => setContent(() => (loaded = component))),
        (cause: unknown) =>
          setContent(() => {
            throw new Error(currentMessages(partMessages).notLoaded, { cause });
          }),
      );
    }, [Content]);
    return Content ? <Content {...props} /> : <Waiting />;
  };
}
