#!/usr/bin/env node
// Weaver needs Node 22 or later. On an older one it starts itself again on the Node that is packaged with it.
if (Number.parseInt(process.versions.node) >= 22) {
  await import('../dist/cli.js');
} else {
  const { runOnPackagedNode } = await import('./packaged-node.js');
  runOnPackagedNode(process.argv.slice(1));
}
