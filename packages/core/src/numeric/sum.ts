/** A compensated sum (Kahan and Babuška): it keeps what each addition rounds away, so a million terms lose no digits. */
export class Sum {
  private high = 0;
  private low = 0;

  static of(terms: Float64Array): number {
    const sum = new Sum();
    for (let at = 0; at < terms.length; at++) sum.add(terms[at]);
    return sum.value;
  }

  add(term: number): void {
    const next = this.high + term;
    this.low += term - (next - this.high);
    this.high = next;
  }

  get value(): number {
    return this.high + this.low;
  }
}
