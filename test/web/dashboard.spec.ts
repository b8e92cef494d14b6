import { describeWith } from '../support';
import { setStage } from './stage';
import { jobSuite } from './suites/job';
import { jobListSuite } from './suites/job-list';
import { newJobSuite } from './suites/new-job';
import { signInSuite } from './suites/sign-in';

describeWith('chromium')('the dashboard', () => {
  const stage = setStage();
  describe('signing in', () => signInSuite(stage));
  describe('job list', () => jobListSuite(stage));
  describe('new job', () => newJobSuite(stage));
  describe('job page', () => jobSuite(stage));
});
