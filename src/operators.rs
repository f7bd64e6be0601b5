//! The macro that implements arithmetic operators by calling checked methods.
//!
//! Arithmetic that can fail is written once, as a method that returns a `Result`. The operator
//! calls it, and panics with the error's text at the caller's line.

use crate::error::{Error, Result};

/// The value, or a panic that gives the error.
#[inline]
#[track_caller]
pub fn or_panic<T>(result: Result<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => fail(error),
    }
}

#[cold]
#[track_caller]
fn fail(error: Error) -> ! {
    panic!("{error}")
}

/// Implements `a op b`, `&a op b` and `a op= b` for one left type and each of a list of right
/// types, whose generic parameters stand in brackets before them.
///
/// ```text
/// operators! {
///     Poly<R>, [[R: Ring] Poly<R>, [R: Ring] &Poly<R>], (|right| &right), {
///         Add add, AddAssign add_assign: try_add increase;
///         Mul mul, MulAssign mul_assign: try_mul;
///     }
/// }
/// ```
///
/// The closure turns the right side into the methods' argument. A function after it moves
/// results, and values on the left. The first method takes `&self` and returns `Result<Self>`. The
/// second, where there is one, takes `&mut self` and returns `Result<()>`; it serves `op=` and a
/// value on the left, whose memory it reuses.
macro_rules! operators {
    ($Left:ty, [$($generics:tt $Right:ty),+], $convert:tt, $list:tt) => {
        $($crate::operators::operators!(@each $generics $Left, $Right, $convert, $list);)+
    };
    (
        @each $generics:tt $Left:ty, $Right:ty, $convert:tt,
        { $($Op:ident $op:ident, $Assign:ident $assign:ident: $($method:ident)+;)+ }
    ) => {$(
        $crate::operators::operators!(
            @one $generics $Left, $Right, $convert, $Op $op $Assign $assign $($method)+
        );
    )+};
    (
        @one [$($generics:tt)*] $Left:ty, $Right:ty, (|$right:ident| $convert:expr $(, $moved:path)?),
        $Op:ident $op:ident $Assign:ident $assign:ident $checked:ident $($in_place:ident)?
    ) => {
        impl<$($generics)*> std::ops::$Op<$Right> for &$Left {
            type Output = $Left;
            #[inline]
            #[track_caller]
            #[allow(unused_parens)]
            fn $op(self, $right: $Right) -> $Left {
                $($moved)?($crate::operators::or_panic(self.$checked($convert)))
            }
        }

        impl<$($generics)*> std::ops::$Op<$Right> for $Left {
            type Output = $Left;
            #[inline]
            #[track_caller]
            #[allow(unused_parens)]
            fn $op(self, right: $Right) -> $Left {
                let mut left = $($moved)?(self);
                std::ops::$Assign::$assign(&mut left, right);
                $($moved)?(left)
            }
        }

        impl<$($generics)*> std::ops::$Assign<$Right> for $Left {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, $right: $Right) {
                $crate::operators::operators!(@assign self, $convert, $checked $($in_place)?);
            }
        }
    };
    (@assign $left:ident, $right:expr, $checked:ident) => {
        *$left = $crate::operators::or_panic($left.$checked($right))
    };
    (@assign $left:ident, $right:expr, $checked:ident $in_place:ident) => {
        $crate::operators::or_panic($left.$in_place($right))
    };
}
pub(crate) use operators;
