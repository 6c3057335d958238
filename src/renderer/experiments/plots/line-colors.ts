const LINE_COLORS = ['#1e78c3', '#d25f0f', '#3c9a78', '#aa1964', '#c99500', '#8a7fb5'];

/** The colour of one of the lines into which a factor splits the runs. */
export const lineColor = (line: number, lines: number): string =>
  lines > 1 ? LINE_COLORS[line % LINE_COLORS.length] : 'var(--accent)';
