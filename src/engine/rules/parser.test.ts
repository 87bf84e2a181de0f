import { fileURLToPath } from 'node:url';
import { buildParserFile } from '@lezer/generator';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import syntax from './rules.grammar?raw';

// The tables are committed because making them would add half a second to each start.
test('parser.ts is what rules.grammar generates', async () => {
  const filepath = fileURLToPath(new URL('parser.ts', import.meta.url));
  const { parser } = buildParserFile(syntax, { typeScript: true });
  await expect(
    await format(`// oxlint-disable unicorn/no-thenable\n${parser}`, {
      ...(await resolveConfig(filepath)),
      filepath,
    }),
  ).toMatchFileSnapshot(filepath);
});
