/** Why a file cannot be read, in words for its owner. */
export class Refusal extends Error {
  constructor(message: string, line?: number) {
    super(line === undefined ? message : `Line ${line}: ${message}`);
  }
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Things of one kind that were left out: how many, and the first of them. */
export class Tally {
  count = 0;
  line = 0;
  text = '';

  add(line: number, text: string): void {
    if (this.count++ > 0) return;
    this.line = line;
    this.text = text;
  }
}
