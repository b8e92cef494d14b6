import type { RouteObject } from 'react-router';

export const machinesRoute: RouteObject = {
  path: 'machines',
  children: [
    {
      index: true,
      lazy: { Component: async () => (await import('./machine-list-page')).MachineListPage },
    },
    {
      path: 'new',
      lazy: { Component: async () => (await import('./machine-page')).NewMachinePage },
    },
    { path: ':id', lazy: { Component: async () => (await import('./machine-page')).MachinePage } },
  ],
};
