// The only way in from a page: every call is looked up by name and has its arguments checked.
import { createBirpc } from 'birpc';
import { z } from 'zod';
import type { Call, PageSide, WorkbenchSide } from './call.ts';
import { explainError } from '../files/explain-error.ts';
import type { Host } from '../app/host.ts';
import { decode, encode } from './wire.ts';

export type Groups = Record<string, Record<string, Call>>;

export async function dispatch(groups: Groups, group: unknown, name: unknown, values: unknown): Promise<unknown> {
  const known =
    typeof group === 'string' &&
    typeof name === 'string' &&
    Object.hasOwn(groups, group) &&
    Object.hasOwn(groups[group], name);
  if (!known) throw new Error(`There is no call named ${group}.${name}.`);
  const { parameters, handle } = groups[group][name];
  const checked = parameters.safeParse(values);
  if (!checked.success) throw new Error(`${group}.${name} was given bad arguments.\n${z.prettifyError(checked.error)}`);
  return handle(...(checked.data as never));
}

/** A page's connection. The shell passes on what the page sends, and says when the page has gone. */
export interface Connection {
  receive(bytes: Uint8Array): void;
  close(): void;
}

export function connect(host: Host, groups: Groups, send: (bytes: Uint8Array) => void): Connection {
  let deliver: (message: unknown) => Promise<void>;
  const side: WorkbenchSide = {
    call: (group, name, values) =>
      dispatch(groups, group, name, values).catch((error) => {
        host.log(`${group}.${name} failed`, error);
        throw new Error(explainError(error));
      }),
  };
  const page = createBirpc<PageSide, WorkbenchSide>(side, {
    post: send,
    on: (listener) => void (deliver = listener as typeof deliver),
    serialize: encode,
    resolver: (name, found) => (name === 'call' ? found : undefined),
    eventNames: ['event'],
    onGeneralError(error) {
      host.log('An answer could not be sent', error);
      return true;
    },
  });
  const stopListening = host.listen(async (name, payload) => {
    try {
      await page.event(name, payload);
    } catch (error) {
      host.log(`The event "${name}" could not be sent`, error);
    }
  });
  return {
    async receive(bytes) {
      try {
        await deliver(decode(bytes));
      } catch (error) {
        host.log('A malformed message was dropped', error);
      }
    },
    close() {
      stopListening();
      page.$close();
    },
  };
}
