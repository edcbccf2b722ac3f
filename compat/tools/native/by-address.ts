/** What has been made for each address. The last is kept at hand: an address is a double, and slow to hash. */
export class ByAddress<Made> {
  private readonly all = new Map<number, Made>();
  private lastAddress = NaN;
  private last: Made | undefined;

  constructor(private readonly make: (address: number) => Made) {}

  get(address: number): Made {
    if (address === this.lastAddress) return this.last as Made;
    let made = this.all.get(address);
    if (made === undefined) this.all.set(address, (made = this.make(address)));
    this.lastAddress = address;
    return (this.last = made);
  }
}
