import { useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { type ReactNode, useCallback, useRef, useState } from 'react';
import { jobQueries } from '../api/jobs';
import { IconButton } from '../design/button';
import styles from './frame.module.css';

interface Props {
  jobId: string;
  name: string;
  caption: string;
}

/** An image element cannot send the key, so the frame is fetched, once it comes into sight. */
export function Frame({ jobId, name, caption }: Props): ReactNode {
  const [isSeen, setSeen] = useState(false);
  const watch = useCallback((placeholder: HTMLElement) => {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setSeen(true),
      { rootMargin: '100%' },
    );
    observer.observe(placeholder);
    return () => observer.disconnect();
  }, []);
  const { data: png, isError } = useQuery({ ...jobQueries.artifact(jobId, name), enabled: isSeen });
  const show = useCallback(
    (image: HTMLImageElement) => {
      if (!png) return undefined;
      const url = URL.createObjectURL(png);
      image.src = url;
      return () => URL.revokeObjectURL(url);
    },
    [png],
  );
  if (png) return <img ref={show} className={styles.frame} alt={caption} />;
  return (
    <span ref={watch} className={styles.placeholder}>
      {isError ? (
        'No picture. Reload to try again.'
      ) : (
        <span className="visually-hidden">Loading: {caption}</span>
      )}
    </span>
  );
}

export function ZoomableFrame(frame: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button
        type="button"
        className={styles.zoom}
        title="Enlarge"
        onClick={() => dialog.current?.showModal()}
      >
        <Frame {...frame} />
      </button>
      <dialog
        ref={dialog}
        className={styles.dialog}
        aria-label={frame.caption}
        onClick={() => dialog.current?.close()}
      >
        <header>
          {frame.caption}
          <IconButton icon={X} label="Close" />
        </header>
        <Frame {...frame} />
      </dialog>
    </>
  );
}
