// Saves a project over and over, made large so that a save takes a while, until it is killed.
import { ProjectSession } from '../../src/workbench/projects/session.ts';

const [folder, settings] = process.argv.slice(2);
const session = new ProjectSession(folder, settings);
const { saved } = session.describe();
let { revision } = saved;
for (let count = 0; count < 1000; count++) {
  revision = session.save({ document: { ...saved.document, notes: 'ab'[count % 2].repeat(1e6) }, revision });
  if (count === 0) console.log('saved');
}
