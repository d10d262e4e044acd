/** Work is weighed in bytes of answer, which stand for both memory and time. */
export interface LaneLimits {
  readonly threads: number;
  /** Of the answers that are being computed or sent. One may always start. */
  readonly bytesUnderWay: number;
  readonly bytesWaiting: number;
}

interface Entry {
  bytes: number;
  isComputing: boolean;
  /** Light work goes first, but not for ever. */
  readonly due: number;
  admit(isAdmitted: boolean): void;
}

/** Two seconds of waiting for each megabyte. */
const PATIENCE_MS_A_BYTE = 0.002;

const bytesOf = (entries: readonly Entry[]): number => entries.reduce((sum, { bytes }) => sum + bytes, 0);

/** Decides when work may start, so that neither what is under way nor what waits can grow without bound. */
export class Lane {
  private readonly limits: LaneLimits;
  private waiting: Entry[] = [];
  private underWay: Entry[] = [];

  constructor(limits: LaneLimits) {
    this.limits = limits;
  }

  /**
   * Runs `work` in its turn. What it gives holds its `bytes` of room until the request has `ended`.
   * Null if there was no room to wait, or the request ended first.
   */
  async run<Result extends { readonly bytes: number }>(
    bytes: number,
    ended: AbortSignal,
    work: () => Promise<Result>,
  ): Promise<Result | null> {
    if (ended.aborted) return null;
    const entry: Entry = { bytes, isComputing: false, due: performance.now() + bytes * PATIENCE_MS_A_BYTE, admit() {} };
    const leave = (): void => {
      if (entry.isComputing) return;
      entry.admit(false);
      this.waiting = this.waiting.filter((other) => other !== entry);
      this.underWay = this.underWay.filter((other) => other !== entry);
      this.advance();
    };
    ended.addEventListener('abort', leave);
    const isAdmitted = await new Promise<boolean>((admit) => {
      entry.admit = admit;
      this.waiting.push(entry);
      this.waiting.sort((one, other) => one.due - other.due);
      this.advance();
    });
    if (!isAdmitted) return null;
    let result: Result | undefined;
    try {
      result = await work();
      return result;
    } finally {
      entry.isComputing = false;
      entry.bytes = result?.bytes ?? 0;
      if (ended.aborted) leave();
      else this.advance();
    }
  }

  private hasRoomFor({ bytes }: Entry): boolean {
    const { underWay, limits } = this;
    const held = bytesOf(underWay);
    const isThreadFree = underWay.filter(({ isComputing }) => isComputing).length < limits.threads;
    return isThreadFree && (held === 0 || held + bytes <= limits.bytesUnderWay);
  }

  private advance(): void {
    const { waiting } = this;
    while (waiting.length > 0 && this.hasRoomFor(waiting[0])) {
      const [entry] = waiting.splice(0, 1);
      entry.isComputing = true;
      this.underWay.push(entry);
      entry.admit(true);
    }
    // The last in line is turned away, so heavy work never costs light work its place.
    while (bytesOf(waiting) > this.limits.bytesWaiting) waiting.pop()?.admit(false);
  }
}
