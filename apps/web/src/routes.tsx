import { Navigate, type RouteObject } from 'react-router';
import { LibrariesLayout } from './libraries/libraries-layout';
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
      {
        index: true,
        lazy: async () => ({ Component: (await import('./overview/overview-page')).OverviewPage }),
      },
      {
        path: 'jobs',
        lazy: async () => ({ Component: (await import('./job-list/job-list-page')).JobListPage }),
      },
      {
        path: 'batches',
        lazy: async () => ({
          Component: (await import('./batches/batch-list-page')).BatchListPage,
        }),
      },
      {
        path: 'batches/:id',
        lazy: async () => ({ Component: (await import('./batches/batch-page')).BatchPage }),
      },
      {
        path: 'batches/:id/changes',
        lazy: async () => ({ Component: (await import('./stale/changes-page')).ChangesPage }),
      },
      {
        path: 'jobs/:id/compare',
        lazy: async () => ({ Component: (await import('./compare/compare-page')).ComparePage }),
      },
      {
        path: 'jobs/:id',
        handle: FULL_WIDTH,
        lazy: async () => ({ Component: (await import('./job/job-page')).JobPage }),
      },
      {
        path: 'new',
        lazy: async () => ({ Component: (await import('./new-job/new-job-page')).NewJobPage }),
      },
      {
        path: 'libraries',
        Component: LibrariesLayout,
        children: [
          { index: true, element: <Navigate to="machines" replace /> },
          {
            path: 'tools',
            lazy: async () => ({
              Component: (await import('./tools/tool-tables-page')).ToolTablesPage,
            }),
          },
          {
            path: 'tools/:id',
            lazy: async () => ({
              Component: (await import('./tools/tool-table-page')).ToolTablePage,
            }),
          },
          {
            path: 'fixtures',
            lazy: async () => ({
              Component: (await import('./fixtures/fixtures-page')).FixturesPage,
            }),
          },
          {
            path: 'fixtures/new',
            lazy: async () => ({
              Component: (await import('./fixtures/fixture-page')).NewFixturePage,
            }),
          },
          {
            path: 'fixtures/:id',
            lazy: async () => ({
              Component: (await import('./fixtures/fixture-page')).FixturePage,
            }),
          },
          machinesRoute,
        ],
      },
      settingsRoute,
      { path: '*', Component: MissingPage },
    ],
  },
];
