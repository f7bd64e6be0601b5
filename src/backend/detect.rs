//! Choosing an instruction set at run time.

use std::fmt;
use std::str::FromStr;

use super::memory::Layout;
use super::portable::Portable;
use super::{EntryPoints, Lanes, MultiwordLanes, PairedLanes};
use crate::error::{Error, Result};

/// An instruction set that products can run on. All give the same results.
///
/// ```
/// use exact_ntt::{Backend, Context};
///
/// for backend in Backend::available() {
///     assert_eq!(Context::with_backend(backend)?.modular(&[1, 2], &[3, 4], 7)?, [3, 3, 1]);
/// }
/// # Ok::<(), exact_ntt::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backend {
    /// No vector instructions, for any CPU. On x86-64 its rows of limbs are still in assembly.
    Portable,
    /// x86-64 with AVX2 and BMI2.
    Avx2,
    /// x86-64 with AVX-512F and DQ.
    Avx512,
    /// x86-64 with AVX-512 IFMA.
    Avx512Ifma,
    /// 64-bit Arm.
    Neon,
}

impl Backend {
    /// Slowest first, among those that one CPU can have.
    const ALL: [Self; 5] = [Self::Portable, Self::Avx2, Self::Avx512, Self::Avx512Ifma, Self::Neon];

    /// The back ends that this CPU has, slowest first.
    pub fn available() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(|&backend| Engines::detect(backend).is_ok())
    }

    /// The back end named by the environment variable `EXACT_NTT_BACKEND`, or else the fastest.
    ///
    /// # Errors
    /// [`Error::UnknownBackend`] or [`Error::UnsupportedBackend`].
    pub fn detect() -> Result<Self> {
        match std::env::var_os("EXACT_NTT_BACKEND").filter(|name| !name.is_empty()) {
            Some(name) => Ok(Engines::detect(name.to_string_lossy().parse()?)?.wide.backend()),
            None => Ok(Self::available().last().unwrap_or(Self::Portable)),
        }
    }

    /// The name that `EXACT_NTT_BACKEND` and [`FromStr`] take.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Portable => "portable",
            Self::Avx2 => "avx2",
            Self::Avx512 => "avx512",
            Self::Avx512Ifma => "avx512ifma",
            Self::Neon => "neon",
        }
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Backend {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let known = Self::ALL.into_iter().find(|backend| backend.name() == name);
        known.ok_or_else(|| Error::UnknownBackend { name: name.into() })
    }
}

/// Work that is written once, for any lanes.
pub trait Task: Sized {
    /// What it returns.
    type Output;
    /// Does the work. Its inner loops must stand in a `kernel!`.
    fn run<L: MultiwordLanes>(self, lanes: L) -> Self::Output;

    /// [`Self::run`] on 32-bit lanes, for work that depends on the size of a word.
    #[inline(always)]
    fn run_32<L: PairedLanes>(self, lanes: L) -> Self::Output {
        self.run(lanes)
    }

    /// Likewise on lanes that hold a `u64`.
    #[inline(always)]
    fn run_64<L: MultiwordLanes<Word = u64>>(self, lanes: L) -> Self::Output {
        self.run(lanes)
    }
}

/// Counts as a use of [`Task::run_32`], and of all that it reaches, on targets without such lanes.
#[allow(dead_code)]
fn run_on_32_bits<T: Task>(task: T, lanes: impl PairedLanes) -> T::Output {
    task.run_32(lanes)
}

/// One kind of lanes that the CPU has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(super::avx2::Avx2),
    #[cfg(all(target_arch = "x86_64", not(exact_ntt_bundle)))]
    Avx512(super::avx512::Avx512),
    #[cfg(all(target_arch = "x86_64", not(exact_ntt_bundle)))]
    Ifma(super::ifma::Ifma),
    #[cfg(all(target_arch = "aarch64", target_endian = "little", not(exact_ntt_bundle)))]
    Neon(super::neon::Neon),
}

impl Engine {
    /// Runs `task` on these lanes.
    #[inline]
    pub fn run<T: Task>(self, task: T) -> T::Output {
        match self {
            Self::Portable => task.run_64(Portable),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(lanes) => task.run_32(lanes),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(lanes) => task.run_32(lanes),
            #[cfg(target_arch = "x86_64")]
            Self::Ifma(lanes) => task.run_64(lanes),
            #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
            Self::Neon(lanes) => task.run_32(lanes),
        }
    }

    /// As [`Lanes::enter`], for a kernel of plain Rust that the compiler vectorises.
    #[inline]
    pub fn enter<R>(self, entry: impl EntryPoints, kernel: impl FnOnce() -> R) -> R {
        match self {
            Self::Portable => Portable.enter(entry, kernel),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(lanes) => lanes.enter(entry, kernel),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(lanes) => lanes.enter(entry, kernel),
            // The compiler has no use for IFMA, so another copy of the kernel would be the same.
            #[cfg(target_arch = "x86_64")]
            Self::Ifma(lanes) => lanes.0.enter(entry, kernel),
            #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
            Self::Neon(lanes) => lanes.enter(entry, kernel),
        }
    }

    /// The back end whose widest multiplier these lanes are.
    #[inline]
    pub fn backend(self) -> Backend {
        match self {
            Self::Portable => Backend::Portable,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => Backend::Avx2,
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => Backend::Avx512,
            #[cfg(target_arch = "x86_64")]
            Self::Ifma(_) => Backend::Avx512Ifma,
            #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
            Self::Neon(_) => Backend::Neon,
        }
    }

    /// The dimensions of these lanes.
    #[inline]
    pub fn layout(self) -> Layout {
        struct Measure;
        impl Task for Measure {
            type Output = Layout;
            fn run<L: Lanes>(self, _: L) -> Layout {
                Layout { bits: L::BITS, count: L::COUNT, bytes: size_of::<L::Vector>() }
            }
        }
        self.run(Measure)
    }
}

/// The lanes of one back end. They are all the same but on AVX-512, which can also run AVX2's
/// kernels, and with IFMA, which adds a wider multiplier.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Engines {
    /// The shortest vectors.
    pub short: Engine,
    /// The most lanes.
    pub narrow: Engine,
    /// The widest multiplier.
    pub wide: Engine,
}

impl Engines {
    /// Those that every CPU has.
    pub const PORTABLE: Self =
        Self { short: Engine::Portable, narrow: Engine::Portable, wide: Engine::Portable };

    /// The lanes of `backend`, if the CPU has them.
    pub fn detect(backend: Backend) -> Result<Self> {
        let wide = match backend {
            Backend::Portable => Some(Engine::Portable),
            #[cfg(target_arch = "x86_64")]
            Backend::Avx2 => super::avx2::Avx2::detect().map(Engine::Avx2),
            #[cfg(all(target_arch = "x86_64", not(exact_ntt_bundle)))]
            Backend::Avx512 => super::avx512::Avx512::detect().map(Engine::Avx512),
            #[cfg(all(target_arch = "x86_64", not(exact_ntt_bundle)))]
            Backend::Avx512Ifma => super::ifma::Ifma::detect().map(Engine::Ifma),
            #[cfg(all(target_arch = "aarch64", target_endian = "little", not(exact_ntt_bundle)))]
            Backend::Neon => super::neon::Neon::detect().map(Engine::Neon),
            _ => None,
        };
        let wide = wide.ok_or(Error::UnsupportedBackend { name: backend.name() })?;
        Ok(match backend {
            Backend::Avx512 => Self { narrow: wide, wide, ..Self::detect(Backend::Avx2)? },
            Backend::Avx512Ifma => Self { wide, ..Self::detect(Backend::Avx512)? },
            _ => Self { short: wide, narrow: wide, wide },
        })
    }

    /// Calls `visit` for each kind of lanes but IFMA's, once.
    #[inline(always)]
    pub fn each_narrow(self, visit: impl FnMut(Engine)) {
        Self { wide: self.narrow, ..self }.each(visit);
    }

    /// Calls `visit` for each kind of lanes, once.
    #[inline(always)]
    pub fn each(self, mut visit: impl FnMut(Engine)) {
        visit(self.narrow);
        for engine in [self.wide, self.short] {
            if engine != self.narrow {
                visit(engine);
            }
        }
    }
}
