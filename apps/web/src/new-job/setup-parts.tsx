import { type Setup, asChoice } from '@proveout/contracts';
import { boundsOfBlank } from '@proveout/moves';
import { Bolt, Box, Crosshair, Drill, Library, Settings2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Checkbox } from '../design/checkbox';
import { LengthField, VectorField } from '../design/length-field';
import { Menu } from '../design/menu';
import { Alert } from '../design/states';
import { formatCount } from '../format/quantities';
import { useUnits } from '../format/use-units';
import { unlessEmpty } from '../setup/list-edits';
import { MaterialFields, describeMaterial } from '../setup/material-fields';
import { PartsForm } from '../setup/parts-form';
import { PlacedFixtures } from '../setup/placed-fixtures';
import styles from '../setup/setup.module.css';
import { boundsOfStock, describeSize, describeStock } from '../setup/solids';
import { StockForm } from '../setup/stock-form';
import { labelOfTool, radiusOfTool } from '../setup/tool/shapes';
import { ToolList } from '../setup/tool/tool-list';
import { toolRows } from '../setup/tool/tool-rows';
import { DesignPart } from './design-part';
import { Fold } from './fold';
import { meshesOf } from './mesh-choice';
import type { Draft } from './use-draft';
import type { Surroundings } from './use-surroundings';

interface Props {
  draft: Draft;
  around: Surroundings;
}

/** The folds of the setup, in order. */
export const SETUP_PARTS = [StockPart, DatumPart, FixturesPart, ToolsPart, DesignPart, OptionsPart];

function StockPart({ draft, around: { outline } }: Props): ReactNode {
  const units = useUnits();
  const { stock, material } = draft.setup;
  const materialFlaws = draft.flaws.in('setup', 'material');
  const flaws = draft.flaws.in('setup', 'stock');
  const flaw = stock?.leftBy?.job === '' ? 'Choose the job that left it.' : flaws.at();
  const blank = outline.data?.blank;
  const isLacking = outline.isSuccess && !blank && !stock;
  const programs =
    blank && draft.mains.length === 1
      ? `BLK FORM, ${describeSize(boundsOfBlank(blank), units)}`
      : 'As in BLK FORM';
  const unset = isLacking ? 'The program has no BLK FORM. Give the stock here.' : programs;
  const facts = [stock ? describeStock(stock, units) : unset, describeMaterial(material)];
  return (
    <Fold
      title="Stock"
      icon={Box}
      startsOpen={!!draft.earlier && !draft.earlier.job}
      summary={flaw ?? materialFlaws.at() ?? facts.filter(Boolean).join(' · ')}
      tone={flaws.count + materialFlaws.count > 0 ? 'danger' : isLacking ? 'caution' : undefined}
    >
      <StockForm
        value={stock}
        {...{ flaws, blank }}
        meshes={meshesOf(draft)}
        onChange={(given) => draft.changeSetup({ stock: given })}
      />
      <p className={styles.hint}>
        Measured from the workpiece datum. Any other shape replaces BLK FORM.
      </p>
      <MaterialFields
        value={material}
        flaws={materialFlaws}
        onChange={(chosen) => draft.changeSetup({ material: chosen })}
      />
    </Fold>
  );
}

function DatumPart({ draft }: Props): ReactNode {
  const { formatPosition } = useUnits();
  const { datum } = draft.setup;
  const error = draft.flaws.at('setup', 'datum');
  const summary = datum
    ? formatPosition(datum)
    : 'Not given: only the span of each axis is checked';
  return (
    <Fold
      title="Datum"
      icon={Crosshair}
      summary={error ?? summary}
      tone={error ? 'danger' : undefined}
    >
      <VectorField
        label="Workpiece datum"
        hint="In machine coordinates, as in the preset table. It places the part in the machine’s travel."
        optional
        value={datum}
        error={error}
        onChange={(given: Setup['datum']) => draft.changeSetup({ datum: given })}
      />
    </Fold>
  );
}

function FixturesPart({ draft, around }: Props): ReactNode {
  const { fixtures: own = [], stock } = draft.setup;
  const placed = draft.options.fixtures?.map(asChoice) ?? [];
  const [ownFlaws, placedFlaws] = [draft.flaws.in('setup', 'fixtures'), draft.flaws.in('fixtures')];
  const error = ownFlaws.at() ?? placedFlaws.at();
  const count = own.length + placed.length;
  const summary =
    count > 0 ? formatCount(count, 'fixture') : 'None: clamps and jaws are not checked';
  return (
    <Fold
      title="Fixtures"
      icon={Bolt}
      summary={error ?? summary}
      tone={error ? 'danger' : undefined}
    >
      <PlacedFixtures
        value={placed}
        flaws={placedFlaws}
        library={around.fixtures}
        onChange={(fixtures) => draft.change({ fixtures })}
      />
      <PartsForm
        noun="Fixture"
        value={own}
        flaws={ownFlaws}
        stockBounds={boundsOfStock(stock, around.outline.data?.blank)}
        meshes={meshesOf(draft)}
        onChange={(fixtures) => draft.changeSetup({ fixtures: unlessEmpty(fixtures) })}
      >
        {around.fixtures.length > 0 && (
          <Menu
            label="From the library"
            icon={Library}
            showLabel
            items={around.fixtures.map(({ id, name }) => ({
              label: name,
              onSelect: () => draft.change({ fixtures: [...placed, { id }] }),
            }))}
          />
        )}
      </PartsForm>
    </Fold>
  );
}

function ToolsPart({ draft, around: { outline } }: Props): ReactNode {
  const { tools = [] } = draft.setup;
  const rows = toolRows(outline.data?.tools ?? [], tools);
  const lacking = rows.filter(({ tool, known }) => known && radiusOfTool(tool) === undefined);
  const withHolder = rows.filter(({ tool }) => tool.holder?.length).length;
  const summary =
    lacking.length > 0
      ? `No size for ${lacking.map(({ tool }) => labelOfTool(tool)).join(', ')}`
      : `${formatCount(rows.length, 'tool')}, ${withHolder || 'none'} with a holder`;
  const unread = outline.isError
    ? 'The program’s tools could not be listed'
    : 'Reading the program…';
  return (
    <Fold
      title="Tools"
      icon={Drill}
      summary={outline.isSuccess ? summary : unread}
      tone={lacking.length > 0 || outline.isError ? 'caution' : undefined}
    >
      {outline.error && <Alert>{outline.error.message}</Alert>}
      <ToolList
        rows={rows}
        value={tools}
        ownSource="this setup"
        onChange={(given) => draft.changeSetup({ tools: unlessEmpty(given) })}
      />
    </Fold>
  );
}

function OptionsPart({ draft }: Props): ReactNode {
  const { formatLength } = useUnits();
  const { setup, options, flaws } = draft;
  const error = flaws.at('resolution') ?? flaws.at('setup', 'nearMissMm');
  const given = [
    options.resolution && `Grid ${formatLength(options.resolution)}`,
    setup.nearMissMm !== undefined && `Near miss ${formatLength(setup.nearMissMm)}`,
    setup.skipSlashedBlocks && 'Blocks with / are skipped',
  ];
  const summary = given.filter(Boolean).join(' · ') || 'As usual';
  return (
    <Fold
      title="Options"
      icon={Settings2}
      summary={error ?? summary}
      tone={error ? 'danger' : undefined}
    >
      <div className={styles.pair}>
        <LengthField
          label="Grid spacing"
          hint="Finer is slower."
          placeholder="From the stock and the tools"
          optional
          min={0.01}
          max={10}
          value={options.resolution}
          onChange={(resolution: number | undefined) => draft.change({ resolution })}
        />
        <LengthField
          label="Near miss"
          hint="Warn where things come closer than this."
          placeholder="As in the profile"
          optional
          min={0}
          max={100}
          value={setup.nearMissMm}
          onChange={(nearMissMm: number | undefined) => draft.changeSetup({ nearMissMm })}
        />
      </div>
      <Checkbox
        label="Skip the blocks that start with /"
        checked={setup.skipSlashedBlocks ?? false}
        onChange={(skips) => draft.changeSetup({ skipSlashedBlocks: skips || undefined })}
      />
    </Fold>
  );
}
