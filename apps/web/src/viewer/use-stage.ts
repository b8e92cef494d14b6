import { type RefObject, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { type Frame, Stage } from './stage/stage';

export type Graphics = 'working' | 'lost' | 'absent';

interface Staged {
  stage?: Stage;
  frame?: Frame;
  graphics: Graphics;
}

export function useStage(host: RefObject<HTMLElement | null>): Staged {
  const [stage, setStage] = useState<Stage>();
  const [frame, setFrame] = useState<Frame>();
  const [graphics, setGraphics] = useState<Graphics>('working');
  useEffect(() => {
    if (!host.current) return undefined;
    const opened = Stage.open(host.current, {
      // At once, or the marks would trail the picture by a frame.
      onFrame: (drawn) => flushSync(() => setFrame(drawn)),
      onContext: (isLost) => setGraphics(isLost ? 'lost' : 'working'),
    });
    setStage(opened);
    if (!opened) setGraphics('absent');
    return () => opened?.dispose();
  }, [host]);
  return { stage, frame, graphics };
}
