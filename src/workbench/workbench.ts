// The whole API, put together for a shell.
import { desktopGroup } from './desktop/group.ts';
import { experimentsGroup } from './experiments/group.ts';
import { connect, type Connection } from './gateway/gateway.ts';
import { Host } from './host.ts';
import { resultsGroup } from './results/group.ts';
import { projectsGroup } from './projects/group.ts';
import { runsGroup } from './runs/group.ts';
import type { Shell } from './shell.ts';

const GROUPS = {
  desktop: desktopGroup,
  results: resultsGroup,
  projects: projectsGroup,
  runs: runsGroup,
  experiments: experimentsGroup,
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
