// A habit of some papers: at each duration, the Balducci formula is stretched from one year's rate over all that remain.
import { type Path, refuse } from '../input-error.ts';
import type { Life } from '../mortality/life.ts';
import type { Note } from '../text.ts';
import type { Terms } from './terms.ts';
import { type PremiumRule, Years } from './years.ts';

/** The formula stretched over `k` years from the rate `q` is survival at the rates `q/(1 + k·q)`. */
function stretchedFrom(t: number, lives: readonly Life[]): Life[] {
  return lives.map((life) => {
    const q = life.qx[t];
    return { ...life, qx: life.qx.map((rate, year) => (year < t ? rate : q / (1 + (year - t) * q))) };
  });
}

/** Years that look different from each duration, so that no recursion leads from one reserve to the next. */
export class ExtrapolatedYears extends Years {
  private readonly lives: readonly Life[];
  private readonly views: Years[] = [];

  constructor(terms: Terms, lives: readonly Life[], count: number) {
    super(terms, stretchedFrom(0, lives), count);
    this.lives = lives;
  }

  override seenFrom(t: number): Years {
    // Past the last year no rate is needed, so that year's view serves.
    const from = Math.min(t, this.count - 1);
    this.views[from] ??= new Years(this.terms, stretchedFrom(from, this.lives), this.count);
    return this.views[from];
  }

  override presentValues(share: number, premium: PremiumRule, rounding = 0): number[] {
    return Array.from(
      { length: this.count + 1 },
      (_, t) => this.seenFrom(t).presentValues(share, premium, rounding)[t],
    );
  }

  override get canMature(): boolean {
    return this.lives.every(({ qx }) => qx[this.count - 1] < 1);
  }

  override get isRecursive(): boolean {
    return false;
  }

  override requireRecursion(): void {
    refuse([], {
      en: 'This method needs a year-to-year recursion, a first-year cost or a reference policy, and none holds under extrapolate. Turn extrapolate off, or use a method that needs none.',
      id: 'Metode ini memerlukan rekursi tahunan, biaya tahun pertama, atau polis acuan, dan semuanya tidak berlaku dengan ekstrapolasi. Matikan extrapolate, atau pakai metode lain.',
    });
  }

  override requireInterim(path: Path): void {
    refuse(path, {
      en: 'Under extrapolate there are reserves at anniversaries only.',
      id: 'Dengan ekstrapolasi, cadangan hanya tersedia pada ulang tahun polis.',
    });
  }

  override notes(): Note[] {
    const message = {
      en: 'Survival over many years was extrapolated from one year’s rate by the Balducci formula. This ignores aging; use it only to reproduce a paper.',
      id: 'Peluang hidup beberapa tahun diekstrapolasi dari peluang satu tahun dengan rumus Balducci. Cara ini mengabaikan pertambahan usia; pakailah hanya untuk meniru hasil suatu makalah.',
    };
    return [{ code: 'EXTRAPOLATED', warning: true, message }];
  }
}
