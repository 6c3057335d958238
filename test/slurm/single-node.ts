// A Slurm of one node that lives in a folder, listens on loopback, and shares nothing with any other on the machine.
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { availableParallelism, hostname, totalmem, userInfo } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';

export const hasSlurm = ['munged', 'slurmctld', 'slurmd'].every((name) => existsSync(join('/usr/sbin', name)));

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function settings(folder) {
  const [host] = hostname().split('.');
  const { username } = userInfo();
  return `ClusterName=weaver
SlurmctldHost=${host}(127.0.0.1)
SlurmctldPort=${await freePort()}
SlurmdPort=${await freePort()}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=${username}
SlurmdUser=${username}
AuthInfo=socket=${folder}/munge.socket
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
SlurmdParameters=config_overrides
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
MpiDefault=none
ReturnToService=2
NodeName=${host} NodeAddr=127.0.0.1 CPUs=${availableParallelism()} RealMemory=${Math.floor(totalmem() / 2 ** 21)}
PartitionName=main Nodes=ALL Default=YES State=UP
`;
}

/** Returns a function that runs a command against it. Its daemons stop when the test ends. */
export async function startSlurm(folder) {
  // munge wants its socket's folder open to all.
  chmodSync(folder, 0o755);
  for (const name of ['state', 'spool']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, 'munge.key'), randomBytes(128), { mode: 0o600 });
  writeFileSync(join(folder, 'slurm.conf'), await settings(folder));
  const env = { PATH: '/usr/bin:/bin', SLURM_CONF: join(folder, 'slurm.conf'), WEAVER_NODE: process.execPath };
  const run = (command, ...values) => execFileSync(command, values, { env, encoding: 'utf8', stdio: 'pipe' }).trim();

  function startDaemon(name, flags) {
    const daemon = spawn(join('/usr/sbin', name), flags, { env, stdio: ['ignore', 'ignore', 'pipe'] });
    let log = '';
    daemon.stderr.on('data', (chunk) => (log += chunk));
    const exited = once(daemon, 'exit');
    onTestFinished(async ({ task }) => {
      daemon.kill();
      await exited;
      if (task.result?.state === 'fail') console.error(log);
    });
  }

  const files = { socket: 'socket', 'key-file': 'key', 'pid-file': 'pid', 'seed-file': 'seed' };
  startDaemon('munged', [
    '--foreground',
    ...Object.entries(files).map(([flag, ending]) => `--${flag}=${folder}/munge.${ending}`),
  ]);
  await vi.waitUntil(() => existsSync(join(folder, 'munge.socket')), { timeout: 20_000 });
  startDaemon('slurmctld', ['-D']);
  startDaemon('slurmd', ['-D']);
  await vi.waitUntil(() => run('sinfo', '--noheader', '--format=%T') === 'idle', { timeout: 60_000, interval: 500 });
  return run;
}
