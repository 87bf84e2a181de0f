import type { Sentence } from '../../treebank/sentence';
import { structureProblems } from '../../treebank/validation/structure';
import { describeProblem } from '../../treebank/validation/wording';
import type { FormatReader, FormatWriter, Joiner, ParseContext } from '../format';
import { lineEndOf, linesOf } from '../lines';
import { parseTable } from './parse';
import { rewriteTable } from './rewrite';
import { kindOf } from './rows';
import { TableSplitter } from './splitter';
import { tableOf, type TableFormat } from './table';
import { joinCells, writeCells } from './write';

function parse(text: string, { line, columns, report }: ParseContext, format: TableFormat): Sentence {
  const { sentence, lines } = parseTable(text, line, tableOf(format, columns), report);
  for (const problem of structureProblems(sentence)) {
    // Only UD prescribes the label of the root.
    if (problem.code === 'rootRelation' && format !== 'conllu') continue;
    const culprit = String((problem.words[0] ?? 0) + 1);
    const place = lines.find(({ key, cells }) =>
      problem.code === 'textDiffers' ? /^#\s*text\s*=/.test(cells[0] ?? '') : key === culprit,
    );
    const { en, de } = describeProblem(problem, sentence);
    report('mistake', place?.line ?? line, en, de);
  }
  return sentence;
}

/** What was a file's last sentence may lack the blank line that must part it from one after it. */
function join(newline: string): Joiner {
  let previous = '';
  return {
    begin: (header) => header,
    next(text, isJoined) {
      const isParted = previous === '' || previous.endsWith('\n\n');
      const lastLine = isParted ? '\n' : linesOf(previous).at(-1)!;
      previous = text;
      return (
        (lineEndOf(lastLine) ? '' : newline) +
        (isJoined || kindOf(lastLine) === 'blank' ? '' : newline) +
        text
      );
    },
    end: (footer) => footer,
  };
}

/** Reader and writer for one of the formats with a word a line. */
export function conllFormat(format: TableFormat): FormatReader & FormatWriter {
  return {
    split: () => new TableSplitter(format),
    parse: (text, context) => parse(text, context, format),
    header: (columns) =>
      format === 'conllup' ? `# global.columns = ${tableOf(format, columns).columns.join(' ')}\n` : '',
    footer: '',
    write: (sentence, { columns, states }) =>
      joinCells(writeCells(sentence, tableOf(format, columns), states)),
    rewrite: (sentence, source, { columns, states }, newline) =>
      rewriteTable(sentence, source, tableOf(format, columns), states, newline),
    join,
  };
}
