/** The build sets this to a hash of the engine's source. */
declare const ENGINE_BUILD_ID: string | undefined;

/** A helper loads its code from disk in mid-run, when the app may have been updated. Then the two ids differ. */
export const BUILD_ID = typeof ENGINE_BUILD_ID === 'string' ? ENGINE_BUILD_ID : 'source';
