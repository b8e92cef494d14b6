import { Navigate, type RouteObject } from 'react-router';
import { JobListPage } from './job-list/job-list-page';
import { LibrariesLayout } from './libraries/libraries-layout';
import { NewJobPage } from './new-job/new-job-page';
import { machinesRoute } from './machines/routes';
import { JoinPage, ResetPasswordPage } from './session/link-pages';
import { settingsRoute } from './settings/routes';
import { BrokenPage, MissingPage } from './shell/dead-ends';
import { FULL_WIDTH } from './shell/layout';
import { Shell } from './shell/shell';

export const routes: RouteObject[] = [
  { path: 'join', Component: JoinPage, ErrorBoundary: BrokenPage },
  { path: 'reset-password', Component: ResetPasswordPage, ErrorBoundary: BrokenPage },
  {
    Component: Shell,
    HydrateFallback: () => null,
    ErrorBoundary: BrokenPage,
    children: [
      { index: true, element: <Navigate to="/jobs" replace /> },
      { path: 'jobs', Component: JobListPage },
      {
        path: 'jobs/:id',
        handle: FULL_WIDTH,
        lazy: async () => ({ Component: (await import('./job/job-page')).JobPage }),
      },
      { path: 'new', Component: NewJobPage },
      {
        path: 'libraries',
        Component: LibrariesLayout,
        children: [{ index: true, element: <Navigate to="machines" replace /> }, machinesRoute],
      },
      settingsRoute,
      { path: '*', Component: MissingPage },
    ],
  },
];
