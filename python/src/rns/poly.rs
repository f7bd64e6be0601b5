//! The class `RnsPoly`, and the methods of `RnsRing` that make one.
//!
//! In the library, a polynomial's form is part of its type. Here it is known only at run time, and
//! an operation on two different forms brings both to evaluation form.

use std::borrow::Cow;

use exact_ntt::{BigInt, CoefficientForm, EvaluationForm, Modulus};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use super::ring::RnsRing;
use crate::call::run;
use crate::failure::{Failure, Result, value_error};
use crate::input::Input;
use crate::interrupt::Progress;
use crate::modulus::{Element, Mod};
use crate::object::Object;
use crate::operand::{Deferred, Operand};
use crate::output::{Form, abbreviated, list};
use crate::scalar::{Int, Short};
use crate::values::{Values, collect, reserve, with_elements};

type Coefficients = exact_ntt::RnsPoly<CoefficientForm>;
type Evaluations = exact_ntt::RnsPoly<EvaluationForm>;

enum AnyForm {
    Coefficients(Coefficients),
    Evaluations(Evaluations),
}

/// An immutable element of an RnsRing, held as one polynomial modulo each prime.
///
/// It has + - * and ==, with ints for constants, and only 0 is false. It is held either as
/// coefficients or transformed, where a product takes linear time. The form never changes the
/// value, and a result is transformed if an operand is.
///
/// >>> a = RnsRing(2, [5, 13])([7, -1])
/// >>> a.residues()
/// [[2, 4], [7, 12]]
/// >>> a.transform() * a + 1 == a * a + 1
/// True
#[pyclass(frozen, module = "exact_ntt")]
pub struct RnsPoly(AnyForm);

impl From<Coefficients> for RnsPoly {
    fn from(poly: Coefficients) -> Self {
        Self(AnyForm::Coefficients(poly))
    }
}

impl From<Evaluations> for RnsPoly {
    fn from(poly: Evaluations) -> Self {
        Self(AnyForm::Evaluations(poly))
    }
}

/// Evaluates the same expression whatever the form of one polynomial, or of two brought to one.
macro_rules! in_form {
    ($a:ident = $this:expr => $body:expr) => {
        match &$this.0 {
            AnyForm::Coefficients($a) => $body,
            AnyForm::Evaluations($a) => $body,
        }
    };
    ($a:ident = $this:expr, $b:ident = $other:expr => $body:expr) => {
        match (&$this.0, &$other.0) {
            (AnyForm::Coefficients($a), AnyForm::Coefficients($b)) => $body,
            _ => {
                let ($a, $b) = (&*$this.as_evaluations()?, &*$other.as_evaluations()?);
                $body
            }
        }
    };
}

/// The other operand of an operator.
type OtherElement = Deferred<Operand<RnsPoly>>;

impl RnsPoly {
    fn library_ring(&self) -> &exact_ntt::RnsRing {
        in_form!(a = self => a.ring())
    }

    fn words(&self) -> &[u64] {
        in_form!(a = self => a.residues())
    }

    fn as_evaluations(&self) -> Result<Cow<'_, Evaluations>> {
        Ok(match &self.0 {
            AnyForm::Coefficients(a) => Cow::Owned(a.try_clone()?.into_evaluations()?),
            AnyForm::Evaluations(a) => Cow::Borrowed(a),
        })
    }

    fn as_coefficients(&self) -> Result<Cow<'_, Coefficients>> {
        Ok(match &self.0 {
            AnyForm::Coefficients(a) => Cow::Borrowed(a),
            AnyForm::Evaluations(a) => Cow::Owned(a.try_clone()?.into_coefficients()?),
        })
    }

    fn compute<T: Send>(
        &self,
        py: Python<'_>,
        work: impl FnOnce() -> Result<T> + Send,
    ) -> Result<T> {
        run(py, self.words().len(), work)
    }

    /// The value of a constant, unless it has another modulus than the ring.
    fn scalar<'a>(&self, constant: &'a Element) -> Result<&'a BigInt> {
        match constant.own_modulus {
            None => Ok(&constant.value),
            _ => constant.modulo(Some(&Mod::new(self.library_ring().modulus().try_clone()?)?)),
        }
    }

    /// Gives `work` the other operand as a polynomial of this ring.
    #[inline]
    fn combine<T: Send>(
        &self,
        py: Python<'_>,
        other: OtherElement,
        work: impl FnOnce(&Self) -> Result<T> + Send,
    ) -> Result<T> {
        let other = other.0?;
        self.compute(py, || match &other {
            Operand::Poly(other) => work(other.get()),
            Operand::Constant(constant) => {
                let ring = self.library_ring();
                let one = collect((0..ring.degree()).map(|index| i64::from(index == 0)))?;
                work(&ring.from_signed(&one)?.scaled(self.scalar(constant)?).into())
            }
        })
    }
}

#[pymethods]
impl RnsRing {
    /// The polynomial with these coefficients.
    #[pyo3(signature = (coefficients, /))]
    fn __call__(&self, py: Python<'_>, coefficients: &Object<'_>) -> Result<RnsPoly> {
        let input = Input::flat(coefficients, "coefficients")?;
        let values = input.values();
        run(py, values.words() * self.0.primes().len(), || {
            Ok(match values.signed()? {
                Some(words) => self.0.from_signed(&words)?.into(),
                None => self.0.from_integers(&values.as_big()?)?.into(),
            })
        })
    }

    /// The polynomial with these `RnsPoly.residues`: a row of `degree` integers for each prime.
    #[pyo3(name = "from_residues", signature = (residues, transformed=false))]
    fn poly_from_residues(&self, residues: &Object<'_>, transformed: bool) -> Result<RnsPoly> {
        let (py, input) = (residues.py(), Input::new(residues, "residues")?);
        let (found, shape) = (&input.shape, [self.0.primes().len(), self.0.degree()]);
        if *found != shape {
            return Err(value_error(format!("residues has the shape {found:?}, not {shape:?}")));
        }
        let values = input.values();
        run(py, values.words(), || {
            let (mut words, mut progress) = (Vec::new(), Progress::default());
            reserve(&mut words, values.len())?;
            for (row, &prime) in self.0.primes().iter().enumerate() {
                let row = with_elements!(&values, all => Values::from(&all[row * shape[1]..][..shape[1]]));
                words.extend(row.congruent::<u64>(Modulus::new(prime)?)?);
                progress.add(row.len())?;
            }
            Ok(match transformed {
                true => self.0.from_residues::<EvaluationForm>(&words)?.into(),
                false => self.0.from_residues::<CoefficientForm>(&words)?.into(),
            })
        })
    }
}

#[pymethods]
impl RnsPoly {
    /// The ring that it belongs to.
    #[getter]
    fn ring(&self) -> RnsRing {
        RnsRing(self.library_ring().clone())
    }

    /// Whether it is held transformed.
    #[getter]
    fn transformed(&self) -> bool {
        matches!(self.0, AnyForm::Evaluations(_))
    }

    /// The list of its coefficients, each in (-mod/2, mod/2].
    fn coefficients<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        list(py, self.compute(py, || Ok(self.as_coefficients()?.to_centered()?))?)
    }

    /// What it holds: for each prime, its coefficients or their `Negacyclic.forward`.
    fn residues<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        let ring = self.library_ring();
        Form::List.build(py, self.words().into(), &[ring.primes().len(), ring.degree()])
    }

    /// The same polynomial, held transformed.
    fn transform(&self, py: Python<'_>) -> Result<Self> {
        self.compute(py, || match self.as_evaluations()? {
            Cow::Owned(a) => Ok(a.into()),
            Cow::Borrowed(a) => Ok(a.try_clone()?.into()),
        })
    }

    /// The same polynomial, held as coefficients.
    fn untransform(&self, py: Python<'_>) -> Result<Self> {
        self.compute(py, || match self.as_coefficients()? {
            Cow::Owned(a) => Ok(a.into()),
            Cow::Borrowed(a) => Ok(a.try_clone()?.into()),
        })
    }

    /// a(x**exponent), for an odd exponent.
    fn automorphism(&self, py: Python<'_>, exponent: Short) -> Result<Self> {
        self.compute(py, || in_form!(a = self => Ok(a.automorphism(exponent.0)?.into())))
    }

    /// The coefficients divided by the last prime, in the ring without it. They are rounded to the
    /// nearest integer, halves upward.
    ///
    /// >>> RnsRing(2, [101, 13])([100, -40]).rescale().coefficients()
    /// [8, -3]
    fn rescale(&self, py: Python<'_>) -> Result<Self> {
        self.compute(py, || in_form!(a = self => Ok(a.rescale()?.into())))
    }

    /// The same coefficients in another ring of this degree.
    fn to_ring(&self, py: Python<'_>, ring: &RnsRing) -> Result<Self> {
        self.compute(py, || Ok(self.as_coefficients()?.to_ring(&ring.0)?.into()))
    }

    /// The coefficients times numerator / denominator, rounded as by `rescale`, in `ring`: by
    /// default this one's.
    #[pyo3(signature = (numerator, denominator, ring=None))]
    fn scale_rounded(
        &self,
        py: Python<'_>,
        numerator: Int,
        denominator: Int,
        ring: Option<&RnsRing>,
    ) -> Result<Self> {
        let ring = ring.map_or(self.library_ring(), |ring| &ring.0);
        self.compute(py, || {
            Ok(self.as_coefficients()?.scale_rounded(&numerator.0, &denominator.0, ring)?.into())
        })
    }

    fn __add__(&self, py: Python<'_>, other: OtherElement) -> Result<Self> {
        self.combine(py, other, |other| in_form!(a = self, b = other => Ok(a.try_add(b)?.into())))
    }

    fn __radd__(&self, py: Python<'_>, other: OtherElement) -> Result<Self> {
        self.__add__(py, other)
    }

    fn __sub__(&self, py: Python<'_>, other: OtherElement) -> Result<Self> {
        self.combine(py, other, |other| in_form!(a = self, b = other => Ok(a.try_sub(b)?.into())))
    }

    fn __rsub__(&self, py: Python<'_>, other: OtherElement) -> Result<Self> {
        self.combine(py, other, |other| in_form!(a = self, b = other => Ok(b.try_sub(a)?.into())))
    }

    fn __mul__(&self, py: Python<'_>, other: OtherElement) -> Result<Self> {
        let other = other.0?;
        self.compute(py, || match &other {
            Operand::Poly(other) => in_form!(a = self, b = other.get() => Ok(a.try_mul(b)?.into())),
            Operand::Constant(constant) => {
                in_form!(a = self => Ok(a.try_clone()?.scaled(self.scalar(constant)?).into()))
            }
        })
    }

    fn __rmul__(&self, py: Python<'_>, other: OtherElement) -> Result<Self> {
        self.__mul__(py, other)
    }

    fn __neg__(&self, py: Python<'_>) -> Result<Self> {
        self.compute(py, || in_form!(a = self => Ok((-a.try_clone()?).into())))
    }

    fn __eq__(&self, py: Python<'_>, other: OtherElement) -> Result<bool> {
        match self.combine(py, other, |other| in_form!(a = self, b = other => Ok(a == b))) {
            // It is a residue with another modulus.
            Err(Failure::Refusal(_)) => Ok(false),
            outcome => outcome,
        }
    }

    fn __bool__(&self) -> bool {
        self.words().iter().any(|&residue| residue != 0)
    }

    fn __repr__<'py>(&self, py: Python<'py>) -> Result<Object<'py>> {
        let coefficients = self.compute(py, || Ok(self.as_coefficients()?.to_centered()?))?;
        let form = if self.transformed() { ".transform()" } else { "" };
        let call = format!("({}){form}", abbreviated(&coefficients.into())?);
        Ok(self.ring().into_bound_py_any(py)?.repr()?.add(call)?)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> Result<(Object<'py>, (Object<'py>, bool))> {
        let rebuild = self.ring().into_bound_py_any(py)?.getattr("from_residues")?;
        Ok((rebuild, (self.residues(py)?, self.transformed())))
    }
}
