/** The one IPC channel, which carries the API's bytes in both directions. */
export const CHANNEL = 'weaver';
