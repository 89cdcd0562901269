import type { AnyValues } from "./params.js";

/** Which parameters a panel's picture depends on; its marks are always redrawn. With neither list, it is painted in each draw. */
export interface Dependence<Name extends string = string> {
  /** Only these. */
  follows?: readonly Name[];
  /** All but these. */
  ignores?: readonly Name[];
}

/** What a draw was made from. The era moves on at any change that is no parameter's: size, theme, a file's arrival. */
export interface Occasion {
  era: number;
  values: AnyValues;
}

/** Knows whether the picture that a panel holds would come out the same again. */
export class KeptPicture {
  private painted?: Occasion;
  private derived?: number;

  constructor(private readonly dependence: Dependence) {}

  suits({ era, values }: Occasion, derived?: number): boolean {
    const { painted } = this;
    const { follows, ignores } = this.dependence;
    if (painted?.era !== era || derived !== this.derived || !(follows || ignores)) return false;
    return (follows ?? Object.keys(values)).every((name) => values[name] === painted.values[name] || ignores?.includes(name));
  }

  keep(occasion: Occasion, derived?: number): void {
    this.painted = occasion;
    this.derived = derived;
  }

  forget(): void {
    this.painted = undefined;
  }
}
