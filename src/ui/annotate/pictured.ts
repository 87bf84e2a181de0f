import { useEffect, useState } from 'react';
import type { Scene } from './scene';

/** An edit is drawn after this time even if its proposal has not come. */
const PATIENCE_MS = 50;

type Pictured = Pick<Scene, 'sentence' | 'rival' | 'doubts' | 'analysis'>;

/**
 * What the picture shows. An edit that keeps the words waits a moment for its proposal, so that the
 * picture moves once and not twice, and the proposal does not wait behind the first drawing.
 */
export function usePictured({ sentence, rival, doubts, analysis }: Scene): Pictured {
  const [shown, show] = useState<Pictured>({ sentence, rival, doubts, analysis });
  const isWaiting = analysis !== undefined && analysis === shown.analysis && sentence !== shown.sentence;
  const isCurrent = sentence === shown.sentence && rival === shown.rival && analysis === shown.analysis;
  if (!isWaiting && !isCurrent) show({ sentence, rival, doubts, analysis });
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setTimeout(() => show({ sentence, rival, doubts, analysis }), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [isWaiting, sentence, rival, doubts, analysis]);
  return isWaiting || isCurrent ? shown : { sentence, rival, doubts, analysis };
}
