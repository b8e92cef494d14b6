import { describeWith } from '../support';
import { setStage } from './stage';
import { calibrationSuite } from './suites/calibration';
import { changesSuite } from './suites/changes';
import { cureSuite } from './suites/cure';
import { jobSuite } from './suites/job';
import { jobListSuite } from './suites/job-list';
import { machineComparisonSuite } from './suites/machine-comparison';
import { machinesSuite } from './suites/machines';
import { newJobSuite } from './suites/new-job';
import { secondSideSuite } from './suites/second-side';
import { settingsSuite } from './suites/settings';
import { removalSuite } from './suites/removal';
import { replaySuite } from './suites/replay';
import { overviewSuite } from './suites/overview';
import { signInSuite } from './suites/sign-in';
import { toolsAndFixturesSuite } from './suites/tools-and-fixtures';
import { viewerSuite } from './suites/viewer';

// Patience for a machine that other work is slowing down. An idle one needs seconds.
jest.setTimeout(300_000);

describeWith('chromium')('the dashboard', () => {
  const stage = setStage();
  describe('signing in', () => signInSuite(stage));
  describe('overview and batches', () => overviewSuite(stage));
  describe('job list', () => jobListSuite(stage));
  describe('new job', () => newJobSuite(stage));
  describe('cure', () => cureSuite(stage));
  describe('tools and fixtures', () => toolsAndFixturesSuite(stage));
  describe('job page', () => jobSuite(stage));
  describe('second side and design', () => secondSideSuite(stage));
  describe('stale verdicts and comparisons', () => changesSuite(stage));
  describe('machines', () => machinesSuite(stage));
  describe('which machines', () => machineComparisonSuite(stage));
  describe('calibration', () => calibrationSuite(stage));
  describe('settings', () => settingsSuite(stage));
  describe('removal', () => removalSuite(stage));
  describe('replay', () => replaySuite(stage));
  describe('3D view', () => viewerSuite(stage));
});
