import { emptyJar, livingSoil } from '../../params/edits/index.ts';
import type { RunParams } from '../../params/index.ts';
import type { Example } from '../../workbench/api/types.ts';

/** A world that has no animals yet. */
export interface EmptyWorld {
  title: string;
  description: string;
  projectName: string;
  document: () => RunParams;
}

export type StartingPoint = Example | EmptyWorld;

export const EMPTY_WORLDS: EmptyWorld[] = [
  {
    title: 'Empty project',
    description: 'Open soil with seasons and a fungus.',
    projectName: 'My study',
    document: livingSoil,
  },
  {
    title: 'Empty jar or box',
    description: 'Yeast at 20 °C, for your own laboratory test.',
    projectName: 'My jar',
    document: emptyJar,
  },
];
