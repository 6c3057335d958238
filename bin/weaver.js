#!/usr/bin/env node
// SQLite's binary needs Node-API 10, and crashes a Node that lacks it, such as 22.12 or 23.5. On those Weaver starts
// itself again on the Node that is packaged with it.
if (Number(process.versions.napi) >= 10) {
  // V8 keeps what it has compiled, which shortens the next start. Not in the temporary folder, where others can write.
  const home = process.env.LOCALAPPDATA ?? (process.env.HOME && `${process.env.HOME}/.cache`);
  if (home) process.getBuiltinModule('node:module').enableCompileCache(`${home}/weaver-desktop`);
  await import('../dist/cli.js');
} else {
  const { runOnPackagedNode } = await import('./packaged-node.js');
  runOnPackagedNode(process.argv.slice(1));
}
