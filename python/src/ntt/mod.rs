//! The class `Ntt`, and the functions `ntt` and `intt`, which remember their last plans.

mod plan;

use std::cell::RefCell;
use std::sync::Arc;

use exact_ntt::{BigInt, Order, WideNtt};
use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::call::{LONG, run};
use crate::failure::{Result, value_error};
use crate::input::Input;
use crate::modulus::{Element, Mod};
use crate::object::Object;
use crate::output::Form;
use crate::scalar::{Int, Short};
use plan::{AnyPlan, Direction, Request, TypedPlan};

/// Enough for a loop over the primes of a residue-number system.
const REMEMBERED_PLANS: usize = 32;
/// A plan's tables take about two words a point. Older plans are dropped beyond this many points.
const REMEMBERED_POINTS: usize = 1 << 23;

thread_local! {
    /// The plans of `ntt` and `intt`, the newest first. Each thread has its own, to need no lock.
    static PLANS: RefCell<Vec<Arc<Ntt>>> = const { RefCell::new(Vec::new()) };
}

pub fn forget_plans() {
    PLANS.take();
}

/// A plan for transforms of `length` values modulo the prime `p`, which has up to 384 bits.
///
/// `length` divides p - 1, and beyond 64 bits is a power of two. `root` has the order `length`. By
/// default it is g**((p - 1) // length) for the smallest primitive root g. Beyond 64 bits, g is the
/// smallest number that is no q-th power for any prime q below 2**16 that divides p - 1.
///
/// Each method takes integers of any size and sign, and returns new ones in range(p). It works
/// along one `axis`, so axis=0 transforms the columns of a matrix. With `bit_reversed`, the value
/// at root**k is at the index whose bits are those of k in reverse.
///
/// >>> plan = Ntt(4, 17)
/// >>> plan
/// Ntt(4, 17, root=13)
/// >>> plan.forward([[1, 1], [2, 0], [3, 0], [4, 0]], axis=0)
/// [[10, 1], [6, 1], [15, 1], [7, 1]]
#[pyclass(frozen, module = "exact_ntt")]
pub struct Ntt {
    /// The number of values.
    #[pyo3(get)]
    length: usize,
    prime: Mod,
    plan: Box<dyn AnyPlan>,
}

/// An operand, and the axis to transform.
struct Lines<'py> {
    input: Input<'py>,
    axis: usize,
}

impl<'py> Lines<'py> {
    fn new(a: &Object<'py>, Short(axis): Short) -> Result<Self> {
        let input = Input::new(a, "a")?;
        let rank = input.shape.len() as i64;
        if !(-rank..rank).contains(&axis) {
            return Err(value_error(format!("axis {axis} is out of range for {rank} dimensions")));
        }
        Ok(Self { input, axis: axis.rem_euclid(rank) as usize })
    }

    fn len(&self) -> usize {
        self.input.shape[self.axis]
    }
}

impl Ntt {
    fn create(py: Python<'_>, length: usize, prime: Mod, root: Option<&BigInt>) -> Result<Self> {
        fn boxed<P: TypedPlan + 'static>(
            len: usize,
            prime: &BigInt,
            root: Option<&BigInt>,
        ) -> exact_ntt::Result<Box<dyn AnyPlan>> {
            Ok(Box::new(P::create(len, prime, root)?))
        }
        let value = prime.value()?;
        let build = match value.bits() {
            ..=32 => boxed::<exact_ntt::Ntt<u32>>,
            33..=64 => boxed::<exact_ntt::Ntt<u64>>,
            65..=256 => boxed::<WideNtt<4>>,
            257..=384 => boxed::<WideNtt<6>>,
            bits => return Err(value_error(format!("p has {bits} bits; the limit is 384"))),
        };
        let plan = run(py, LONG, || Ok(build(length, &value, root)?))?;
        Ok(Self { length, prime, plan })
    }

    /// The plan with the default root, from those that this thread remembers if possible.
    fn remembered(py: Python<'_>, length: usize, prime: Mod) -> Result<Arc<Self>> {
        let is_it = |plan: &&Arc<Self>| plan.length == length && plan.prime == prime;
        if let Some(plan) = PLANS.with_borrow(|plans| plans.iter().find(is_it).cloned()) {
            return Ok(plan);
        }
        let plan = Arc::new(Self::create(py, length, prime, None)?);
        PLANS.with_borrow_mut(|plans| {
            let mut points = length;
            plans.truncate(REMEMBERED_PLANS - 1);
            plans.retain(|plan| {
                points += plan.length;
                points <= REMEMBERED_POINTS
            });
            plans.insert(0, plan.clone());
        });
        Ok(plan)
    }

    fn transform<'py>(
        &self,
        py: Python<'py>,
        lines: Lines<'py>,
        direction: Direction,
        shift: Option<Element>,
        bit_reversed: bool,
    ) -> Result<Object<'py>> {
        let (found, length) = (lines.len(), self.length);
        if found != length {
            return Err(value_error(format!("a has length {found}, but the plan's is {length}")));
        }
        let Lines { mut input, axis } = lines;
        input.check_modulus(Some(&self.prime))?;
        let mut shape = std::mem::take(&mut input.shape);
        let request = Request {
            direction,
            width: shape[axis + 1..].iter().product::<usize>().max(1),
            shift: shift.as_ref().map(|shift| shift.modulo(Some(&self.prime))).transpose()?,
            order: if bit_reversed { Order::BitReversed } else { Order::Natural },
        };
        let values = input.values();
        let mut words = values.words().max(values.len() * self.prime.words());
        if let Direction::Extend(length) = direction {
            (shape[axis], words) = (length, LONG);
        }
        if bit_reversed && !shape[axis].is_power_of_two() {
            let length = shape[axis];
            return Err(value_error(format!(
                "bit_reversed needs a length that is a power of two, not {length}"
            )));
        }
        let result = run(py, words, || Ok(self.plan.apply(&values, &request)?))?;
        Form::usual(py, input.origin, Some(&self.prime)).build(py, result, &shape)
    }
}

#[pymethods]
impl Ntt {
    #[new]
    #[pyo3(signature = (length, p, root=None))]
    fn new(py: Python<'_>, length: Short, p: Mod, root: Option<Element>) -> Result<Self> {
        let root = root.as_ref().map(|root| root.modulo(Some(&p))).transpose()?;
        Self::create(py, length.count("length")?, p, root)
    }

    /// The prime.
    #[getter]
    fn p(&self) -> Result<Int> {
        self.prime.value().map(Int)
    }

    /// The root of unity.
    #[getter]
    fn root(&self) -> Int {
        Int(self.plan.root_value())
    }

    /// The values at shift * root**k of the polynomial with the coefficients `a`.
    ///
    /// >>> Ntt(4, 17).forward([0, 1, 0, 0], shift=3)
    /// [3, 5, 14, 12]
    #[pyo3(signature = (a, *, axis=Short(-1), shift=None, bit_reversed=false))]
    #[pyo3(text_signature = "($self, a, *, axis=-1, shift=None, bit_reversed=False)")]
    fn forward<'py>(
        &self,
        a: &Object<'py>,
        axis: Short,
        shift: Option<Element>,
        bit_reversed: bool,
    ) -> Result<Object<'py>> {
        self.transform(a.py(), Lines::new(a, axis)?, Direction::Forward, shift, bit_reversed)
    }

    /// The coefficients that `forward`, with the same options, would turn into `a`.
    #[pyo3(signature = (a, *, axis=Short(-1), shift=None, bit_reversed=false))]
    #[pyo3(text_signature = "($self, a, *, axis=-1, shift=None, bit_reversed=False)")]
    fn inverse<'py>(
        &self,
        a: &Object<'py>,
        axis: Short,
        shift: Option<Element>,
        bit_reversed: bool,
    ) -> Result<Object<'py>> {
        self.transform(a.py(), Lines::new(a, axis)?, Direction::Inverse, shift, bit_reversed)
    }

    /// The low-degree extension: from a polynomial's values `a` at the powers of the root, its
    /// values at `shift` times the powers of the default root of order `length`.
    ///
    /// >>> Ntt(2, 17).extend([1, 16], 4)
    /// [1, 13, 16, 4]
    #[pyo3(signature = (a, length, *, axis=Short(-1), shift=None, bit_reversed=false))]
    #[pyo3(text_signature = "($self, a, length, *, axis=-1, shift=None, bit_reversed=False)")]
    fn extend<'py>(
        &self,
        a: &Object<'py>,
        length: Short,
        axis: Short,
        shift: Option<Element>,
        bit_reversed: bool,
    ) -> Result<Object<'py>> {
        let direction = Direction::Extend(length.count("length")?);
        self.transform(a.py(), Lines::new(a, axis)?, direction, shift, bit_reversed)
    }

    fn __repr__(&self) -> Result<String> {
        Ok(format!("Ntt({}, {}, root={})", self.length, self.p()?.0, self.root().0))
    }

    fn __eq__(&self, other: &Self) -> bool {
        // The root's order is the length.
        self.prime == other.prime && self.root().0 == other.root().0
    }

    fn __hash__(&self, py: Python<'_>) -> Result<isize> {
        Ok(self.__reduce__(py)?.1.into_pyobject(py)?.hash()?)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> Result<(Bound<'py, PyType>, (usize, Int, Int))> {
        Ok((py.get_type::<Self>(), (self.length, self.p()?, self.root())))
    }
}

/// The number-theoretic transform modulo the prime `p`: X[k] is the sum of a[j] * w**(j*k).
///
/// It is Ntt(len(a), p).forward(a), so the length must divide p - 1; nothing is padded. Each thread
/// keeps its last plans.
///
/// >>> ntt([1, 2, 3, 4], 17)
/// [10, 6, 15, 7]
#[pyfunction]
#[pyo3(signature = (a, p, *, axis=Short(-1)), text_signature = "(a, p, *, axis=-1)")]
pub fn ntt<'py>(a: &Object<'py>, p: Mod, axis: Short) -> Result<Object<'py>> {
    let (py, lines) = (a.py(), Lines::new(a, axis)?);
    Ntt::remembered(py, lines.len(), p)?.transform(py, lines, Direction::Forward, None, false)
}

/// The inverse of `ntt`, the division by the length included.
///
/// >>> intt([10, 6, 15, 7], 17)
/// [1, 2, 3, 4]
#[pyfunction]
#[pyo3(signature = (a, p, *, axis=Short(-1)), text_signature = "(a, p, *, axis=-1)")]
pub fn intt<'py>(a: &Object<'py>, p: Mod, axis: Short) -> Result<Object<'py>> {
    let (py, lines) = (a.py(), Lines::new(a, axis)?);
    Ntt::remembered(py, lines.len(), p)?.transform(py, lines, Direction::Inverse, None, false)
}
