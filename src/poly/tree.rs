//! The subproduct tree of Π (x − point), which evaluates and interpolates in O(n log² n).
//!
//! ```text
//!        product            evaluation, downwards    interpolation, upwards
//!        M = L·R                    f / M               (l·R + r·L) / M
//!        ╱     ╲                   ╱     ╲                  ╱     ╲
//!       L       R              f / L     f / R          l / L     r / R
//! ```
//!
//! Evaluation walks down with the fractional part of f / M at each node, as a series in 1/x cut to
//! as many terms as M has roots (Bernstein's scaled remainder tree). Since f / L = (f / M)·R, a
//! child's fraction is a middle part of its parent's times its sibling, and no node below the root
//! divides. At a single point the fraction is f(a) / (x − a), whose first term is the value.
//!
//! Interpolation walks up, adding the fractions weight / (x − point) of Lagrange's formula. Both
//! ways multiply by the same siblings as the products that built the tree, so each is transformed
//! once.

use crate::backend::memory::{try_collect, with_capacity};
use crate::error::Result;
use crate::poly::spectra::{PolyFactor, PreparedPoly, ProductPlan};
use crate::poly::{leaves, series};
use crate::rings::Ring;
use crate::rings::elementwise::Elementwise;
use crate::rings::slices::{padded, reversed, zeros};

/// The products over a list of points, which each method must be given again.
pub struct Tree<R: Ring> {
    ring: R,
    /// One for each level of forks, from the lowest up; each is twice as long as the last.
    plans: Vec<ProductPlan<R>>,
    root: Node<R>,
    product: Vec<R::Element>,
}

/// A fork has two children and a leaf has none.
struct Node<R: Ring> {
    /// Each child with its product, prepared by this node's plan.
    children: Vec<(Node<R>, PreparedPoly<R>)>,
    /// The product over a leaf's points; a fork keeps none.
    product: Vec<R::Element>,
}

/// How many of a fork's points go left: a power of two, so that no transform in the left subtree
/// needs padding.
fn left_len(len: usize) -> usize {
    len.next_power_of_two() / 2
}

/// The shortest of the plans that serves a fork of `len` points.
fn plan_for<'a, R: Ring>(ring: &R, plans: &'a [ProductPlan<R>], len: usize) -> &'a ProductPlan<R> {
    &plans[(left_len(len) / leaves::most_points(ring)).ilog2() as usize]
}

impl<R: Ring> Tree<R> {
    pub fn new(ring: &R, points: &[R::Element]) -> Result<Self> {
        let halves =
            (0..).map(|k| leaves::most_points(ring) << k).take_while(|&half| half < points.len());
        let plans = try_collect(halves.map(|half| ProductPlan::cyclic(ring, 2 * half, 2)))?;
        let (root, product) = Self::build(ring, &plans, points)?;
        Ok(Self { ring: ring.clone(), plans, root, product })
    }

    /// Π (x − point).
    pub fn product(&self) -> &[R::Element] {
        &self.product
    }

    /// The node for these points, and their product.
    fn build(
        ring: &R,
        plans: &[ProductPlan<R>],
        points: &[R::Element],
    ) -> Result<(Node<R>, Vec<R::Element>)> {
        let len = points.len();
        if len <= leaves::most_points(ring) {
            let product = leaves::product(ring, points)?;
            let leaf = Node { children: Vec::new(), product: padded(ring, &product, len + 1)? };
            return Ok((leaf, product));
        }
        let plan = plan_for(ring, plans, len);
        let mut children = with_capacity(2)?;
        for points in points.chunks(left_len(len)) {
            let (child, product) = Self::build(ring, plans, points)?;
            children.push((child, plan.prepare(&product)?));
        }
        let mut product = zeros(ring, len + 1)?;
        let pair = (PolyFactor::Prepared(&children[0].1), &children[1].1);
        plan.sum(&[pair], 0, &mut product[..len])?;
        product[len] = ring.one();
        if len == plan.len() {
            // The leading 1 wrapped around.
            Elementwise::scalar(ring).sub_assign(&mut product[0], &ring.one())?;
        }
        Ok((Node { children, product: Vec::new() }, product))
    }

    /// The values of `f` at the points.
    pub fn evaluate(&self, f: &[R::Element], points: &[R::Element]) -> Result<Vec<R::Element>> {
        let ring = &self.ring;
        // The terms of f / M from x^−n to x^−1 are the lowest of the quotient of f·x^n by M.
        let mut fraction = reversed(ring, f)?;
        series::divide(ring, &mut fraction, &reversed(ring, &self.product)?, &ring.one())?;
        fraction.reverse();
        let mut values = padded(ring, &fraction, points.len())?;
        self.descend(&self.root, points, &mut values)?;
        Ok(values)
    }

    /// Turns a node's fraction into the values at its points.
    fn descend(
        &self,
        node: &Node<R>,
        points: &[R::Element],
        data: &mut [R::Element],
    ) -> Result<()> {
        let (ring, len) = (&self.ring, points.len());
        let [(left, left_product), (right, right_product)] = &node.children[..] else {
            return leaves::evaluate(ring, &node.product, points, data);
        };
        let (plan, split) = (plan_for(&self.ring, &self.plans, len), left_len(len));
        // Two middle products: the terms that each child needs are clear of those that wrap around.
        let fraction = plan.prepare(data)?;
        let (left_data, right_data) = data.split_at_mut(split);
        plan.sum(&[(PolyFactor::Prepared(&fraction), right_product)], len - split, left_data)?;
        plan.sum(&[(PolyFactor::Prepared(&fraction), left_product)], split, right_data)?;
        drop(fraction);
        self.descend(left, &points[..split], left_data)?;
        self.descend(right, &points[split..], right_data)
    }

    /// The coefficients of Σ weight · M / (x − point).
    pub fn combine(
        &self,
        points: &[R::Element],
        weights: &[R::Element],
    ) -> Result<Vec<R::Element>> {
        self.ascend(&self.root, points, weights)
    }

    /// The numerator of the sum of a node's fractions.
    fn ascend(
        &self,
        node: &Node<R>,
        points: &[R::Element],
        weights: &[R::Element],
    ) -> Result<Vec<R::Element>> {
        let [(left, left_product), (right, right_product)] = &node.children[..] else {
            return leaves::combine(&self.ring, &node.product, points, weights);
        };
        let (plan, split) =
            (plan_for(&self.ring, &self.plans, points.len()), left_len(points.len()));
        let left = self.ascend(left, &points[..split], &weights[..split])?;
        let right = self.ascend(right, &points[split..], &weights[split..])?;
        let mut sum = zeros(&self.ring, points.len())?;
        let pairs =
            [(PolyFactor::Terms(&left), right_product), (PolyFactor::Terms(&right), left_product)];
        plan.sum(&pairs, 0, &mut sum)?;
        Ok(sum)
    }
}
