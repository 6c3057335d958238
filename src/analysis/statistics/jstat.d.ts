// jStat comes without types. These are the parts that are used.
declare module 'jstat' {
  const jStat: Record<'studentt' | 'chisquare', { inv(probability: number, degrees: number): number }>;
  export default jStat;
}
