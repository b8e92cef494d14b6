import { DEFAULT_DESIGN_TOLERANCE_MM, type Setup } from '@proveout/contracts';
import { ScanSearch, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Actions } from '../design/actions';
import { Button } from '../design/button';
import { Checkbox } from '../design/checkbox';
import { LengthField } from '../design/length-field';
import { useUnits } from '../format/use-units';
import { PlacementFields } from '../setup/placement-fields';
import styles from '../setup/setup.module.css';
import { MeshField } from '../setup/solid-fields';
import { Fold } from './fold';
import { meshesOf } from './mesh-choice';
import type { Draft } from './use-draft';

export function DesignPart({ draft }: { draft: Draft }): ReactNode {
  const { formatLength } = useUnits();
  const { design, stock } = draft.setup;
  const flaws = draft.flaws.in('setup', 'design');
  const change = (fields: Partial<Setup['design']>): void =>
    draft.changeSetup({ design: { stl: '', ...design, ...fields } });
  const remove = (): void => draft.changeSetup({ design: undefined });
  const summary = design
    ? `${design.stl}, within ${formatLength(design.toleranceMm ?? DEFAULT_DESIGN_TOLERANCE_MM)}`
    : 'None: gouges and excess are not checked';
  return (
    <Fold
      title="Design"
      icon={ScanSearch}
      summary={flaws.at() ?? summary}
      tone={flaws.count > 0 ? 'danger' : undefined}
    >
      <MeshField
        label="Model of the finished part"
        value={design?.stl ?? ''}
        flaws={flaws.in('stl')}
        meshes={meshesOf(draft)}
        onChange={(stl) => (stl ? change({ stl }) : remove())}
      />
      {design && (
        <>
          <div className={styles.pair}>
            <LengthField
              label="Tolerance"
              hint="Deeper is a gouge, and more left on is excess."
              placeholder={DEFAULT_DESIGN_TOLERANCE_MM}
              optional
              positive
              value={design.toleranceMm}
              error={flaws.at('toleranceMm')}
              onChange={(toleranceMm: number | undefined) => change({ toleranceMm })}
            />
            <span />
          </div>
          <PlacementFields
            value={design.placement}
            flaws={flaws.in('placement')}
            onChange={(placement) => change({ placement })}
          />
          {stock?.stl !== undefined && (
            <Checkbox
              label="Then turn and move it with the stock"
              checked={design.movesWithStock ?? false}
              onChange={(moves) => change({ movesWithStock: moves || undefined })}
            />
          )}
          <Actions>
            <Button icon={Trash2} onClick={remove}>
              Leave the design out
            </Button>
          </Actions>
        </>
      )}
    </Fold>
  );
}
