import { Archive, Copy, Download, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { AFTER_SAVING } from '../design/leave-guard';
import { Menu, type MenuItem } from '../design/menu';
import { toast } from '../design/toast';
import { useCan, WHY_NOT } from '../session/use-can';
import { titleOf } from './draft';
import { saveMachine, setArchived } from './machines-api';
import { downloadProfile, pickProfile } from './transfer';
import type { Editing } from './use-editing';

const attempt = (act: () => Promise<void>) => (): void =>
  void act().catch((error: Error) => toast(error.message, 'danger'));

interface Props {
  editing: Editing;
  isEarlier?: boolean;
}

export function EditorMenu({ editing: { draft, stored, replace }, isEarlier }: Props): ReactNode {
  const navigate = useNavigate();
  const disabledBecause = useCan('libraries') ? undefined : WHY_NOT.libraries;

  async function load(): Promise<void> {
    const picked = await pickProfile();
    if (!picked) return;
    replace({ ...picked, meshes: new Map([...draft.meshes, ...picked.meshes]) });
    toast('The form now holds the file. Save to keep it.');
  }

  async function copy(): Promise<void> {
    const name = `Copy of ${titleOf(draft.profile)}`;
    const { id } = await saveMachine({ ...draft, profile: { ...draft.profile, name } });
    await navigate(`../${id}`, { relative: 'path', state: AFTER_SAVING });
  }

  async function archive(id: string): Promise<void> {
    await setArchived(id, true);
    toast('The machine is archived. Its jobs keep it, and you can restore it from the list.');
    await navigate('..', { relative: 'path' });
  }

  const items: MenuItem[] = [
    { label: 'Download the profile', icon: Download, onSelect: () => downloadProfile(draft) },
    {
      label: 'Fill in from a JSON file…',
      icon: Upload,
      onSelect: attempt(load),
      disabledBecause: isEarlier ? 'An earlier version cannot be changed.' : disabledBecause,
    },
    { label: 'Save as a copy', icon: Copy, onSelect: attempt(copy), disabledBecause },
  ];
  if (stored) {
    const onSelect = attempt(() => archive(stored.id));
    items.push({ label: 'Archive', icon: Archive, onSelect, disabledBecause });
  }
  return <Menu label="More for this machine" items={items} />;
}
