//! What a race should show, and whether it did.

use crate::Duel;

/// Bounds on the geometric mean of a race's ratios and on the worst of them.
#[derive(Clone, Copy)]
pub enum Target {
    /// The ratio is their time over ours, and is only reported.
    None,
    /// The ratio is their time over ours.
    Speedup { mean: f64, worst: f64 },
    /// The ratio is our time over theirs.
    Cost { mean: f64, worst: f64 },
}

impl Target {
    /// The same speed-up at every size.
    pub const fn speedup(least: f64) -> Self {
        Self::Speedup { mean: least, worst: least }
    }

    /// The same cost at every size.
    pub const fn cost(most: f64) -> Self {
        Self::Cost { mean: most, worst: most }
    }

    fn is_cost(self) -> bool {
        matches!(self, Self::Cost { .. })
    }

    pub(crate) fn ratio_name(self) -> &'static str {
        if self.is_cost() { "Cost" } else { "Speed-up" }
    }

    pub(crate) fn ratio(self, speedup: f64) -> f64 {
        if self.is_cost() { 1.0 / speedup } else { speedup }
    }

    /// The mean and the worst ratio, each beside its bound, and the verdict.
    pub(crate) fn judge(self, duels: &[Duel]) -> [String; 3] {
        let speedups = || duels.iter().map(|duel| duel.speedup);
        let mean = self.ratio((speedups().map(f64::ln).sum::<f64>() / duels.len() as f64).exp());
        let worst = self.ratio(speedups().fold(f64::INFINITY, f64::min));
        let (sign, bounds, met) = match self {
            Self::None => return [format!("{mean:.2}"), format!("{worst:.2}"), "no target".into()],
            Self::Speedup { mean: m, worst: w } => ('≥', [m, w], mean >= m && worst >= w),
            Self::Cost { mean: m, worst: w } => ('≤', [m, w], mean <= m && worst <= w),
        };
        [
            format!("{mean:.2} ({sign} {:.2})", bounds[0]),
            format!("{worst:.2} ({sign} {:.2})", bounds[1]),
            verdict(met).into(),
        ]
    }
}

pub fn verdict(met: bool) -> &'static str {
    if met { "met" } else { "**missed**" }
}
