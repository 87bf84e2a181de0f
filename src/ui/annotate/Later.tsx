import { useEffect, useState, type ReactNode } from 'react';
import { useAnalysis } from '../engine/analysis';

/** A proposal that is under way mostly comes within this time, and changes the children again. */
const PROPOSAL_MS = 25;

interface LaterProps {
  readonly children: ReactNode;
  /** Shows nothing in the first frame. */
  readonly startsEmpty?: boolean;
}

/** Its children follow a change after the next frame, so that the picture answers at once. */
export function Later({ children, startsEmpty }: LaterProps): ReactNode {
  const [shown, setShown] = useState<ReactNode>(() => (startsEmpty ? null : children));
  useEffect(() => {
    const waitMs = useAnalysis.getState().busy ? PROPOSAL_MS : 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => (timer = setTimeout(() => setShown(children), waitMs)));
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [children]);
  return shown;
}
