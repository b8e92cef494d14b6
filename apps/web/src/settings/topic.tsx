import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { Actions } from '../design/actions';
import { Button } from '../design/button';
import { Card } from '../design/card';
import { Alert } from '../design/states';
import { toast } from '../design/toast';
import styles from './settings.module.css';

interface TopicProps {
  title: string;
  about: ReactNode;
  children: ReactNode;
}

/** A group of settings, with what they are for beside them. */
export function Topic({ title, about, children }: TopicProps): ReactNode {
  const titleId = useId();
  return (
    <section className={styles.topic} aria-labelledby={titleId}>
      <div>
        <h2 id={titleId}>{title}</h2>
        <p className="muted">{about}</p>
      </div>
      <Card>{children}</Card>
    </section>
  );
}

interface FormProps extends TopicProps {
  action?: string;
  /** Said once it is saved. */
  done: string;
  canSave: boolean;
  onSave: () => Promise<unknown>;
}

export function TopicForm({
  action = 'Save',
  done,
  canSave,
  onSave,
  children,
  ...topic
}: FormProps): ReactNode {
  const saving = useMutation({ mutationFn: onSave, onSuccess: () => toast(done) });
  return (
    <Topic {...topic}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          saving.mutate();
        }}
      >
        {children}
        {saving.error && <Alert>{saving.error.message}</Alert>}
        <Actions>
          <Button
            type="submit"
            variant={canSave ? 'primary' : 'secondary'}
            disabled={!canSave || saving.isPending}
          >
            {action}
          </Button>
        </Actions>
      </form>
    </Topic>
  );
}
