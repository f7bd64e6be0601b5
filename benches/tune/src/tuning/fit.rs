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

/// Sets the prices in the columns of `backends`, from the timings of each job's methods.
pub fn set_prices(table: &mut Table, backends: &[Backend], jobs: &[Vec<Timing>]) {
    // The normal equations, for errors relative to the measured times.
    let cells = 5 * table.rows.len();
    let (mut matrix, mut right) = (vec![vec![0.0; cells]; cells], vec![0.0; cells]);
    for timings in jobs {
        // Methods that come close to the best decide the choices.
        let best = timings.iter().map(|timing| timing.picoseconds).fold(f64::MAX, f64::min);
        let weight = |timing: &Timing| (best / timing.picoseconds).powi(3).max(0.01);
        let total: f64 = timings.iter().map(weight).sum();
        let mut shared = vec![0.0; cells];
        for timing in timings {
            for &(cell, count) in &timing.counts {
                shared[cell] += SHARED_ERROR * weight(timing) / total * count / timing.picoseconds;
            }
        }
        for timing in timings {
            let mut equation: Vec<f64> = shared.iter().map(|share| -share).collect();
            timing
                .counts
                .iter()
                .for_each(|&(cell, count)| equation[cell] += count / timing.picoseconds);
            let terms: Vec<_> =
                equation.into_iter().enumerate().filter(|term| term.1 != 0.0).collect();
            for &(i, x) in &terms {
                right[i] += weight(timing) * x * (1.0 - SHARED_ERROR);
                terms.iter().for_each(|&(j, y)| matrix[i][j] += weight(timing) * x * y);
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
    for index in 0..table.rows.len() {
        let (line, is_price) = (table.rows[index].line, table.rows[index].is_price);
        for column in backends.iter().map(|&backend| backend as usize).filter(|_| is_price) {
            table.set(line, column, three_digits(prices[5 * index + column]));
        }
    }
}

/// Some rows nearly always go together, which makes the descent slow.
const SWEEPS: usize = 10_000;

/// Further digits are noise.
fn three_digits(value: f64) -> u32 {
    let unit = 10f64.powi((value.max(100.0).log10() as i32) - 2);
    ((value / unit).round() * unit) as u32
}
