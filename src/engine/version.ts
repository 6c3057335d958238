/** Goes up whenever the same parameters and seed would give other results. */
export const MODEL_VERSION = 1;
