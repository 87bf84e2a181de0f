import { Decoder } from './bytes/decoder';

/** The text of a rule file, in whichever encoding and with whichever line ends it was saved. */
export function ruleFileText(bytes: Uint8Array): string {
  return new Decoder().push(bytes, true).replace(/\r\n?/g, '\n').normalize('NFC');
}
