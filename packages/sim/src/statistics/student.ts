// The quantiles of Student's t distribution.

/** Past the last of these degrees of freedom, a quantile is extrapolated from all three. */
const KNOTS = [1000, 2000, 4000];
const HALVINGS = 60;

/** The chance that t lies within ±√freedom · tan(angle) (Abramowitz and Stegun, 26.7.3 and 4). O(freedom). */
function chanceWithin(angle: number, freedom: number): number {
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  const odd = freedom % 2;
  let sum = 0;
  for (let power = odd, term = cosine ** odd; power < freedom - 1; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + sine * sum) : sine * sum;
}

function bisect(level: number, freedom: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (chanceWithin(middle, freedom) < level) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(high);
}

/** The number that t stays within, on both sides of 0, with a chance of `level`. O(1). */
export function studentFactor(level: number, freedom: number): number {
  if (freedom <= KNOTS[2]) return bisect(level, freedom);
  // Out here it is a parabola in 1 / freedom, to about eight digits. This is Lagrange's formula for it.
  let factor = 0;
  for (const knot of KNOTS) {
    let term = bisect(level, knot);
    for (const other of KNOTS) if (other !== knot) term *= (other / freedom - 1) / (other / knot - 1);
    factor += term;
  }
  return factor;
}
