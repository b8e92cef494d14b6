import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu } from './menu';
import { toast } from './toast';

interface Export {
  label: string;
  save: () => Promise<void>;
  disabledBecause?: string;
}

export function ExportMenu({ exports }: { exports: readonly Export[] }): ReactNode {
  const { mutate, isPending } = useMutation({
    mutationFn: ({ save }: Export) => save(),
    onError: ({ message }) => toast(message, 'danger'),
  });
  const items = exports.map((each) => ({
    label: each.label,
    disabledBecause: isPending ? 'Wait for the last export.' : each.disabledBecause,
    onSelect: () => mutate(each),
  }));
  return (
    <Menu label={isPending ? 'Exporting…' : 'Export'} icon={Download} showLabel items={items} />
  );
}
