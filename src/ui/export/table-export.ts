import { toCsv, type Cell } from '../../analysis/export/csv';
import { download } from '../shared/download';
import { currentLanguage } from '../shared/messages';

/** Saves a table in the kind of CSV that spreadsheets expect in the language of the interface. */
export function downloadCsv(name: string, rows: Iterable<readonly Cell[]>): void {
  download(
    `${name}.csv`,
    toCsv(rows, { separator: currentLanguage() === 'de' ? ';' : ',' }),
    'text/csv;charset=utf-8',
  );
}
