function unquote(cell: string): string {
  return /^"(?:[^"]|"")*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

/** Splits a line of a spreadsheet's export at the separators outside quotation marks. */
export function splitQuoted(text: string, separator: string): string[] {
  const cell = new RegExp(`("(?:[^"]|""){0,20000}"|[^${separator}]*)(?:${separator}|$)`, 'y');
  const cells: string[] = [];
  for (let match = cell.exec(text); match; match = cell.exec(text)) {
    cells.push(match[1]!.length > 40_000 ? match[1]! : unquote(match[1]!));
    if (match[0] === match[1]) break;
  }
  return cells;
}

/** Whether cells are quoted as a spreadsheet quotes a quotation mark, and the tag of a comma. */
export function hasQuotedCells(text: string): boolean {
  return /\t"\$[,.(]"(\t|$)/m.test(text) || (/(^|\t)""""\t/m.test(text) && !/^#.*""""/m.test(text));
}
