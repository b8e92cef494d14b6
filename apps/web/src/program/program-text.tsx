import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Loaded } from '../design/states';
import { CodeView } from './code-view';
import { programFileQuery } from './file-query';
import { Finder } from './finder';
import type { LineMark } from './marks';
import type { Match } from './program-file';
import styles from './program.module.css';

interface Props {
  jobId: string;
  /** The upload's name among the job's artifacts. */
  artifact: string;
  marks: readonly LineMark[];
  line?: number;
  onChoose: (line: number) => void;
}

/** One of a job's files, with its search bar. */
export function ProgramText({ jobId, artifact, marks, line, onChoose }: Props): ReactNode {
  const [match, setMatch] = useState<Match>();
  const show = (found: number, where?: Match): void => {
    setMatch(where);
    onChoose(found);
  };
  return (
    <div className={styles.text}>
      <Loaded query={useQuery(programFileQuery(jobId, artifact))} subject="the program">
        {(file) => (
          <>
            <CodeView file={file} marks={marks} line={line} match={match} onChoose={onChoose} />
            <Finder file={file} line={line} onFound={show} />
          </>
        )}
      </Loaded>
    </div>
  );
}
