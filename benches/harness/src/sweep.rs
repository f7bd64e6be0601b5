//! The search for slow spots: a dense grid of sizes, and the cliffs in the times over it.

use crate::input::spread;

/// A smaller input that takes this many times as long as a larger one is a cliff.
const CLIFF: f64 = 1.25;

/// Five steps to a doubling do not all fall on the same side of the powers of two.
const STEPS_PER_DOUBLING: f64 = 5.0;

/// A race's own sizes, and many between them. If they are all powers of two, as the lengths of
/// plans must be, so are the new ones.
pub fn grid(sizes: &[usize]) -> Vec<usize> {
    let positive = || sizes.iter().copied().filter(|&size| size > 0);
    let mut grid = sizes.to_vec();
    if let (Some(first), Some(last)) = (positive().min(), positive().max()) {
        if sizes.iter().all(|size| size.is_power_of_two()) {
            grid.extend((first.ilog2()..last.ilog2()).map(|power| 1 << power));
        } else {
            let steps = (last as f64 / first as f64).log2() * STEPS_PER_DOUBLING;
            grid.extend(spread(first, last, steps as usize + 2));
        }
    }
    grid.sort_unstable();
    grid.dedup();
    grid
}

/// A size with the seconds that it takes.
pub type Point = (usize, f64);

/// Each cliff in `points`, which ascend by size, as its slowest size and the larger, faster one.
///
/// A pause of the machine looks like a cliff too. So both ends are timed `again`, and the faster
/// of each one's times counts.
pub fn cliffs(points: &[Point], mut again: impl FnMut(usize) -> f64) -> Vec<[Point; 2]> {
    let mut cliffs: Vec<[Point; 2]> = Vec::new();
    for (index, &small) in points.iter().enumerate() {
        let fastest = points[index + 1..].iter().min_by(|a, b| a.1.total_cmp(&b.1));
        let Some(&large) = fastest.filter(|large| small.1 > CLIFF * large.1) else { continue };
        let [small, large] = [small, large].map(|(size, time)| (size, time.min(again(size))));
        match cliffs.last_mut() {
            _ if small.1 <= CLIFF * large.1 => {}
            Some(same) if same[1].0 == large.0 && same[0].1 >= small.1 => {}
            Some(same) if same[1].0 == large.0 => *same = [small, large],
            _ => cliffs.push([small, large]),
        }
    }
    cliffs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_grid_is_dense_and_keeps_to_powers_of_two_where_the_race_does() {
        assert_eq!(grid(&[4, 64]), [4, 8, 16, 32, 64]);
        assert_eq!(grid(&[1000]), [1000]);
        let dense = grid(&[100, 333, 10_000]);
        assert!(dense.contains(&333) && dense.windows(2).all(|pair| pair[1] * 100 < pair[0] * 116));
        assert_eq!([dense[0], dense[dense.len() - 1]], [100, 10_000]);
    }

    #[test]
    fn a_cliff_counts_once_and_only_if_it_repeats() {
        let times = [1.0, 3.0, 4.0, 2.0, 2.5, 2.0, 3.0, 3.5];
        let mut points: Vec<Point> = times.into_iter().enumerate().collect();
        points[6].1 = 9.0;
        assert_eq!(cliffs(&points, |size| times[size]), [[(2, 4.0), (3, 2.0)]]);
    }
}
