import { Navigate, type RouteObject } from 'react-router';
import { JobListPage } from './job-list/job-list-page';
import { JobPage } from './job/job-page';
import { LibrariesLayout } from './libraries/libraries-layout';
import { NewJobPage } from './new-job/new-job-page';
import { JoinPage, ResetPasswordPage } from './session/link-pages';
import { BrokenPage, MissingPage } from './shell/dead-ends';
import { Shell } from './shell/shell';

export const routes: RouteObject[] = [
  { path: 'join', Component: JoinPage, ErrorBoundary: BrokenPage },
  { path: 'reset-password', Component: ResetPasswordPage, ErrorBoundary: BrokenPage },
  {
    Component: Shell,
    ErrorBoundary: BrokenPage,
    children: [
      { index: true, element: <Navigate to="/jobs" replace /> },
      { path: 'jobs', Component: JobListPage },
      { path: 'jobs/:id', Component: JobPage },
      { path: 'new', Component: NewJobPage },
      {
        path: 'libraries',
        Component: LibrariesLayout,
        children: [{ index: true, element: <Navigate to="machines" replace /> }],
      },
      { path: '*', Component: MissingPage },
    ],
  },
];
