export type Row = [work: string, measured: string, target?: string, met?: boolean];

export function ms(value: number): string {
  return `${value.toFixed(value < 1 ? 2 : value < 100 ? 1 : 0)} ms`;
}

/** A row for a time that has an upper limit. */
export function within(work: string, valueMs: number, limitMs: number, more = ""): Row {
  return [work, ms(valueMs) + more, `≤ ${limitMs} ms`, valueMs <= limitMs];
}
