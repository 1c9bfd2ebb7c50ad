import { proxy } from 'comlink';
import { useEffect, useMemo, useState, type JSX } from 'react';
import type { Agreement } from '../../compare/agreement.ts';
import { SIDES, type Side } from '../../compare/line-up.ts';
import type { DocumentInfo } from '../../storage/records.ts';
import type { Versions } from '../../worker/agreement-calls.ts';
import type { Progress } from '../../worker/progress.ts';
import { infoOf, documentStore, useDocuments } from '../state/document-store.ts';
import { Figures } from '../statistics/Figures.tsx';
import { Empty } from '../ui/Empty.tsx';
import { useAsync } from '../ui/use-async.ts';
import { useFileDrop } from '../ui/use-file-drop.ts';
import { counted, scoreText } from '../ui/words.ts';
import { Dispute } from './Dispute.tsx';
import { MergeBar } from './MergeBar.tsx';
import { setDisagreements, useAdjudication } from './state.ts';
import { openVersion, VersionPicker } from './VersionPicker.tsx';
import './agreement.css';

function useVersion(side: Side): DocumentInfo | undefined {
  const id = useAdjudication((state) => state.versions[side]);
  const info = useDocuments((state) => infoOf(id ?? null, state));
  return info?.deleted ? undefined : info;
}

export default function AgreementPage(): JSX.Element {
  const [a, b] = [useVersion('a'), useVersion('b')];
  // Two files are the two versions; one fills the first free place, or else replaces the second.
  const drop = useFileDrop(async (files) => {
    const sides = files.length > 1 || !a ? SIDES : SIDES.slice(1);
    for (const [i, side] of sides.slice(0, files.length).entries())
      await openVersion(side, files[i]);
  });
  const stamp = [a, b].map((info) => `${info?.id} ${info?.modified} ${info?.size}`).join();
  return (
    <div className="sheet stack agreement" {...drop}>
      <h2>Agreement between two annotators</h2>
      <div className="agreement-sides">
        <VersionPicker side="a" />
        <VersionPicker side="b" />
      </div>
      {a && b ? (
        <Compared key={stamp} a={a.id} b={b.id} />
      ) : (
        <Empty
          title="Choose two versions of a document"
          text="Pick two of your documents, or drop the annotators’ files here. Stemma measures how far they agree, shows each disagreement side by side, and merges the sides that you take."
        />
      )}
    </div>
  );
}

function Compared({ a, b }: Versions): JSX.Element {
  const versions = useMemo(() => ({ a, b }), [a, b]);
  const [progress, setProgress] = useState<Progress>();
  const { value: agreement, error } = useAsync(() => {
    const report = (next: Progress): boolean => {
      setProgress(next);
      // The work stops once other versions are chosen.
      return SIDES.every((side) => useAdjudication.getState().versions[side] === versions[side]);
    };
    return documentStore.agreement(versions, proxy(report));
  }, [versions]);
  useEffect(() => {
    if (!agreement) return;
    setDisagreements(agreement.pairs);
    return () => setDisagreements([]);
  }, [agreement]);

  if (error) return <Empty title="The versions could not be compared" text={error} />;
  if (!agreement)
    return (
      <Empty title="Comparing…">
        <progress aria-label="Sentences compared" value={progress?.done} max={progress?.total} />
      </Empty>
    );
  if (agreement.compared === 0)
    return (
      <Empty
        title="These documents share no sentence"
        text="Choose two versions of the same text."
      />
    );
  return (
    <>
      <AgreementFigures agreement={agreement} />
      {agreement.pairs.length > 0 ? (
        <>
          <Dispute versions={versions} />
          <MergeBar versions={versions} />
        </>
      ) : (
        <Empty title="The versions agree on every sentence" text="There is nothing to merge." />
      )}
    </>
  );
}

function AgreementFigures({ agreement }: { readonly agreement: Agreement }): JSX.Element {
  const { BDS, BAS, JDS, kappa, identical, compared } = agreement;
  const percent = (score: number | null): string => (score === null ? '–' : scoreText(score));
  const onCategories = (
    which: 'original' | 'derived',
  ): { name: string; value: string; detail: string } => ({
    name: `κ, ${which}`,
    value: kappa[which]?.toFixed(3).replace('-', '−') ?? '–',
    detail: `Cohen’s, on ${counted(kappa.blocks, 'block')}`,
  });
  return (
    <Figures
      figures={[
        {
          name: 'Identical',
          value: identical.toLocaleString('en'),
          detail: `of ${counted(compared, 'sentence')}`,
        },
        { name: 'BDS', value: percent(BDS), detail: 'same blocks' },
        { name: 'BAS', value: percent(BAS), detail: 'same governors' },
        {
          name: 'JDS',
          value: percent(JDS),
          detail: JDS === null ? 'no junctions' : 'same junctions',
        },
        onCategories('original'),
        onCategories('derived'),
      ]}
    />
  );
}
