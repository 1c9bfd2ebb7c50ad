import type { JSX } from 'react';
import { LAYOUTS } from '../../diagram/figure.ts';
import { FONT_SIZES } from '../../diagram/palette.ts';
import { LEAST_POINTS, PAPERS } from '../../diagram/sheets/paper.ts';
import { Select, YesOrNo } from '../ui/Select.tsx';
import { LAYOUT_NAMES } from '../view/layout-commands.ts';
import { useHasSource } from '../view/source.ts';
import type { Look } from './settings.ts';

const SIZES = [7, 8, 9, 10, 11, 12, 14, 18, 24, 32];
const RESOLUTIONS = [96, 150, 300, 600];

interface Props {
  readonly look: Look;
  readonly hasTree: boolean;
  readonly hasPixels: boolean;
  readonly onChange: (change: Partial<Look>) => void;
}

export function LookFields({ look, hasTree, hasPixels, onChange }: Props): JSX.Element {
  const hasSource = useHasSource();
  const { notation = 'blocks', layout = 'auto', links = 'straight', page } = look;
  const sizes = SIZES.filter((size) => !page || size >= LEAST_POINTS);
  return (
    <div className="export-look">
      <Select
        label="Notation"
        value={notation}
        options={[
          ['blocks', 'Blocks'],
          ['stemma', 'Classical stemma'],
          ['arcs', 'Dependency arcs'],
          ...(hasSource ? [['source', 'The source’s arcs'] as const] : []),
          ...(hasTree || notation === 'tree' ? [['tree', 'Phrase tree'] as const] : []),
        ]}
        onChange={(value) => onChange({ notation: value })}
      />
      <Select
        label="Page"
        value={page ?? 'none'}
        options={[
          ['none', 'Cut to size'],
          ['a4', 'A4'],
          ['letter', 'Letter'],
          ['slide', 'Slide, 16:9'],
        ]}
        onChange={(value) =>
          onChange(
            value === 'none'
              ? { page: undefined, fontSize: FONT_SIZES.usual }
              : { page: value, fontSize: PAPERS[value].fontSize },
          )
        }
      />
      {notation === 'blocks' && (
        <Select
          label="Layout"
          value={layout}
          options={LAYOUTS.map((name) => [name, LAYOUT_NAMES[name]])}
          onChange={(value) => onChange({ layout: value })}
        />
      )}
      <YesOrNo
        label="Caption"
        value={look.caption}
        no={['none', 'None']}
        yes={['sentence', 'The sentence']}
        onChange={(caption) => onChange({ caption })}
      />
      <YesOrNo
        label="Colours"
        value={look.monochrome}
        no={['colour', 'Colour']}
        yes={['monochrome', 'Monochrome']}
        onChange={(monochrome) => onChange({ monochrome })}
      />
      <YesOrNo
        label="Tags"
        value={look.tags}
        no={['hidden', 'Hidden']}
        yes={['shown', 'Shown']}
        onChange={(tags) => onChange({ tags })}
      />
      <YesOrNo
        label="Functions"
        value={look.functions}
        no={['hidden', 'Hidden']}
        yes={['shown', 'Shown']}
        onChange={(functions) => onChange({ functions })}
      />
      <Select
        label="Font size"
        value={String(look.fontSize)}
        options={sizes.map((size) => [String(size), `${page ? 'Up to ' : ''}${size} pt`])}
        onChange={(size) => onChange({ fontSize: Number(size) })}
      />
      {(notation === 'blocks' || notation === 'stemma') && (
        <Select
          label="Links"
          value={links}
          options={[
            ['straight', 'Straight'],
            ['orthogonal', 'Orthogonal'],
          ]}
          onChange={(value) => onChange({ links: value })}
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
