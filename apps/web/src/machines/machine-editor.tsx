import { isBuiltInMachineName, resolveMachine } from '@proveout/machine';
import { CircleAlert, History, Lock } from 'lucide-react';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { CalibrationTab } from '../calibration/calibration-tab';
import { Actions } from '../design/actions';
import { Button } from '../design/button';
import { LeaveGuard } from '../design/leave-guard';
import { Notice } from '../design/notice';
import { PageHeader } from '../design/page-header';
import { Alert } from '../design/states';
import { Tabs } from '../design/tabs';
import { useCan, WHY_NOT } from '../session/use-can';
import { type MachineDraft, patch, titleOf } from './draft';
import { EditorMenu } from './editor-menu';
import { checkProfile } from './flaws';
import type { ProfileForm } from './form/profile-form';
import { SECTIONS, sectionOf } from './form/sections';
import { JogPreview } from './jog-preview';
import type { StoredMachine } from './machines-api';
import styles from './machines.module.css';
import { type Editing, useEditing } from './use-editing';
import { Versions } from './versions';

const CALIBRATION = { value: 'calibration', label: 'Calibration' };
const VERSIONS = { value: 'versions', label: 'Versions' };

const FLAW_MARK = (
  <CircleAlert
    size={15}
    data-tone="danger"
    className={styles.flaw}
    role="img"
    aria-label="has an error"
  />
);

function statusOf({ stored, isChanged }: Editing): string {
  if (!stored) return 'Not saved yet. An empty field takes the value shown in grey.';
  return `Version ${stored.version}${isChanged ? ', with changes that are not saved' : ''}`;
}

interface Props {
  start: MachineDraft;
  stored?: StoredMachine;
  /** A later version is in use, so this one is only shown. */
  isEarlier?: boolean;
  /** It starts as a copy of an illustrative machine. */
  isInvented?: boolean;
}

export function MachineEditor(props: Props): ReactNode {
  const isAllowed = useCan('libraries');
  const mayEdit = isAllowed && !props.isEarlier;
  const navigate = useNavigate();
  const editing = useEditing(props.start, props.stored);
  const { draft, setDraft, stored, isChanged, saving } = editing;
  const element = useRef<HTMLFormElement>(null);
  const records = stored ? [...(props.isEarlier ? [] : [CALIBRATION]), VERSIONS] : [];
  const asked = useSearchParams()[0].get('tab');
  const [tab, setTab] = useState<string>(
    (records.find(({ value }) => value === asked) ?? SECTIONS[0]).value,
  );
  const isCalibrating = tab === CALIBRATION.value;
  const { machine, flaws } = useMemo(() => checkProfile(draft.profile), [draft.profile]);
  const { extends: builtIn = '' } = draft.profile;
  const base = useMemo(
    () => resolveMachine(isBuiltInMachineName(builtIn) ? builtIn : {}),
    [builtIn],
  );
  const flawed = [...flaws.keys()].map(sectionOf);
  const Section = SECTIONS.find(({ value }) => value === tab)?.Fields;

  const form: ProfileForm = {
    ...draft,
    base,
    flaws,
    setDraft,
    change: (changes) => setDraft((old) => ({ ...old, profile: patch(old.profile, changes) })),
  };

  function save(): void {
    if (flawed.length === 0 && draft.profile.name) return saving.mutate();
    if (!flawed.includes(tab)) setTab(flawed.at(0) ?? SECTIONS[0].value);
    requestAnimationFrame(() =>
      element.current?.querySelector<HTMLElement>('[aria-invalid], input:invalid')?.focus(),
    );
  }

  // Text that is no number would vanish with its tab, and leave the last good number unseen.
  function switchTab(next: string): void {
    const fields = [...(element.current?.querySelectorAll('input') ?? [])];
    const mistyped = fields.find(({ validity }) => validity.customError);
    if (mistyped) mistyped.reportValidity();
    else setTab(next);
  }

  const tabs = SECTIONS.map(({ value, label }) => ({
    value,
    label,
    badge: flawed.includes(value) ? FLAW_MARK : undefined,
  }));
  const actions = (
    <Actions>
      {isChanged && (
        <Button variant="quiet" onClick={editing.discard}>
          Discard
        </Button>
      )}
      {mayEdit && (
        <Button
          type="submit"
          variant="primary"
          disabled={saving.isPending || (stored && !isChanged)}
        >
          {stored ? 'Save new version' : 'Save machine'}
        </Button>
      )}
      <EditorMenu editing={editing} isEarlier={props.isEarlier} />
    </Actions>
  );
  return (
    <form
      ref={element}
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        save();
      }}
    >
      <div className={styles.header}>
        <PageHeader
          title={stored ? titleOf(stored.profile) : 'New machine'}
          detail={statusOf(editing)}
          actions={actions}
        />
      </div>
      {props.isEarlier && (
        <Notice icon={History}>
          This is version {stored?.version}, which cannot be changed.{' '}
          <Link to=".">Go to the latest</Link>
        </Notice>
      )}
      {!isAllowed && <Notice icon={Lock}>{WHY_NOT.libraries}</Notice>}
      {props.isInvented && (
        <Notice tone="caution">
          These sizes are invented. Replace them with your machine’s before you trust a pass.
        </Notice>
      )}
      {saving.error && <Alert>{saving.error.message}</Alert>}
      <div className={isCalibrating ? 'stack' : styles.editor}>
        <div className="stack">
          <Tabs
            label="Parts of the profile"
            tabs={[...tabs, ...records]}
            value={tab}
            onChange={switchTab}
          >
            {Section && (
              <fieldset key={editing.generation} className={styles.fields} disabled={!mayEdit}>
                <Section {...form} />
              </fieldset>
            )}
            {stored && isCalibrating && (
              <CalibrationTab id={stored.id} isChanged={isChanged} onAccepted={editing.adopt} />
            )}
            {stored && tab === VERSIONS.value && (
              <Versions
                id={stored.id}
                isChanged={isChanged}
                onRestored={props.isEarlier ? () => void navigate('.') : editing.adopt}
              />
            )}
          </Tabs>
        </div>
        {!isCalibrating && <JogPreview machine={machine} base={base} meshes={draft.meshes} />}
      </div>
      {isChanged && <LeaveGuard />}
    </form>
  );
}
