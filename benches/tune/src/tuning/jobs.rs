//! Jobs whose methods can be listed and forced, one kind for each family in `src/choose/`.

use std::cell::RefCell;
use std::fmt::Debug;

use harness::Timer;

use super::Regret;
use super::fit::Timing;
use super::table::Table;
use crate::bigint::BigInt;
use crate::bigint::convolve::dense::mul_dense;
use crate::choose::limbs::{LimbMethod, LimbShape, is_short};
use crate::choose::middle::{MiddleMethod, MiddleShape};
use crate::choose::sequences::{Magnitudes, SequenceMethod, SequenceShape};
use crate::choose::wide_terms::{Extent, WideMethod, WideShape};
use crate::choose::{Method, Settings, Target, Time, Wanted, trial};
use crate::context::Context;
use crate::convolve::linear::{MeasuredProduct, ordered, sample, write_directly};
use crate::convolve::{Word, middle};
use crate::modular::Modulus;

/// A method is not run if it is expected to take this many times as long as the best, and more than
/// a few microseconds. Schoolbook on a million terms would take hours.
const HOPELESS: Time = 5;

pub trait Job {
    type Method: Copy + Debug + PartialEq;
    type Output: Clone + PartialEq;

    fn describe(&self) -> String;
    /// Every method, with its expected time.
    fn offers(&self, settings: &Settings) -> Vec<(Time, Self::Method)>;
    /// The one that the library takes, shortcuts and all.
    fn chosen(&self, settings: &Settings) -> Self::Method;
    fn blank(&self) -> Self::Output;
    fn run(&self, context: &mut Context, method: &Self::Method, output: &mut Self::Output);
}

/// A [`Job`] of any kind.
pub trait Timed {
    /// Each method's time, and the work that its estimate counts.
    fn sample(&self, context: &mut Context, table: &Table) -> Vec<Timing>;
    fn regret(&self, context: &mut Context, timer: Timer) -> Regret;
}

/// The indices of the offers that are worth running.
fn contenders<M>(offers: &[(Time, M)]) -> Vec<usize> {
    let best = offers.iter().map(|offer| offer.0).min().unwrap_or(0);
    (0..offers.len()).filter(|&index| offers[index].0 <= HOPELESS * best + 5_000_000).collect()
}

/// The seconds that each method takes. All must give one result.
fn times<J: Job>(job: &J, context: &mut Context, timer: Timer, methods: &[J::Method]) -> Vec<f64> {
    let mut first = job.blank();
    job.run(context, &methods[0], &mut first);
    let mut output = job.blank();
    for method in methods {
        job.run(context, method, &mut output);
        assert!(output == first, "{}: {method:?} disagrees with {:?}", job.describe(), methods[0]);
    }
    let shared = &RefCell::new((context, output));
    let call = |method| {
        move || {
            let (context, output) = &mut *shared.borrow_mut();
            job.run(context, method, output);
        }
    };
    let mut calls: Vec<_> = methods.iter().map(call).collect();
    timer.medians(&mut calls.iter_mut().map(|call| call as &mut dyn FnMut()).collect::<Vec<_>>())
}

impl<J: Job> Timed for J {
    fn sample(&self, context: &mut Context, table: &Table) -> Vec<Timing> {
        let (settings, offers) = (context.settings, self.offers(&context.settings));
        let contenders = contenders(&offers);
        let methods: Vec<_> = contenders.iter().map(|&index| offers[index].1).collect();
        let times = times(self, context, Timer::TUNING, &methods);
        let mut timings: Vec<_> = times
            .iter()
            .map(|time| Timing { picoseconds: time * 1e12, counts: Vec::new() })
            .collect();
        // An estimate is linear in the prices, so raising one by 1 adds the count of its work.
        let mut columns = vec![0];
        settings.engines.each(|engine| columns.push(engine.backend() as usize));
        columns.dedup();
        for (index, row) in table.rows.iter().enumerate().filter(|(_, row)| row.is_price) {
            for &column in &columns {
                trial::set(row.line, column, Some(row.values[column] + 1));
                let raised = self.offers(&settings);
                trial::set(row.line, column, Some(row.values[column]));
                for (timing, &offer) in timings.iter_mut().zip(&contenders) {
                    if let count @ 1.. = raised[offer].0.saturating_sub(offers[offer].0) {
                        timing.counts.push((5 * index + column, count as f64));
                    }
                }
            }
        }
        timings
    }

    fn regret(&self, context: &mut Context, timer: Timer) -> Regret {
        let (chosen, offers) = (self.chosen(&context.settings), self.offers(&context.settings));
        let others = contenders(&offers)
            .into_iter()
            .map(|index| offers[index].1)
            .filter(|&method| method != chosen);
        let methods: Vec<_> = std::iter::once(chosen).chain(others).collect();
        let times = times(self, context, timer, &methods);
        let best = (0..times.len()).min_by(|&a, &b| times[a].total_cmp(&times[b])).unwrap_or(0);
        let [taken, fastest] = [0, best].map(|index| {
            let expected =
                offers.iter().find(|offer| offer.1 == methods[index]).map_or(0, |offer| offer.0);
            let [time, expected] = [times[index], expected as f64 / 1e12].map(harness::show_time);
            format!("{:?}, {time} (expected {expected})", methods[index])
        });
        Regret {
            ratio: times[0] / times[best],
            description: format!(
                "{}\n        chosen: {taken}\n        best:   {fastest}",
                self.describe()
            ),
        }
    }
}

/// Two factors, the longer first. Without a second one, the first is squared.
pub struct Factors<T>(pub Vec<T>, pub Option<Vec<T>>);

impl<T> Factors<T> {
    fn sides(&self) -> [&[T]; 2] {
        [&self.0, self.1.as_ref().unwrap_or(&self.0)]
    }

    fn terms(&self) -> usize {
        self.0.len() + self.sides()[1].len() - 1
    }

    fn describe(&self) -> String {
        self.1.as_ref().map_or(format!("{} squared", self.0.len()), |short| {
            format!("{} by {}", self.0.len(), short.len())
        })
    }
}

pub struct Limbs(pub Factors<u64>);

impl Limbs {
    fn shape(&self) -> LimbShape {
        let [long, short] = self.0.sides().map(<[_]>::len);
        LimbShape { long, short, is_square: self.0.1.is_none() }
    }
}

impl Job for Limbs {
    type Method = Method<LimbMethod>;
    type Output = Vec<u64>;

    fn describe(&self) -> String {
        format!("limbs, {}", self.0.describe())
    }

    fn offers(&self, settings: &Settings) -> Vec<(Time, Self::Method)> {
        self.shape().all_methods(settings)
    }

    fn chosen(&self, settings: &Settings) -> Self::Method {
        let shape = self.shape();
        match is_short(settings, shape.long, shape.short) {
            true => Method::Direct(LimbMethod::Rows),
            false => shape.method(settings, Target::limbs(shape.short)).unwrap().method,
        }
    }

    fn blank(&self) -> Vec<u64> {
        vec![0; self.0.terms() + 1]
    }

    fn run(&self, context: &mut Context, method: &Self::Method, product: &mut Vec<u64>) {
        crate::limbs::mul_by(context, method, product, self.0.sides()).unwrap();
    }
}

pub struct Sequences<W> {
    pub factors: Factors<W>,
    pub wanted: Wanted,
    pub name: String,
    /// The factors as the library measures them.
    pub found: std::cell::OnceCell<(SequenceShape, Magnitudes)>,
}

impl<W: Word> Sequences<W> {
    fn measure(&self, context: &Context) -> MeasuredProduct<'_, W> {
        let [long, short] = self.factors.sides();
        let (sides, shape) = ordered(long, short, self.wanted);
        MeasuredProduct::new(context, sides, shape).unwrap()
    }

    fn found(&self, settings: &Settings) -> (SequenceShape, Magnitudes) {
        *self.found.get_or_init(|| {
            let measured = self.measure(&super::context(settings.engines.wide.backend()));
            (measured.shape, measured.terms)
        })
    }
}

impl<W: Word> Job for Sequences<W> {
    type Method = Method<SequenceMethod>;
    type Output = Vec<W>;

    fn describe(&self) -> String {
        format!("{}, {}", self.name, self.factors.describe())
    }

    fn offers(&self, settings: &Settings) -> Vec<(Time, Self::Method)> {
        let (shape, terms) = self.found(settings);
        shape.all_methods(settings, terms)
    }

    fn chosen(&self, settings: &Settings) -> Self::Method {
        let (shape, terms) = self.found(settings);
        let unmeasured = SequenceShape { wanted: self.wanted, is_fitting: false, ..shape }
            .method_for_any_terms(settings, sample(self.factors.sides()))
            .map(|fastest| fastest.method);
        unmeasured.map_or_else(|| shape.method(settings, terms).unwrap().method, Method::Direct)
    }

    fn blank(&self) -> Vec<W> {
        vec![W::from_low_bits(0); self.factors.terms()]
    }

    /// A method that needs the range of the terms pays for finding it.
    fn run(&self, context: &mut Context, method: &Self::Method, product: &mut Vec<W>) {
        use SequenceMethod::{HalfWords, Karatsuba, LowWords, Rows};
        match *method {
            Method::Direct(Rows | LowWords(_)) if self.wanted == Wanted::Whole => {
                self.measure(context).write(context, method, product)
            }
            Method::Direct(HalfWords(_) | Karatsuba(_)) | Method::Transform(_) => {
                self.measure(context).write(context, method, product)
            }
            Method::Direct(method) => {
                write_directly(context, method, product, self.factors.sides(), self.wanted)
            }
        }
        .unwrap();
    }
}

pub struct Middle(pub Factors<u64>, pub Modulus);

impl Middle {
    fn shape(&self) -> MiddleShape {
        let [long, short] = self.0.sides().map(<[_]>::len);
        MiddleShape { short, middle: long + 1 - short, modulus: self.1 }
    }
}

impl Job for Middle {
    type Method = MiddleMethod;
    type Output = Vec<u64>;

    fn describe(&self) -> String {
        format!("middle product mod {}, {}", self.1.value(), self.0.describe())
    }

    fn offers(&self, settings: &Settings) -> Vec<(Time, MiddleMethod)> {
        let mut offers = Vec::new();
        self.shape().offer(settings, &mut offers).unwrap();
        offers
    }

    fn chosen(&self, settings: &Settings) -> MiddleMethod {
        self.shape().method(settings).unwrap()
    }

    fn blank(&self) -> Vec<u64> {
        vec![0; self.shape().middle]
    }

    fn run(&self, context: &mut Context, method: &MiddleMethod, terms: &mut Vec<u64>) {
        middle::write_by(context, method, terms, self.0.sides(), self.1).unwrap();
    }
}

pub struct WideTerms {
    factors: Factors<BigInt>,
    modulus: Option<BigInt>,
    shape: WideShape,
}

impl WideTerms {
    pub fn new(factors: Factors<BigInt>, modulus: Option<BigInt>) -> Self {
        let modulus_bits = modulus.as_ref().map_or(0, BigInt::bits);
        Self {
            shape: WideShape {
                sides: factors.sides().map(Extent::of),
                modulus_bits,
                is_square: factors.1.is_none(),
            },
            factors,
            modulus,
        }
    }
}

impl Job for WideTerms {
    type Method = WideMethod;
    type Output = Vec<BigInt>;

    fn describe(&self) -> String {
        let ([a, b], reduced) =
            (self.shape.sides, if self.modulus.is_some() { ", reduced" } else { "" });
        format!("terms of {} and {} bits{reduced}, {}", a.width, b.width, self.factors.describe())
    }

    fn offers(&self, settings: &Settings) -> Vec<(Time, WideMethod)> {
        let mut offers = Vec::new();
        self.shape.offer(settings, &mut offers);
        offers
    }

    fn chosen(&self, settings: &Settings) -> WideMethod {
        self.shape.method(settings).method
    }

    fn blank(&self) -> Vec<BigInt> {
        Vec::new()
    }

    fn run(&self, context: &mut Context, method: &WideMethod, product: &mut Vec<BigInt>) {
        let ([a, b], [x, y]) = (self.factors.sides(), &self.shape.sides);
        *product = mul_dense(context, *method, [(a, x), (b, y)], self.modulus.as_ref()).unwrap();
    }
}
