import { SaxesParser } from 'saxes';
import { FormatError } from '../problem';

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlHandlers {
  open?(name: string, attributes: Attributes, line: number): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** A parser whose errors are ours. It expands XML's five entities and character references, no others. */
export function xmlParser(firstLine: number, handlers: XmlHandlers): SaxesParser {
  const parser = new SaxesParser();
  const line = (): number => firstLine + parser.line - 1;
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
    throw new FormatError(
      `the XML is not well-formed: ${cause}`,
      `das XML ist nicht wohlgeformt (${cause})`,
      {
        line: line(),
      },
    );
  });
  parser.on('opentag', ({ name, attributes }) => handlers.open?.(name, attributes, line()));
  parser.on('closetag', ({ name }) => handlers.close?.(name));
  if (handlers.text) parser.on('text', handlers.text);
  return parser;
}
