import type { JSX } from 'react';
import { Select } from '../ui/Select.tsx';
import { useHasSource } from '../view/source.ts';
import type { Look } from './settings.ts';

const SIZES = [7, 8, 9, 10, 11, 12, 14, 18, 24, 32];
const RESOLUTIONS = [96, 150, 300, 600];

interface Props {
  readonly look: Look;
  readonly hasPixels: boolean;
  readonly onChange: (change: Partial<Look>) => void;
}

export function LookFields({ look, hasPixels, onChange }: Props): JSX.Element {
  const hasSource = useHasSource();
  return (
    <div className="export-look">
      <Select
        label="Notation"
        value={look.notation}
        options={[
          ['blocks', 'Blocks'],
          ['stemma', 'Classical stemma'],
          ['arcs', 'Dependency arcs'],
          ...(hasSource ? [['source', 'The source’s arcs'] as const] : []),
        ]}
        onChange={(notation) => onChange({ notation })}
      />
      <Select
        label="Colours"
        value={look.monochrome ? 'monochrome' : 'colour'}
        options={[
          ['colour', 'Colour'],
          ['monochrome', 'Monochrome'],
        ]}
        onChange={(value) => onChange({ monochrome: value === 'monochrome' })}
      />
      <Select
        label="Tags"
        value={look.tags ? 'shown' : 'hidden'}
        options={[
          ['hidden', 'Hidden'],
          ['shown', 'Shown'],
        ]}
        onChange={(value) => onChange({ tags: value === 'shown' })}
      />
      <Select
        label="Functions"
        value={look.functions ? 'shown' : 'hidden'}
        options={[
          ['hidden', 'Hidden'],
          ['shown', 'Shown'],
        ]}
        onChange={(value) => onChange({ functions: value === 'shown' })}
      />
      <Select
        label="Font size"
        value={String(look.fontSize)}
        options={SIZES.map((size) => [String(size), `${size} pt`])}
        onChange={(size) => onChange({ fontSize: Number(size) })}
      />
      {(look.notation === 'blocks' || look.notation === 'stemma') && (
        <Select
          label="Links"
          value={look.links}
          options={[
            ['straight', 'Straight'],
            ['orthogonal', 'Orthogonal'],
          ]}
          onChange={(links) => onChange({ links })}
        />
      )}
      {hasPixels && (
        <Select
          label="Resolution"
          value={String(look.dpi)}
          options={RESOLUTIONS.map((dpi) => [String(dpi), `${dpi} dpi`])}
          onChange={(dpi) => onChange({ dpi: Number(dpi) })}
        />
      )}
    </div>
  );
}
