//! A power-of-two transform on one kind of arithmetic.
//!
//! The caller's words are checked against the arithmetic's range, viewed as vectors where they lie,
//! and given to the shared traversal. At the bottom of the tree, while a run of vectors is still in
//! the cache, the levels inside the vectors and the final reduction follow.

use std::sync::OnceLock;

use super::kernel::{
    Kernel, PlanSpec, RowBlock, multiply_by_steps, multiply_words, reduce_words, scale_words,
};
use super::pointwise;
use super::reversal::bit_reverse;
use super::shuffled::{LeafOrder, Shuffled, TwiddleColumns};
use crate::backend::Lanes;
use crate::backend::memory::{Aligned, Packed, cast, cast_mut, read};
use crate::cancel::poll_step;
use crate::error::Result;
use crate::transform::field::{Arithmetic, BATCH_BYTES, Twiddle, WordOf};
use crate::transform::twiddles::mirror;
use crate::transform::{Directions, Slot, Transform, Twiddles, butterfly};

/// The longest transform that is short on any lanes: two vectors of 16.
const MAX_SHORT: usize = 32;

/// A factor for the inverse's results: alone, and times the twiddle of the last level.
type Scaling<A> = [Twiddle<WordOf<A>>; 2];

/// A transform of words that are viewed as vectors.
type OnVectors<'a, A> = &'a dyn Fn(&mut [Slot<A>]) -> Result<()>;

/// A block, and how far to split it.
#[derive(Clone, Copy)]
struct Subtree<'a, A: Arithmetic> {
    twiddles: &'a [[WordOf<A>; 2]],
    /// The block's number in its level.
    number: usize,
    /// How many words a vector holds, and how many a leaf.
    words: usize,
    leaf: usize,
    leaves: LeafOrder,
}

/// The [`Kernel`] of the arithmetic `A`.
pub struct Tuned<A: Arithmetic> {
    field: A,
    spec: PlanSpec,
    /// The twiddles of the blocks of whole vectors, and of those inside vectors.
    twiddles: Twiddles,
    columns: TwiddleColumns,
    /// The twiddles of all blocks, which a matrix needs. Made on first use.
    row_twiddles: OnceLock<Twiddles>,
    /// For leaves of two coefficients, their w times β: vectors of values and of quotients in turn.
    leaf_constants: Option<Aligned>,
    /// β, which [`Arithmetic::product`] divides by.
    radix: Twiddle<WordOf<A>>,
    scaling: Scaling<A>,
    /// `scaling` times β.
    product_scaling: Scaling<A>,
}

impl<A: Arithmetic> Tuned<A> {
    const LANES: usize = A::Lanes::COUNT;

    pub fn new(field: A, spec: &PlanSpec) -> Result<Self> {
        let (prime, radix) = (spec.prime, A::times_radix(1, spec.prime));
        // −1/w is −1 in block 0, and w itself in block 1, where w² = −1.
        let last = if spec.negacyclic { spec.twiddle_of_block_one() } else { prime.neg(1) };
        let scaling = |scale| [scale, prime.mul(scale, last)].map(|w| field.prepare(w, prime));
        let (blocks, vectors) = (spec.twiddles(), spec.len / Self::words_per_vector(spec));
        // The first 1/k of the table is the table of the root's k-th power.
        let table =
            |len| Twiddles::new(field, prime, prime.pow(spec.root, (blocks / len) as u64), len);
        Ok(Self {
            field,
            spec: *spec,
            twiddles: table(vectors.min(blocks))?,
            columns: TwiddleColumns::new(&table(blocks)?, field.prepare(prime.neg(1), prime))?,
            row_twiddles: OnceLock::new(),
            leaf_constants: Self::leaf_constants(field, spec)?,
            radix: field.prepare(radix, prime),
            scaling: scaling(spec.scale()),
            product_scaling: scaling(prime.mul(spec.scale(), radix)),
        })
    }

    #[inline(never)]
    fn leaf_constants(field: A, spec: &PlanSpec) -> Result<Option<Aligned>> {
        if spec.leaf != 2 || spec.len < 4 * Self::LANES {
            return Ok(None);
        }
        let mut memory = Aligned::new(spec.len * size_of::<WordOf<A>>())?;
        let words = memory.view_mut::<WordOf<A>>();
        for (leaf, w) in spec.leaf_constants::<WordOf<A>>()?.into_iter().enumerate() {
            let w = field.prepare(A::times_radix(w.into(), spec.prime), spec.prime);
            let at = 2 * leaf - leaf % Self::LANES;
            (words[at], words[at + Self::LANES]) = (w.value, w.quotient);
            poll_step(leaf, 16)?;
        }
        Ok(Some(memory))
    }

    /// The whole tree, for a single column.
    #[inline]
    fn whole_tree(&self, leaves: LeafOrder) -> Subtree<'_, A> {
        let (words, twiddles) = (Self::words_per_vector(&self.spec), self.twiddles.entries());
        // x^n + 1 is block 1.
        Subtree {
            twiddles,
            number: self.spec.negacyclic.into(),
            words,
            leaf: self.spec.leaf,
            leaves,
        }
    }

    /// Reduces the values, if any exceeds `max`.
    #[inline]
    fn confine(&self, values: &mut [WordOf<A>], max: u64) -> Result<()> {
        let is_within = pointwise::within(self.field.lanes(), values, max);
        if is_within { Ok(()) } else { reduce_words(self.spec.prime, values) }
    }

    /// Whether the vectors can take these operands of [`Kernel::multiply`] as they are.
    #[inline(never)]
    fn can_multiply(&self, values: &[WordOf<A>], a: Option<&[WordOf<A>]>, b: &[WordOf<A>]) -> bool {
        let within = |words: &[_], max| pointwise::within(self.field.lanes(), words, max);
        let max_factor = u64::MAX >> (64 - A::Lanes::BITS);
        within(a.unwrap_or(values), max_factor)
            && within(b, max_factor)
            && (a.is_none() || within(values, self.field.max_loose()))
    }

    /// How many of those operands the vectors take. The rest go a word at a time.
    fn vector_part(&self, values: &[WordOf<A>], a: Option<&[WordOf<A>]>, b: &[WordOf<A>]) -> usize {
        if self.can_multiply(values, a, b) { values.len() / Self::LANES * Self::LANES } else { 0 }
    }

    /// In a *short* transform, whose halves are below two vectors, each value has its own vector.
    fn words_per_vector(spec: &PlanSpec) -> usize {
        if spec.len < 4 * Self::LANES { 1 } else { Self::LANES }
    }

    /// Runs `transform` on the values as vectors, after reducing them if any exceeds `max`.
    #[inline(never)]
    fn on_vectors(
        &self,
        values: &mut [WordOf<A>],
        max: u64,
        transform: OnVectors<'_, A>,
    ) -> Result<()> {
        let lanes = self.field.lanes();
        if self.spec.leaf == self.spec.len {
            return self.confine(values, self.field.modulus() - 1);
        }
        self.confine(values, max)?;
        if Self::words_per_vector(&self.spec) > 1 {
            return transform(cast_mut(values));
        }
        let mut vectors = [Packed(lanes.constant(0)); MAX_SHORT];
        for (vector, &value) in vectors.iter_mut().zip(&*values) {
            *vector = Packed(lanes.splat(value));
        }
        transform(&mut vectors[..values.len()])?;
        for (value, vector) in values.iter_mut().zip(&vectors) {
            *value = read(std::slice::from_ref(vector));
        }
        Ok(())
    }

    /// Splits blocks of `len` vectors into leaves (loose in, as `leaves` says out), or with
    /// `INVERSE` joins them (tight in, tight out).
    #[inline(always)]
    fn traverse<const INVERSE: bool>(
        &self,
        values: &mut [Slot<A>],
        len: usize,
        tree: Subtree<A>,
    ) -> Result<()> {
        let (field, Subtree { twiddles, number, words, leaf, leaves }) = (self.field, tree);
        let count = words.ilog2().saturating_sub(leaf.ilog2());
        let shuffled = Shuffled { field, twiddles: self.columns.get(INVERSE), count, leaves };
        let visit = |run: &mut [Slot<A>], _: [&[_]; 2], at: usize| {
            if count > 0 {
                shuffled.run::<INVERSE>(run.as_chunks_mut().0, at / 2);
            } else if !INVERSE {
                pointwise::reduce(field, run);
            }
        };

        let passes = Transform { field, twiddles, leaf: (leaf >> words.ilog2()).max(1) };
        let offset = number * values.len();
        if size_of_val(values) <= BATCH_BYTES {
            // One batch needs no recursion, whose set-up is a tenth of a short transform.
            if !INVERSE {
                passes.forward(values, offset, len, passes.leaf);
            }
            visit(values, [&[], &[]], offset);
            if INVERSE {
                passes.inverse(values, offset, len, passes.leaf);
            }
            return Ok(());
        }
        let directions = Directions { forward: !INVERSE, inverse: INVERSE };
        passes.traverse(values, [&mut [], &mut []], offset, len, directions, &visit)
    }

    /// The forward transform. Loose in.
    #[inline(never)]
    fn split(&self, values: &mut [Slot<A>], tree: Subtree<A>) -> Result<()> {
        self.traverse::<false>(values, values.len(), tree)
    }

    /// The inverse transform. Tight in, [0, p) out.
    #[inline(never)]
    fn join(&self, values: &mut [Slot<A>], tree: Subtree<A>, scaling: &Scaling<A>) -> Result<()> {
        let (field, half) = (self.field, values.len() / 2);
        self.traverse::<true>(values, half, tree)?;
        debug_assert!(field.within(values, field.max_tight()));

        // In the last level, half of the scaling is free.
        let (low, high) = values.split_at_mut(half);
        kernel!(field.lanes(), {
            let (scale, w) = (scaling[0].splat(field.lanes()), scaling[1].splat(field.lanes()));
            for (x, y) in low.iter_mut().zip(high) {
                let (sum, difference) = butterfly::inverse(field, x.0, y.0, Some(w));
                (x.0, y.0) = (field.finish(field.mul(sum, scale)), field.finish(difference));
            }
        });
        debug_assert!(field.within(values, field.modulus() - 1));
        Ok(())
    }
}

impl<A: Arithmetic> Kernel<WordOf<A>> for Tuned<A> {
    fn forward(&self, values: &mut [WordOf<A>]) -> Result<()> {
        self.on_vectors(values, self.field.max_loose(), &|x| {
            self.split(x, self.whole_tree(LeafOrder::Finished))
        })
    }

    fn inverse(&self, values: &mut [WordOf<A>]) -> Result<()> {
        let max = self.field.max_tight();
        self.on_vectors(values, max, &|x| {
            self.join(x, self.whole_tree(LeafOrder::Finished), &self.scaling)
        })
    }

    fn multiply(&self, values: &mut [WordOf<A>], a: Option<&[WordOf<A>]>, b: &[WordOf<A>]) {
        let whole = self.vector_part(values, a, b);
        let (vectors, rest) = values.split_at_mut(whole);
        pointwise::multiply(
            self.field,
            self.radix,
            cast_mut(vectors),
            a.map(|a| cast(&a[..whole])),
            cast(&b[..whole]),
        );
        debug_assert!(self.field.within(vectors, self.field.modulus() - 1));
        multiply_words(self.spec.prime, rest, a.map(|a| &a[whole..]), &b[whole..]);
    }

    fn multiply_scaled(&self, values: &mut [WordOf<A>], b: &[WordOf<A>], factor: u64) {
        let (prime, whole) = (self.spec.prime, self.vector_part(values, None, b));
        let radix = self.field.prepare(A::times_radix(factor, prime), prime);
        let (vectors, rest) = values.split_at_mut(whole);
        pointwise::multiply(self.field, radix, cast_mut(vectors), None, cast(&b[..whole]));
        debug_assert!(self.field.within(vectors, prime.value() - 1));
        scale_words(prime, rest, &b[whole..], factor);
    }

    fn multiply_linear_leaves(
        &self,
        values: &mut [WordOf<A>],
        a: Option<&[WordOf<A>]>,
        b: &[WordOf<A>],
    ) -> bool {
        let constants = self.leaf_constants.as_ref().filter(|_| self.can_multiply(values, a, b));
        let Some(constants) = constants.map(Aligned::view) else { return false };
        let (values, a, b) = (cast_mut(values), a.map(cast), cast(b));
        pointwise::multiply_linear_leaves(self.field, self.radix, constants, values, a, b);
        debug_assert!(self.field.within(values, self.field.modulus() - 1));
        true
    }

    fn transform_rows(&self, values: &mut [WordOf<A>], block: RowBlock) -> Result<()> {
        let (field, PlanSpec { prime, root, .. }) = (self.field, self.spec);
        debug_assert!(block.fills_vectors(values.len(), Self::LANES));
        let twiddles = match self.row_twiddles.get() {
            Some(twiddles) => twiddles,
            None => {
                let twiddles = Twiddles::new(field, prime, root, self.spec.twiddles())?;
                self.row_twiddles.get_or_init(|| twiddles)
            }
        };
        if !block.is_reduced {
            self.confine(
                values,
                if block.inverse { field.max_tight() } else { field.max_loose() },
            )?;
        }
        // A row is a leaf: a matrix is an incomplete transform of all its words.
        let (twiddles, number, leaves) = (twiddles.entries(), block.number, LeafOrder::Finished);
        let tree = Subtree { twiddles, number, words: Self::LANES, leaf: block.width, leaves };
        if !block.inverse {
            self.split(cast_mut(values), tree)
        } else if block.divides {
            self.join(cast_mut(values), tree, &self.scaling)
        } else {
            let [value, quotient] = twiddles[mirror(number)];
            let minus_one = field.prepare(prime.neg(1), prime);
            let last = if number == 0 { minus_one } else { Twiddle { value, quotient } };
            self.join(cast_mut(values), tree, &[field.prepare(1, prime), last])
        }
    }

    fn lanes(&self) -> usize {
        Self::LANES
    }

    fn multiply_polynomials(&self, a: &mut [WordOf<A>], b: &mut [WordOf<A>]) -> Result<()> {
        let field = self.field;
        if Self::words_per_vector(&self.spec) == 1 {
            return multiply_by_steps(self, a, b);
        }
        let tree = self.whole_tree(LeafOrder::Raw);
        self.confine(a, field.max_loose())?;
        self.confine(b, field.max_loose())?;
        for values in [&mut *a, &mut *b] {
            self.split(cast_mut(values), tree)?;
        }
        pointwise::combine(
            field,
            cast_mut(a),
            cast(b),
            #[inline(always)]
            move |x, y| field.product(x, field.tighten(y)),
        );
        self.join(cast_mut(a), tree, &self.product_scaling)
    }

    fn bit_reverse(&self, values: &mut [WordOf<A>]) -> Result<()> {
        bit_reverse(self.field.lanes(), values)
    }
}
