//! The memory that a context reuses from call to call.

use crate::backend::memory::{Aligned, push};
use crate::error::Result;
use crate::modular::Modulus;
use crate::transform::{ProductField, Twiddles};

/// More tables than this means that the caller runs through many primes: start afresh.
const MAX_TABLES: usize = 192;

struct PrimeTable {
    prime: u64,
    bits: u32,
    twiddles: Twiddles,
}

/// The twiddles of the primes used so far.
#[derive(Default)]
pub struct Tables {
    known: Vec<PrimeTable>,
    bytes: usize,
}

impl Tables {
    fn position(&self, prime: u64, bits: u32) -> Option<usize> {
        self.known.iter().position(|table| (table.prime, table.bits) == (prime, bits))
    }

    /// At least `len` twiddles, a power of two; 2·`len` divides p − 1.
    pub fn get<F: ProductField>(
        &mut self,
        field: F,
        prime: Modulus,
        len: usize,
    ) -> Result<&[F::Entry]> {
        let p = prime.value();
        let index = match self.position(p, F::TWIDDLE_BITS) {
            Some(index) if self.known[index].twiddles.len() >= len => index,
            outgrown => {
                if let Some(index) = outgrown {
                    self.bytes -= self.known.remove(index).twiddles.bytes();
                } else if self.known.len() == MAX_TABLES {
                    *self = Self::default();
                }
                let twiddles = Twiddles::for_products(field, prime, len)?;
                let bytes = twiddles.bytes();
                push(&mut self.known, PrimeTable { prime: p, bits: F::TWIDDLE_BITS, twiddles })?;
                self.bytes += bytes;
                self.known.len() - 1
            }
        };
        Ok(self.known[index].twiddles.entries())
    }
}

/// Work space and tables. Only the tables' contents outlive a call.
#[derive(Default)]
pub struct Scratch {
    pub work: Aligned,
    /// For the transform of an operand that another is streamed through.
    pub spectrum: Aligned,
    pub tables: Tables,
}

impl Scratch {
    /// The memory it holds.
    #[inline]
    pub fn bytes(&self) -> usize {
        self.work.bytes() + self.spectrum.bytes() + self.tables.bytes
    }

    /// Frees all but the tables, which are the slowest to make, and those too if they exceed `bytes`.
    pub fn trim(&mut self, bytes: usize) {
        let tables = std::mem::take(self).tables;
        if tables.bytes <= bytes {
            self.tables = tables;
        }
    }

    /// The size of the table that it holds for this prime and this width of multiplier.
    pub fn table_bytes(&self, prime: u64, bits: u32) -> usize {
        self.tables.position(prime, bits).map_or(0, |i| self.tables.known[i].twiddles.bytes())
    }
}
