import { useMutation } from '@tanstack/react-query';
import { fromEvent } from 'file-selector';
import { FileUp, FolderOpen, UploadCloud } from 'lucide-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import { FileButton } from '../design/file-button';
import { Alert } from '../design/states';
import styles from './new-job.module.css';
import { type PickedFile, unpacked } from './upload';

interface Props {
  /** Once there are files, it makes room for them. */
  compact: boolean;
  onPick: (files: PickedFile[]) => void;
}

export function DropZone({ compact, onPick }: Props): ReactNode {
  const [hovered, setHovered] = useState(false);
  const reading = useMutation({
    mutationFn: async (picked: PickedFile[] | Promise<PickedFile[]>) => unpacked(await picked),
    onSuccess: (files) => onPick(files),
  });

  function drop(event: DragEvent): void {
    event.preventDefault();
    setHovered(false);
    reading.mutate(
      fromEvent(event).then((items) =>
        items.flatMap((item) => ('path' in item ? { path: item.path, content: item } : [])),
      ),
    );
  }

  const choose = (files: File[]): void =>
    reading.mutate(
      files.map((file) => ({ path: file.webkitRelativePath || file.name, content: file })),
    );

  return (
    <>
      <div
        className={styles.dropZone}
        data-hovered={hovered}
        data-compact={compact}
        onDragOver={(event) => {
          event.preventDefault();
          setHovered(true);
        }}
        onDragLeave={() => setHovered(false)}
        onDrop={drop}
      >
        {compact ? (
          <span className="muted">Drop more files here</span>
        ) : (
          <>
            <UploadCloud size={32} strokeWidth={1.5} />
            <div>
              <strong>Drop files, a folder or a zip here</strong>
              <p className="muted">
                Include the programs that it calls, and its tool table if you have one.
              </p>
            </div>
          </>
        )}
        <div className={styles.pickers}>
          <FileButton icon={FileUp} picks="files" onPick={choose}>
            Choose files
          </FileButton>
          <FileButton icon={FolderOpen} picks="folder" onPick={choose}>
            Choose a folder
          </FileButton>
        </div>
      </div>
      {reading.error && <Alert>{reading.error.message}</Alert>}
    </>
  );
}
