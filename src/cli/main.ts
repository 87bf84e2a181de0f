import { Command, CommanderError } from 'commander';
import { InputError } from '../treebank/input-error';

const BAD_INPUT = 1;
const WRONG_CALL = 2;

const commands = import.meta.glob<(program: Command) => void>(['./commands/*.ts', '!**/*.test.ts'], {
  eager: true,
  import: 'register',
});

const program = new Command('feldwerk')
  .description('A workbench for German treebanks.')
  .enablePositionalOptions()
  .showHelpAfterError('Add --help for the usage.')
  .exitOverride();
for (const register of Object.values(commands)) register(program);

// A reader such as `head` may close the pipe early; that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  } else if (error instanceof InputError) {
    console.error(`feldwerk: ${error.message}`);
    process.exitCode = BAD_INPUT;
  } else throw error;
}
