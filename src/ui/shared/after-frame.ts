import { startTransition, useEffect, useState } from 'react';

const noWait = (): number => 0;

/** Follows `value` once the next frame is painted, and `waitMs` more have passed. A key may interrupt that rendering. */
export function useAfterFrame<Value>(value: Value, first: Value, waitMs: () => number = noWait): Value {
  const [shown, show] = useState(() => first);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => {
      timer = setTimeout(() => startTransition(() => show(() => value)), waitMs());
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [value, waitMs]);
  return shown;
}
