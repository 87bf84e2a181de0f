import { expect, test } from 'vitest';
import { call } from '../testing/commands';
import { register } from './serve';

test('an unknown command is a wrong call', async () => {
  await expect(call([register], 'konvert', 'a')).rejects.toThrow("unknown command 'konvert'");
});
