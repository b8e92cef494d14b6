import type { Finding, Report, Setup, SetupTool } from '@proveout/contracts';

/** What a job lacked, as far as somebody can give it. */
export interface Wants {
  tools: SetupTool[];
  /** With the stock that the cuts suggest, if they suggest one. */
  blank?: { suggested: Setup['stock'] };
  files: Finding[];
}

export function wantsOf({
  findings,
  tools,
}: Pick<Report, 'findings' | 'tools'>): Wants | undefined {
  const withCode = (...codes: Finding['code'][]): Finding[] =>
    findings.filter(({ code }) => codes.includes(code));
  const unknown = withCode('tool-unknown');
  const sizeless = tools.filter(
    ({ radius, number, name }) => radius === undefined && (number ?? name) !== undefined,
  );
  // A tool that is only loaded for the next job has no finding, and needs no size.
  const blamed = sizeless.filter(({ number, name }) =>
    unknown.some(({ tool, toolName }) =>
      number === undefined ? toolName === name : tool === number,
    ),
  );
  const [blank] = withCode('stock-unknown', 'blank-untouched');
  const wants = {
    tools: blamed.map(({ number, name }) => (number === undefined ? { name } : { number })),
    blank: blank && { suggested: blank.suggestedSetup?.stock },
    files: withCode('file-missing'),
  };
  return wants.blank || wants.tools.length + wants.files.length > 0 ? wants : undefined;
}
