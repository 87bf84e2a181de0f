import {
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { fixture } from '../formats/testing/files';
import { register as convert } from './commands/convert';
import { register as serve } from './commands/serve';
import { register as validate } from './commands/validate';
import { readSentences, writeOutput } from './files';

const ferry = fixture('ferry.conllu');
let folder;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'feldwerk-'));
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

function file(name, content) {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Runs a command with its result going to the file `out`. */
async function run(...args) {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  const program = new Command()
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeErr() {} });
  for (const register of [convert, serve, validate]) register(program);
  await program.parseAsync([...args, '-o', file('out')], { from: 'user' });
  return {
    code: process.exitCode ?? 0,
    out: readFileSync(file('out'), 'utf8'),
    warnings: errors.mock.calls.join('\n'),
  };
}

describe('files', () => {
  test('a failure leaves the old output and no draft', async () => {
    function* failing() {
      yield 'new';
      throw new Error('stopped');
    }
    await expect(writeOutput(file('out', 'old'), failing())).rejects.toThrow('stopped');
    expect([readdirSync(folder), readFileSync(file('out'), 'utf8')]).toEqual([['out'], 'old']);
  });

  test.skipIf(process.platform === 'win32')(
    'replacing a file keeps its link and its permissions',
    async () => {
      writeFileSync(file('real'), 'old', { mode: 0o600 });
      symlinkSync(file('real'), file('link'));
      await writeOutput(file('link'), 'new');
      expect([lstatSync(file('link')).isSymbolicLink(), statSync(file('real')).mode & 0o777]).toEqual([
        true,
        0o600,
      ]);
      expect(readFileSync(file('real'), 'utf8')).toBe('new');
    },
  );

  test('errors name the file and the cause', async () => {
    await expect(readSentences(file('none'))).rejects.toThrow(`${file('none')}: no such file`);
    await expect(readSentences(folder)).rejects.toThrow('this is a folder');
    await expect(writeOutput(file('none/out'), '')).rejects.toThrow(`${file('none/out')}: no such file`);
    await expect(readSentences(file('bad', ferry.replace('6\tNebel', 'Nebel')))).rejects.toThrow(
      'bad, line 10: ',
    );
  });
});

describe('convert', () => {
  const damaged = ferry.replace('6\tNebel', '7\tNebel');

  test('tidies a file in place, or with --exact leaves it as it is', async () => {
    const saved = `\uFEFF${ferry.replaceAll('\n', '\r\n')}\r\n`;
    expect((await run('convert', file('out', saved), '--exact')).out).toBe(saved);
    expect(await run('convert', file('out'))).toEqual({ code: 0, out: ferry, warnings: '' });
  });

  test('tokenises text, numbering on across files, with contractions whole where a format has no ranges', async () => {
    const texts = [file('a', 'Wir warten im Hafen.'), file('b', 'Es regnet.')];
    const { out } = await run('convert', ...texts);
    expect(out.match(/^(# sent_id.*|3-4\tim)/gm)).toEqual(['# sent_id = 1', '3-4\tim', '# sent_id = 2']);
    expect((await run('convert', ...texts, '--to', 'brackets')).out).toContain('(_ im) (_ Hafen)');
  });

  test('says what the format leaves out', async () => {
    const { code, warnings } = await run('convert', file('in', ferry), '--to', 'tiger');
    expect([code, warnings]).toEqual([
      0,
      expect.stringContaining('TIGER-XML leaves out heads and relations, in 2 sentences'),
    ]);
  });

  test('passes an unreadable sentence on and fails, but replaces a file only with --keep-going', async () => {
    expect(await run('convert', file('in', damaged))).toEqual({
      code: 1,
      out: damaged,
      warnings: expect.stringContaining('line 10'),
    });
    process.exitCode = undefined;
    file('out', 'old');
    await expect(run('convert', file('in'))).rejects.toThrow('stays as it is');
    expect(readFileSync(file('out'), 'utf8')).toBe('old');
    expect(await run('convert', file('in'), '--keep-going')).toMatchObject({ code: 0, out: damaged });
  });
});

describe('validate', () => {
  test.each(['ferry.conllu', 'gulls.conllup', 'pilot.export', 'nets.xml', 'crane.ptb'])(
    'passes %s, and its conversion',
    async (name) => {
      expect(await run('validate', file('in', fixture(name)))).toMatchObject({ code: 0, out: '' });
      const { out } = await run(
        'convert',
        file('in'),
        '--to',
        name === 'gulls.conllup' ? 'conllup' : 'conllu',
      );
      expect(await run('validate', file('in', out))).toMatchObject({ code: 0, out: '' });
    },
  );

  test.each([
    ['\tDET\t', '\tDT\t', 4, 'no UPOS tag'],
    ['\tdet\t', '\tDet\t', 4, 'no relation of UD'],
    ['Case=Nom|Gender=Fem', 'Gender=Fem|Case=Nom', 4, 'alphabetical order'],
    ['Case=Nom|', 'Case=Nom|Case=Nom|', 4, 'twice'],
    ['Case=Nom', 'case=Nom', 4, 'Name=Value'],
    ['Case=Nom', 'Case=Nom,Acc', 4, 'values of Case'],
    ['\tART\t', '\tA RT\t', 4, 'has a space'],
    ['\tder\t', '\t\t', 4, 'LEMMA is empty'],
    ['Fähre\tNOUN', 'Fa\u0308hre\tNOUN', 5, 'NFC'],
    ['im\t_\t_', 'im\t_\tADP', 7, 'multiword token must have'],
    ['\tcase\t_\t_', '\tcase\t_\tSpaceAfter=No', 8, 'belongs on the multiword token'],
    ['\t9\tccomp', '\t0\troot', 6, 'more than one root'],
    ['6\tNebel', '# hier\n6\tNebel', 10, 'before the words'],
    ['heißt es.', 'sagt er.', 3, 'differs'],
    ['# sent_id = hafen-1\n', '', 1, 'lacks the comment'],
    ['hafen-2', 'hafen-1', 17, 'used in line 2'],
    ['# newdoc id = hafen', '# parallel_id = kai/1/alt2', 1, 'start with alt1'],
    ['\n\n# sent_id', '\n\n\n# sent_id', 17, 'blank line may only'],
    ['\n\n# sent_id', '\n \n# sent_id', 16, 'has spaces'],
    ['\n\n# sent_id', '\n# sent_id', 15, 'blank line must follow'],
    ['\n2\tFähre', '\r\n2\tFähre', 4, 'line feed alone'],
    ['# newdoc', '\uFEFF# newdoc', 1, 'byte-order mark'],
    ['\t2:nsubj', '\t4:conj|2:nsubj', 19, 'sorted'],
    ['\t2:nsubj', '\t1:nsubj', 19, 'its own head'],
    ['\t2:nsubj', '\t2.1:nsubj', 19, 'outside the sentence'],
    ['_\t_\t2:conj', '2\t_\t2:conj', 26, 'empty node must have'],
  ])('rejects %j changed to %j', async (from, to, line, reason) => {
    const { code, out } = await run('validate', file('in', ferry.replace(from, to)));
    expect([code, out]).toEqual([1, expect.stringMatching(`in, line ${line}: .*${reason}`)]);
  });

  test('asks for complete annotation and agreement only when told to', async () => {
    const path = file('in', ferry.replace('\tDET\t', '\t_\t').replace('Case=Nom', 'Case=Dat'));
    expect((await run('validate', path)).code).toBe(0);
    expect((await run('validate', path, '--complete')).out).toContain('line 4: UPOS is missing');
    expect((await run('validate', path, '--grammar')).out).toContain('“Die”');
  });
});

test('an unknown command is a wrong call', async () => {
  const program = new Command().exitOverride().configureOutput({ writeErr() {} });
  serve(program);
  await expect(program.parseAsync(['konvert', 'a'], { from: 'user' })).rejects.toThrow(
    "unknown command 'konvert'",
  );
});
