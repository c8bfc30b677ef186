/** How long a search may go on. It is the solver's only view of time, so a counting clock makes a run repeat exactly. */
export class Budget {
  private readonly clock: () => number
  private readonly start: number
  private readonly end: number
  private readonly stopped: () => boolean
  private readonly wallClock: boolean

  private constructor(clock: () => number, seconds: number, stopped: () => boolean, wallClock: boolean) {
    this.clock = clock
    this.start = clock()
    this.end = this.start + seconds
    this.stopped = stopped
    this.wallClock = wallClock
  }

  /** `clock` reads seconds. */
  static ofSeconds(seconds: number, clock: () => number, stopped: () => boolean = () => false): Budget {
    return new Budget(clock, seconds, stopped, true)
  }

  /** `clock` reads the seconds that this thread has worked, so other load takes none of its time. */
  static ofWork(seconds: number, clock: () => number, stopped: () => boolean): Budget {
    return new Budget(clock, seconds, stopped, false)
  }

  /** Each look at the budget counts as a millisecond, so searches should look at about that pace. */
  static ofSteps(steps: number, stopped: () => boolean = () => false): Budget {
    let looks = 0
    return new Budget(() => looks++ / 1000, steps / 1000, stopped, false)
  }

  spent(): boolean {
    return this.clock() >= this.end || this.stopped()
  }

  elapsed(): number {
    return this.clock() - this.start
  }

  secondsLeft(): number {
    return this.stopped() ? 0 : Math.max(0, this.end - this.clock())
  }

  /** From 0 at the start to 1 at the end. */
  progress(): number {
    return this.end > this.start ? Math.min(1, this.elapsed() / (this.end - this.start)) : 1
  }

  /** For a library that keeps its own time; it must not cut a counted run short. */
  wallSecondsLeft(): number {
    return this.wallClock ? this.secondsLeft() : Infinity
  }

  /** What is left, but spent as soon as `isOver` says so. */
  until(isOver: () => boolean): Budget {
    return new Budget(this.clock, this.secondsLeft(), () => this.stopped() || isOver(), this.wallClock)
  }

  /** A budget for one phase: a fraction of what is left, and no more than `maxSeconds`. */
  share(fraction: number, maxSeconds = Infinity): Budget {
    return new Budget(this.clock, Math.min(maxSeconds, fraction * this.secondsLeft()), this.stopped, this.wallClock)
  }
}
