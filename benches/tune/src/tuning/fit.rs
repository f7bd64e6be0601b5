//! Finding the prices that best explain the measured times, by non-negative least squares.

use super::table::Table;
use crate::backend::Backend;

/// A cell of the table: its row's index times 5, plus its column.
pub type Cell = usize;

/// One method on one job.
pub struct Timing {
    pub picoseconds: f64,
    /// The units of work that its estimate counts at each price.
    pub counts: Vec<(Cell, f64)>,
}

/// A choice needs only the ratios among one job's times, and those also survive a change in the
/// machine's speed. So this much of the error that all of a job's methods share is forgiven.
const SHARED_ERROR: f64 = 0.7;

/// How often the fit is repeated, with more weight on the jobs for which it would choose badly.
const REFITS: usize = 5;

/// Sets the prices in the columns of `backends`, from the timings of each job's methods.
pub fn set_prices(table: &mut Table, backends: &[Backend], jobs: &[Vec<Timing>]) {
    let best =
        |job: &[Timing]| job.iter().map(|timing| timing.picoseconds).fold(f64::MAX, f64::min);
    // Methods that come close to the best decide the choices.
    let closeness = |job: &Vec<Timing>| {
        let best = best(job);
        job.iter().map(|timing| (best / timing.picoseconds).powi(3).max(0.01)).collect()
    };
    let mut weights: Vec<Vec<f64>> = jobs.iter().map(closeness).collect();
    let mut prices = fit(5 * table.rows.len(), jobs, &weights);
    for _ in 0..REFITS {
        for (job, weights) in jobs.iter().zip(&mut weights) {
            let expected = |&index: &usize| {
                job[index].counts.iter().map(|&(cell, count)| prices[cell] * count).sum::<f64>()
            };
            let chosen = (0..job.len()).min_by(|a, b| expected(a).total_cmp(&expected(b)));
            let regret = chosen.map_or(1.0, |index| job[index].picoseconds / best(job));
            if let Some(chosen) = chosen.filter(|_| regret > super::SUSPECT) {
                weights[chosen] = weights.iter().copied().fold(0.0, f64::max);
                weights.iter_mut().for_each(|weight| *weight *= regret.min(1.2).powi(3));
            }
        }
        prices = fit(prices.len(), jobs, &weights);
    }
    for index in 0..table.rows.len() {
        let (line, is_price) = (table.rows[index].line, table.rows[index].is_price);
        for column in backends.iter().map(|&backend| backend as usize).filter(|_| is_price) {
            table.set(line, column, three_digits(prices[5 * index + column]));
        }
    }
}

/// The price for each of so many cells, given a weight for each timing.
fn fit(cells: usize, jobs: &[Vec<Timing>], weights: &[Vec<f64>]) -> Vec<f64> {
    // The normal equations, for errors relative to the measured times.
    let (mut matrix, mut right) = (vec![vec![0.0; cells]; cells], vec![0.0; cells]);
    for (timings, weights) in jobs.iter().zip(weights) {
        let total: f64 = weights.iter().sum();
        let mut shared = vec![0.0; cells];
        for (timing, weight) in timings.iter().zip(weights) {
            for &(cell, count) in &timing.counts {
                shared[cell] += SHARED_ERROR * weight / total * count / timing.picoseconds;
            }
        }
        for (timing, weight) in timings.iter().zip(weights) {
            let mut equation: Vec<f64> = shared.iter().map(|share| -share).collect();
            timing
                .counts
                .iter()
                .for_each(|&(cell, count)| equation[cell] += count / timing.picoseconds);
            let terms: Vec<_> =
                equation.into_iter().enumerate().filter(|term| term.1 != 0.0).collect();
            for &(i, x) in &terms {
                right[i] += weight * x * (1.0 - SHARED_ERROR);
                terms.iter().for_each(|&(j, y)| matrix[i][j] += weight * x * y);
            }
        }
    }

    // Coordinate descent: each price in turn becomes the best one that is not negative.
    let mut prices = vec![0.0; cells];
    for _ in 0..SWEEPS {
        for cell in (0..cells).filter(|&cell| matrix[cell][cell] > 0.0) {
            let explained: f64 = matrix[cell].iter().zip(&prices).map(|(x, price)| x * price).sum();
            prices[cell] = (prices[cell] + (right[cell] - explained) / matrix[cell][cell]).max(0.0);
        }
    }
    prices
}

/// Some rows nearly always go together, which makes the descent slow.
const SWEEPS: usize = 10_000;

/// Further digits are noise.
fn three_digits(value: f64) -> u32 {
    let unit = 10f64.powi((value.max(100.0).log10() as i32) - 2);
    ((value / unit).round() * unit) as u32
}
