import { useState, type ReactNode } from 'react';
import { Button } from '../shared/Button';
import { Checkbox } from '../shared/Checkbox';
import { FormDialog } from '../shared/Dialog';
import { chooseFiles } from '../shared/download';
import { useMessages } from '../shared/messages';
import type { Source } from './arrival';
import { dialogMessages } from './dialog-messages';
import { closeDialog } from './dialogs';
import { addToProject, sourceOfFiles, sourceOfText } from './importing';
import { messages } from './messages';

export function AddDialog(): ReactNode {
  const t = { ...useMessages(messages), ...useMessages(dialogMessages) };
  const [text, setText] = useState('');
  const [sentencePerLine, setSentencePerLine] = useState(false);
  const add = (source: Source): void => {
    closeDialog();
    void addToProject(source, sentencePerLine);
  };
  const choose = async (): Promise<void> => {
    const files = await chooseFiles({ multiple: true });
    if (files.length > 0) add(sourceOfFiles(files));
  };
  return (
    <FormDialog
      title={t.addSentences}
      submitLabel={t.add}
      canSubmit={text.trim() !== ''}
      onSubmit={() => add(sourceOfText(text))}
      onClose={closeDialog}
    >
      <label className="field">
        {t.textToAdd}
        <textarea
          className="serif"
          lang="de"
          rows={7}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <div className="row">
        <Checkbox checked={sentencePerLine} onChange={setSentencePerLine}>
          {t.sentencePerLine}
        </Checkbox>
        <span className="grow" />
        <Button icon="upload" onClick={() => void choose()}>
          {t.chooseFiles}
        </Button>
      </div>
    </FormDialog>
  );
}
