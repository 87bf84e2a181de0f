import { useEffect, useEffectEvent, useState } from 'react';
import { notifyError } from '../shared/notices';
import { isCancellation } from '../shared/restarting-worker';

interface Answer<Value> {
  /** The latest that has come, which stays while the next is on its way. */
  readonly value: Value | undefined;
  readonly isCurrent: boolean;
}

/** Asks a worker whenever `subject`, which is compared as JSON, changes. */
export function useAnswer<Value>(subject: unknown, ask: () => Promise<Value>): Answer<Value> {
  const key = JSON.stringify(subject);
  const [answer, setAnswer] = useState<{ key: string; value: Value }>();
  const askNow = useEffectEvent(ask);
  useEffect(() => {
    let isWanted = true;
    askNow().then(
      (value) => isWanted && setAnswer({ key, value }),
      (error: unknown) => isWanted && !isCancellation(error) && notifyError(error),
    );
    return () => {
      isWanted = false;
    };
  }, [key]);
  return { value: answer?.value, isCurrent: answer?.key === key };
}
