import type { ReactNode } from 'react';
import { useAnalysis } from '../engine/analysis';
import { useAfterFrame } from '../shared/after-frame';

/** A proposal that is under way mostly comes within this time, and changes the children again. */
const PROPOSAL_MS = 25;

const waitMs = (): number => (useAnalysis.getState().busy ? PROPOSAL_MS : 0);

interface LaterProps {
  readonly children: ReactNode;
  /** Shows nothing in the first frame. */
  readonly startsEmpty?: boolean;
}

/** Its children follow a change after the next frame, so that the picture answers at once. */
export function Later({ children, startsEmpty }: LaterProps): ReactNode {
  return useAfterFrame(children, startsEmpty ? null : children, waitMs);
}
