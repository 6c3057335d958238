// Builds the API that a shell, Electron or `weaver serve`, offers to the page.
import { countsGroup } from './api/counts-calls.ts';
import { desktopGroup } from './api/desktop-calls.ts';
import { experimentsGroup } from './api/experiments-calls.ts';
import { fitsGroup } from './api/fits-calls.ts';
import { connect, type Connection } from './api/gateway.ts';
import { Host } from './app/host.ts';
import { resultsGroup } from './api/results-calls.ts';
import { projectsGroup } from './api/projects-calls.ts';
import { sharingGroup } from './api/sharing-calls.ts';
import { runsGroup } from './api/runs-calls.ts';
import type { Shell } from './app/shell.ts';

const GROUPS = {
  desktop: desktopGroup,
  results: resultsGroup,
  projects: projectsGroup,
  runs: runsGroup,
  experiments: experimentsGroup,
  fits: fitsGroup,
  counts: countsGroup,
  sharing: sharingGroup,
};
export type ApiGroups = { [Name in keyof typeof GROUPS]: ReturnType<(typeof GROUPS)[Name]> };

export class Workbench {
  readonly host: Host;
  readonly groups: ApiGroups;

  constructor(shell: Shell) {
    this.host = new Host(shell);
    const groups = Object.entries(GROUPS).map(([name, create]) => [name, create(this.host)]);
    this.groups = Object.fromEntries(groups);
  }

  connect(send: (bytes: Uint8Array) => void): Connection {
    return connect(this.host, this.groups, send);
  }
}
