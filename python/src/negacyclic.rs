//! The class `Negacyclic`.

use exact_ntt::{BigInt, Modulus, modular};
use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::call::run;
use crate::failure::{Result, value_error};
use crate::input::Input;
use crate::modulus::{Element, Mod};
use crate::object::Object;
use crate::output::Form;
use crate::scalar::{Int, Short, brief};
use crate::values::{ResidueWord, Values, residue};
use crate::wrapped::{Wrap, wrapped_product};

/// A transform with longer leaves than ML-KEM's is no shortcut to a product.
const SHORT_LEAF: usize = 2;

/// What a plan can do, and to which operands.
#[derive(Clone, Copy)]
enum Step<'a> {
    Forward,
    Inverse,
    Mul(&'a Values<'a>),
    MulTransformed(&'a Values<'a>),
}

/// The library's plan, whatever its word.
trait LeafPlan: Send + Sync {
    fn psi(&self) -> u64;

    fn leaf_terms(&self) -> usize;

    fn apply(&self, step: Step<'_>, a: &Values<'_>) -> exact_ntt::Result<Values<'static>>;
}

impl<W: ResidueWord> LeafPlan for exact_ntt::Negacyclic<W> {
    fn psi(&self) -> u64 {
        self.root().into()
    }

    fn leaf_terms(&self) -> usize {
        self.leaf_len()
    }

    fn apply(&self, step: Step<'_>, a: &Values<'_>) -> exact_ntt::Result<Values<'static>> {
        let prime = Modulus::new(self.prime().into())?;
        let mut a = a.congruent::<W>(prime)?;
        match step {
            Step::Forward => self.forward(&mut a)?,
            Step::Inverse => self.inverse(&mut a)?,
            Step::Mul(b) => a = self.mul(&a, &b.congruent(prime)?)?,
            Step::MulTransformed(b) => self.mul_transformed(&mut a, &b.congruent(prime)?)?,
        }
        Ok(W::into_values(a))
    }
}

fn leaf_plan<W: ResidueWord>(
    degree: usize,
    prime: Modulus,
    root: Option<&BigInt>,
) -> exact_ntt::Result<Box<dyn LeafPlan>> {
    let word = W::low_bits(prime.value());
    Ok(Box::new(match root {
        Some(root) => {
            exact_ntt::Negacyclic::with_root(degree, word, W::low_bits(residue(root, prime)))?
        }
        None => exact_ntt::Negacyclic::new(degree, word)?,
    }))
}

/// Polynomials of `degree` coefficients, modulo x**degree + 1 and modulo `mod`.
///
/// `mul` works for any degree and any modulus. The transforms need a prime below 2**64 and a power
/// of two. They split a polynomial into its residues modulo x**leaf_length - root**(2*rev(i) + 1),
/// where rev reverses bits. So Negacyclic(256, 3329) has the transform of ML-KEM, and
/// Negacyclic(256, 8380417) that of ML-DSA. Nothing runs in constant time.
///
/// >>> Negacyclic(4, 17).mul([1, 2, 3, 4], [5, 6, 7, 8])
/// [12, 15, 2, 9]
/// >>> Negacyclic(2, 2**64).mul([0, 1], [0, 1])
/// [18446744073709551615, 0]
/// >>> Negacyclic(256, 3329)
/// Negacyclic(256, 3329, root=17)
#[pyclass(frozen, module = "exact_ntt")]
pub struct Negacyclic {
    /// The number of coefficients.
    #[pyo3(get)]
    degree: usize,
    modulus: Mod,
    plan: Option<Box<dyn LeafPlan>>,
}

impl Negacyclic {
    fn plan(&self) -> Result<&dyn LeafPlan> {
        self.plan.as_deref().ok_or_else(|| {
            value_error(
                "a negacyclic transform needs a prime modulus below 2**64 and a degree that is a \
                 power of two; only mul works without",
            )
        })
    }

    fn operand<'py>(&self, object: &Object<'py>, name: &'static str) -> Result<Input<'py>> {
        let (input, degree) = (Input::flat(object, name)?, self.degree);
        input.check_modulus(Some(&self.modulus))?;
        match input.shape[0] {
            len if len == degree => Ok(input),
            len => Err(value_error(format!("{name} has length {len}, but the degree is {degree}"))),
        }
    }

    /// Runs `work` on the operands' values, and returns its result in their form.
    fn compute<'py>(
        &self,
        a: &Object<'py>,
        b: Option<&Object<'py>>,
        work: impl FnOnce(&Values<'_>, &Values<'_>) -> Result<Values<'static>> + Send,
    ) -> Result<Object<'py>> {
        let (py, a) = (a.py(), self.operand(a, "a")?);
        let b = b.map(|b| self.operand(b, "b")).transpose()?;
        let b = b.as_ref().unwrap_or(&a);
        let (x, y) = (a.values(), b.values());
        let words = x.words().max(y.words()).max(self.degree * self.modulus.words());
        let result = run(py, words, || work(&x, &y))?;
        Form::usual(py, a.origin.max(b.origin), Some(&self.modulus)).build_flat(py, result)
    }
}

#[pymethods]
impl Negacyclic {
    #[new]
    #[pyo3(signature = (degree, r#mod, root=None))]
    fn new(py: Python<'_>, degree: Short, r#mod: Mod, root: Option<Element>) -> Result<Self> {
        let degree = degree.count("degree")?;
        let root = root.as_ref().map(|root| root.modulo(Some(&r#mod))).transpose()?;
        if degree == 0 {
            return Err(value_error("degree is 0; it must be at least 1"));
        }
        let plan = match r#mod {
            Mod::Word(prime) if degree.is_power_of_two() && modular::is_prime(prime.value()) => {
                let build =
                    if prime.value() >> 32 == 0 { leaf_plan::<u32> } else { leaf_plan::<u64> };
                Some(run(py, degree, || Ok(build(degree, prime, root)?))?)
            }
            _ => None,
        };
        let ring = Self { degree, modulus: r#mod, plan };
        if root.is_some() {
            ring.plan()?;
        }
        Ok(ring)
    }

    /// The modulus of the coefficients.
    #[getter(r#mod)]
    fn modulus(&self) -> Result<Int> {
        self.modulus.value().map(Int)
    }

    /// The transform's root of unity, by default the smallest; None if there is no transform.
    #[getter]
    fn root(&self) -> Option<u64> {
        self.plan.as_ref().map(|plan| plan.psi())
    }

    /// The length of a residue in the transform: 1 if 2*degree divides mod - 1. None if there is
    /// no transform.
    #[getter]
    fn leaf_length(&self) -> Option<usize> {
        self.plan.as_ref().map(|plan| plan.leaf_terms())
    }

    /// The coefficients of a * b, in range(mod).
    fn mul<'py>(&self, a: &Object<'py>, b: &Object<'py>) -> Result<Object<'py>> {
        self.compute(a, Some(b), |a, b| {
            Ok(match &self.plan {
                Some(plan) if plan.leaf_terms() <= SHORT_LEAF => plan.apply(Step::Mul(b), a)?,
                _ => wrapped_product(a, b, self.degree, Wrap::Negacyclic, &self.modulus)?,
            })
        })
    }

    /// The transform of the coefficients `a`.
    ///
    /// >>> Negacyclic(4, 17).forward([0, 1, 0, 0])
    /// [2, 15, 8, 9]
    fn forward<'py>(&self, a: &Object<'py>) -> Result<Object<'py>> {
        self.compute(a, None, |a, _| Ok(self.plan()?.apply(Step::Forward, a)?))
    }

    /// The coefficients whose transform is `a`.
    fn inverse<'py>(&self, a: &Object<'py>) -> Result<Object<'py>> {
        self.compute(a, None, |a, _| Ok(self.plan()?.apply(Step::Inverse, a)?))
    }

    /// The transform of a product, from the transforms of its factors.
    fn mul_transformed<'py>(&self, a: &Object<'py>, b: &Object<'py>) -> Result<Object<'py>> {
        self.compute(a, Some(b), |a, b| Ok(self.plan()?.apply(Step::MulTransformed(b), a)?))
    }

    fn __repr__(&self) -> Result<String> {
        let root = self.root().map_or(String::new(), |root| format!(", root={root}"));
        Ok(format!("Negacyclic({}, {}{root})", self.degree, brief(&self.modulus.value()?)))
    }

    fn __eq__(&self, other: &Self) -> bool {
        (self.degree, &self.modulus, self.root()) == (other.degree, &other.modulus, other.root())
    }

    fn __hash__(&self, py: Python<'_>) -> Result<isize> {
        Ok(self.__reduce__(py)?.1.into_pyobject(py)?.hash()?)
    }

    #[allow(clippy::type_complexity)]
    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> Result<(Bound<'py, PyType>, (usize, Int, Option<u64>))> {
        Ok((py.get_type::<Self>(), (self.degree, self.modulus()?, self.root())))
    }
}
