export interface Font {
  readonly family: 'sans' | 'serif';
  readonly size: number;
}

/** The characters of each width, in hundredths of the size: Source Sans semibold, Source Serif regular. */
// prettier-ignore
const CHARACTERS = {
  sans: {
    20: ' ', 26: 'ij|', 28: "',.:;Il‚‘’", 32: '!()-[]f{}', 34: '/\\°', 36: 't', 38: 'r', 44: '*?sz', 46: 'c«»',
    48: '"x„“”–', 50: 'FJLY_evy', 52: '#$+0123456789<=>^agk~€§', 54: 'ESTVXZ`o', 56: 'Abdhnpqu', 58: 'CP',
    60: 'BKRß', 62: 'DG', 64: '&', 66: 'HNU', 68: 'OQ', 74: 'Mw', 80: 'W', 84: '%m', 88: '@', 96: '…',
  },
  serif: {
    18: "'", 22: '‚‘’', 24: ' ', 28: '!|', 30: ',.:;j', 32: '-il', 34: '/[\\]°', 36: '()ft{}', 38: '"IJ',
    40: '`', 42: '?', 44: '„“”', 46: '*rs', 48: 'z', 50: '§', 52: '#$0123456789_c–€', 54: '+<=>S^ae~«»',
    56: 'gx', 58: 'Zovy', 60: 'kq', 62: 'FLPbdpuß', 64: 'EThn', 66: 'BCY', 68: 'RX', 70: 'KV', 72: '&AG',
    74: 'DOQ', 76: 'NU', 82: 'H…', 84: '@w', 94: '%M', 96: 'm', 100: 'W',
  },
};

function widthsOf(table: Readonly<Record<number, string>>): Map<string, number> {
  return new Map(
    Object.entries(table).flatMap(([width, row]) => [...row].map((character) => [character, +width])),
  );
}

const WIDTHS = { sans: widthsOf(CHARACTERS.sans), serif: widthsOf(CHARACTERS.serif) };

/** Other characters come from some other font, so they get ample room. */
function guessWidth(character: string): number {
  if (/[\p{M}\p{Cf}]/u.test(character)) return 0;
  return character < '\u2000' ? 80 : 130;
}

/** Tags and labels recur in every sentence. */
const MOST_REMEMBERED = 5000;
const remembered = { sans: new Map<string, number>(), serif: new Map<string, number>() };

/** The width of a line of text in pixels, known without a browser. */
export function textWidth(text: string, { family, size }: Font): number {
  const known = remembered[family];
  let width = known.get(text);
  if (width === undefined) {
    width = 0;
    for (const character of text.normalize('NFD'))
      width += WIDTHS[family].get(character) ?? guessWidth(character);
    if (known.size === MOST_REMEMBERED) known.clear();
    known.set(text, width);
  }
  return Math.ceil((width * size) / 100);
}
