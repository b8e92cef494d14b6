import { calledTools, type KnownTool } from '@proveout/control';
import type { Blank } from '@proveout/moves';
import type { VerifyRequest } from '../request';
import { findBlank } from './find-blank';
import { JobInputs } from './job-inputs';
import { prepareJob } from './prepare-job';

/** What a job's files say of its blank and its tools, so that a setup need give only the rest. */
export interface JobOutline {
  readonly blank?: Blank;
  /** One for each TOOL CALL that names its tool outright. */
  readonly tools: readonly KnownTool[];
}

/** Cuts nothing, and runs the program only as far as its first cut. */
export function outlineJob(request: VerifyRequest): JobOutline {
  const inputs = new JobInputs(request.files);
  const { control } = prepareJob(request, inputs, inputs.program(request.main));
  return { blank: findBlank(control).blank, tools: [...calledTools(control)] };
}
