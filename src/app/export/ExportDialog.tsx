import { Download } from 'lucide-react';
import { useMemo, useState, type JSX } from 'react';
import { closeDialog } from '../state/dialogs.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Select, YesOrNo } from '../ui/Select.tsx';
import { useChosenLook } from '../view/use-figure.ts';
import { CopyButton } from './CopyButton.tsx';
import './export.css';
import { FormatPicker } from './FormatPicker.tsx';
import { LookFields } from './LookFields.tsx';
import { DataPreview, FigurePreview } from './Preview.tsx';
import { isOneFigure, save } from './save.ts';
import { DATA_FORMATS, IMAGE_FORMATS, isImageFormat, useSettings, type Look } from './settings.ts';
import { useSubject, type ExportSubject } from './use-subject.ts';

function printed({ monochrome, fontSize, dpi, page, caption }: Look): Look {
  return { monochrome, fontSize, dpi, page, caption };
}

/** It starts as the page draws, and as the last export printed. */
function useLook(): [Look, (change: Partial<Look>) => void] {
  const chosen = useChosenLook();
  const [look, setLook] = useState((): Look => ({ ...chosen, ...printed(useSettings.getState()) }));
  const change = (patch: Partial<Look>): void => {
    useSettings.setState(printed({ ...look, ...patch }));
    setLook({ ...look, ...patch });
  };
  return [look, change];
}

function ScopeFields({
  scope,
  scopes,
  setScope,
  compared,
  setCompared,
}: ExportSubject): JSX.Element {
  const counts = Array.from({ length: compared.most - 1 }, (_, i) => String(i + 2));
  return (
    <>
      <Select label="What to export" value={scope} options={scopes} onChange={setScope} />
      {scope === 'comparison' && (
        <Select
          label="Candidates"
          value={String(compared.count)}
          options={counts.map((count) => [count, `The first ${count} on show`])}
          onChange={(count) => setCompared(Number(count))}
        />
      )}
    </>
  );
}

function ConlluFields(): JSX.Element {
  const conllu = useSettings((state) => state.conllu);
  return (
    <>
      <Select
        label="Heads and relations"
        value={conllu.heads}
        options={[
          ['source', 'The source’s, if it has any'],
          ['tds', 'The structure’s'],
        ]}
        onChange={(heads) => useSettings.setState({ conllu: { ...conllu, heads } })}
      />
      <YesOrNo
        label="Of several dependency trees"
        value={conllu.chosenOnly}
        no={['all', 'Write them all']}
        yes={['chosen', 'Write the one in use']}
        onChange={(chosenOnly) => useSettings.setState({ conllu: { ...conllu, chosenOnly } })}
      />
    </>
  );
}

function ExportForm({ document }: { document: string }): JSX.Element {
  const format = useSettings((state) => state.format);
  const [look, changeLook] = useLook();
  const subject = useSubject(document, isImageFormat(format));
  const { analyses, folded, selection } = subject;
  const options = useMemo(
    () => (isImageFormat(format) ? { ...look, format, folded } : null),
    [look, format, folded],
  );
  const hasTree = analyses.some(({ brackets }) => brackets !== undefined);
  const canDraw = look.notation === 'tree' ? hasTree : analyses.length > 0;
  const { name, note } = { ...IMAGE_FORMATS, ...DATA_FORMATS }[format];
  const isOne = isOneFigure(subject);
  const many = format === 'svg' || format === 'png' ? 'A zip, with a file' : 'A page';
  const onDownload = (): void => {
    // The progress bar and its Cancel button are in the page, behind the dialog.
    closeDialog();
    void save(subject, format, look);
  };

  return (
    <div className="export">
      <div className="export-fields stack">
        <FormatPicker />
        <ScopeFields {...subject} />
        {format === 'conllu' && <ConlluFields />}
        {options && (
          <LookFields
            look={look}
            hasTree={hasTree}
            hasPixels={format === 'png'}
            onChange={changeLook}
          />
        )}
      </div>
      <div className="export-result">
        {options && (
          <FigurePreview
            analyses={analyses}
            options={options}
            note={isOne ? note : `${note} ${many} for each sentence.`}
            isWhole={isOne}
          />
        )}
        {!isImageFormat(format) && <DataPreview selection={selection} format={format} />}
        {!options && <p className="muted small">{note}</p>}
      </div>
      <div className="export-actions row wrap">
        {options && canDraw && isOne && <CopyButton analyses={analyses} options={options} />}
        <Button
          look="primary"
          icon={Download}
          disabled={!!options && isOne && !canDraw}
          onClick={onDownload}
        >
          Download {name}
        </Button>
      </div>
    </div>
  );
}

export default function ExportDialog(): JSX.Element {
  const document = useWorkspace((state) => state.record && state.document);
  return (
    <Dialog title="Export" wide={document !== null}>
      {document === null ? (
        <p>There is nothing to export yet. Paste a tree or open a file first.</p>
      ) : (
        <ExportForm document={document} />
      )}
    </Dialog>
  );
}
