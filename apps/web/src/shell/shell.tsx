import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, Outlet, ScrollRestoration, useNavigation } from 'react-router';
import { meQuery } from '../api/shop';
import { Brand } from '../design/brand';
import { ButtonLink } from '../design/button';
import { Loaded } from '../design/states';
import { useSession } from '../session/session';
import { SignInPage } from '../session/sign-in-page';
import { useCan } from '../session/use-can';
import { AccountMenu } from './account-menu';
import { useFullWidth } from './layout';
import { Navigation } from './navigation';
import styles from './shell.module.css';

/** Signing in keeps the address, so a link to a job leads to that job. */
export function Shell(): ReactNode {
  const { identity } = useSession();
  return identity ? <SignedIn key={identity.apiKey ?? identity.email} /> : <SignInPage />;
}

function SignedIn(): ReactNode {
  const me = useQuery(meQuery);
  const canSubmit = useCan('submit');
  const fullWidth = useFullWidth();
  const { state } = useNavigation();
  return (
    <>
      <a href="#content" className={styles.skip}>
        Skip to the content
      </a>
      <header className={styles.bar} data-loading={state === 'loading'}>
        <Link to="/" className={styles.home}>
          <Brand />
        </Link>
        <Navigation />
        <div className={styles.account}>
          {canSubmit && (
            <ButtonLink to="/new" variant="primary" icon={Plus}>
              <span className={styles.wideOnly}>New job</span>
            </ButtonLink>
          )}
          <AccountMenu me={me.data} />
        </div>
      </header>
      <main id="content" className={fullWidth ? styles.fullWidth : styles.content}>
        <Loaded query={me} subject="your account">
          {() => <Outlet />}
        </Loaded>
      </main>
      <ScrollRestoration />
    </>
  );
}
