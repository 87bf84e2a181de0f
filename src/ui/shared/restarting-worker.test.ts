import { expose } from 'comlink';
import { expect, test } from 'vitest';
import { RestartingWorker } from './restarting-worker';

/** A worker made of a message channel, which counts how often it was started. */
function setUp(prepare?: () => Promise<unknown>) {
  const ports: MessagePort[] = [];
  const worker = new RestartingWorker<Record<'life' | 'hang' | 'refuse', () => unknown>>(() => {
    const { port1, port2 } = new MessageChannel();
    const life = ports.push(port1);
    const refuse = () => Promise.reject(new Error('refused'));
    expose({ life: () => life, hang: () => new Promise(() => {}), refuse }, port2);
    return Object.assign(port1, { terminate: () => port1.close() }) as unknown as Worker;
  }, prepare);
  const life = () => worker.call((api) => api.life());
  const hang = (options = {}) => worker.call((api) => api.hang(), options);
  return { worker, ports, life, hang };
}

test('a crash fails the waiting call, and the next call gets a new worker', async () => {
  const { ports, life, hang } = setUp();
  const waiting = hang();
  ports[0].dispatchEvent(new Event('error'));
  await expect(waiting).rejects.toMatchObject({ reason: 'crashed' });
  expect(await life()).toBe(2);
});

test('a call that runs away can be cancelled or timed out', async () => {
  const { life, hang } = setUp();
  const control = new AbortController();
  const waiting = hang({ signal: control.signal });
  control.abort();
  await expect(waiting).rejects.toMatchObject({ reason: 'cancelled' });
  await expect(hang({ timeoutMs: 1 })).rejects.toMatchObject({ reason: 'timeout' });
  expect(await life()).toBe(3);
});

test('an error of the called function leaves the worker running', async () => {
  const { worker, life } = setUp();
  await expect(worker.call((api) => api.refuse())).rejects.toThrow('refused');
  expect(await life()).toBe(1);
});

test('a worker that could not be prepared is started afresh', async () => {
  const outcomes = [() => Promise.reject(new Error('no models')), () => Promise.resolve()];
  const { life } = setUp(() => outcomes.shift()!());
  await expect(life()).rejects.toThrow('no models');
  expect(await life()).toBe(2);
});
