//! Other packages' residues, which carry their own modulus: galois's arrays and scalars, and
//! python-flint's `nmod` and `fmpz_mod`. Neither package is imported.

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyType};

use crate::failure::{Result, type_error};
use crate::object::Object;

/// Whether it is an array or a scalar over one of galois's fields. Each field is a class.
#[inline]
pub fn is_galois(object: &Object<'_>) -> PyResult<bool> {
    if object.is_exact_instance_of::<PyInt>() {
        return Ok(false);
    }
    // Few classes have a metaclass, and a search for a missing attribute is slow.
    let class = object.get_type();
    Ok(!class.is_exact_instance_of::<PyType>()
        && !object.is_instance_of::<PyInt>()
        && class.hasattr(intern!(object.py(), "characteristic"))?
        && class.hasattr(intern!(object.py(), "order"))?)
}

/// The prime of an object that [`is_galois`].
pub fn galois_prime<'py>(object: &Object<'py>) -> Result<Object<'py>> {
    let (py, field) = (object.py(), object.get_type());
    let order = field.getattr(intern!(py, "order"))?;
    if order.ne(field.getattr(intern!(py, "characteristic"))?)? {
        return Err(type_error(format!(
            "the elements of GF({order}) are no integers modulo a prime; for their plain values, \
             use numpy.asarray(x)"
        )));
    }
    Ok(order)
}

/// The value and the modulus of one of python-flint's residues, as `int`s.
pub fn flint_parts<'py>(object: &Object<'py>) -> PyResult<Option<[Object<'py>; 2]>> {
    if !matches!(object.get_type().name()?.to_str()?, "nmod" | "fmpz_mod") {
        return Ok(None);
    }
    let int = object.py().get_type::<PyInt>();
    // An `fmpz_mod` does not tell its modulus, but −1 is one less.
    let minus_one = object.sub(object)?.sub(1)?;
    Ok(Some([int.call1((object,))?, int.call1((minus_one,))?.add(1)?]))
}
