//! The transforms that Plonky3 offers for a matrix. Race them all and report the best.

use std::mem::take;

use p3_baby_bear::BabyBear;
use p3_dft::{Radix2Bowers, Radix2DFTSmallBatch, Radix2Dit, Radix2DitParallel, TwoAdicSubgroupDft};
use p3_field::{PrimeField64, TwoAdicField};
use p3_goldilocks::Goldilocks;
use p3_koala_bear::KoalaBear;
use p3_matrix::Matrix;
use p3_matrix::bitrev::BitReversibleMatrix;
use p3_matrix::dense::RowMajorMatrix;
use p3_monty_31::dft::RecursiveDft;

use crate::Entrant;

/// The order of a transform's output.
#[derive(Clone, Copy, Debug)]
pub enum Order {
    Natural,
    BitReversed,
}

/// What to do with the columns of a row-major matrix.
#[derive(Clone, Copy, Debug)]
pub struct Workload {
    pub width: usize,
    pub order: Order,
    /// With 0, each run transforms the matrix in place. Otherwise it extends a copy to 2^this times
    /// the rows, on the coset of the field's generator.
    pub added_bits: usize,
}

struct Columns<F, Dft> {
    values: Vec<F>,
    extension: Vec<F>,
    dft: Dft,
    workload: Workload,
}

impl<F: TwoAdicField + PrimeField64, Dft: TwoAdicSubgroupDft<F>> Entrant for Columns<F, Dft> {
    fn run(&mut self) {
        let Workload { width, order, added_bits } = self.workload;
        let rows = |evaluations: Dft::Evaluations| match order {
            Order::Natural => evaluations.to_row_major_matrix().values,
            Order::BitReversed => evaluations.bit_reverse_rows().to_row_major_matrix().values,
        };
        if added_bits == 0 {
            let matrix = RowMajorMatrix::new(take(&mut self.values), width);
            self.values = rows(self.dft.dft_batch(matrix));
        } else {
            // The copy has room for the result, so that it need not move when it grows.
            self.extension = Vec::new();
            let mut copy = Vec::with_capacity(self.values.len() << added_bits);
            copy.extend_from_slice(&self.values);
            let matrix = RowMajorMatrix::new(copy, width);
            self.extension = rows(self.dft.coset_lde_batch(matrix, added_bits, F::GENERATOR));
        }
    }

    fn result(&self) -> Vec<u64> {
        let result = if self.workload.added_bits == 0 { &self.values } else { &self.extension };
        result.iter().map(F::as_canonical_u64).collect()
    }
}

fn columns<F, Dft>(dft: Dft, values: &[u64], workload: Workload) -> Box<dyn Entrant>
where
    F: TwoAdicField + PrimeField64,
    Dft: TwoAdicSubgroupDft<F> + 'static,
{
    let values = values.iter().copied().map(F::from_u64).collect();
    Box::new(Columns { values, extension: Vec::new(), dft, workload })
}

fn any_field<F: TwoAdicField + PrimeField64>(
    values: &[u64],
    workload: Workload,
) -> Vec<Box<dyn Entrant>> {
    let mut entrants = vec![
        columns(Radix2DitParallel::<F>::default(), values, workload),
        columns(Radix2DFTSmallBatch::<F>::default(), values, workload),
    ];
    // These two are in the running only for a single column.
    if workload.width == 1 {
        entrants.push(columns::<F, _>(Radix2Bowers, values, workload));
        entrants.push(columns(Radix2Dit::<F>::default(), values, workload));
    }
    entrants
}

pub fn goldilocks(values: &[u64], workload: Workload) -> Vec<Box<dyn Entrant>> {
    any_field::<Goldilocks>(values, workload)
}

pub fn baby_bear(values: &[u64], workload: Workload) -> Vec<Box<dyn Entrant>> {
    let mut entrants = any_field::<BabyBear>(values, workload);
    entrants.push(columns(RecursiveDft::<BabyBear>::default(), values, workload));
    entrants
}

pub fn koala_bear(values: &[u64], workload: Workload) -> Vec<Box<dyn Entrant>> {
    let mut entrants = any_field::<KoalaBear>(values, workload);
    entrants.push(columns(RecursiveDft::<KoalaBear>::default(), values, workload));
    entrants
}
