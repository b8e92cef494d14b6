import { Bolt, Drill, Factory } from 'lucide-react';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { SubNav } from '../design/tabs';

const LIBRARIES = [
  { to: '/libraries/machines', label: 'Machines', icon: Factory },
  { to: '/libraries/tools', label: 'Tools', icon: Drill },
  { to: '/libraries/fixtures', label: 'Fixtures', icon: Bolt },
];

/** Each page below the tabs brings its own header. */
export function LibrariesLayout(): ReactNode {
  return (
    <>
      <SubNav label="Libraries" links={LIBRARIES} />
      <Outlet />
    </>
  );
}
