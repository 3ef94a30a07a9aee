//! From samples to the rows of the plot.

use crate::{
    scale::{Sample, Transform},
    value::Decimal,
};

/// A row beyond any plot that still fits 16 bits.
const FAR: i32 = 30_000;

#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub(crate) enum Rows<T: Sample> {
    /// Before the first layout.
    Unknown,
    Linear(LinearRows<T>),
    /// With its code, so that only charts with a scale link float arithmetic.
    Curved(CurvedRows, fn(&CurvedRows, T) -> i32),
}

impl<T: Sample> Rows<T> {
    /// `start` goes in `last_row`, and `end` goes `length` rows above it.
    pub(crate) fn linear(start: Decimal, end: Decimal, last_row: i32, length: i32) -> Self {
        Self::Linear(LinearRows { projection: T::projection(start, end, length), last_row })
    }

    /// Like [`linear`](Self::linear), along a curve. The ends are what samples read as once they
    /// are divided by `unit`.
    pub(crate) fn curved(
        (&Transform { double, single, .. }, parameter): (&Transform, f64),
        [start, end]: [f64; 2],
        unit: f64,
        last_row: i32,
        length: i32,
    ) -> Self {
        let double = Bent::<f64>::new(double, parameter, [start, end], unit);
        let single =
            Bent::<f32>::new(single, parameter as f32, [start as f32, end as f32], unit as f32);
        // A microcontroller has hardware for `f32` at best, so that is used wherever it is enough.
        let span = double.span.abs();
        let is_near = |rough: f32, exact: f64| (f64::from(rough) - exact).abs() < span * 1e-5;
        let curve = match span > double.origin.abs().max(0.5) / 100.0
            && is_near(single.origin, double.origin)
            && is_near(single.span, double.span)
        {
            true => Precision::Single(single),
            false => Precision::Double(double),
        };
        Self::Curved(
            CurvedRows { curve, last_row: last_row as i16, length: length as i16 },
            CurvedRows::row,
        )
    }

    /// The row of a value, which may lie far outside the plot.
    pub(crate) fn row(&self, value: T) -> i32 {
        match self {
            Self::Linear(rows) => rows.row(value),
            Self::Curved(rows, row) => row(rows, value),
            Self::Unknown => 0,
        }
    }

    /// Whether every value has the same row in both.
    pub(crate) fn agrees_with(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Linear(own), Self::Linear(other)) => {
                (own.projection, own.last_row) == (other.projection, other.last_row)
            }
            (Self::Curved(own, _), Self::Curved(other, _)) => own.key() == other.key(),
            _ => false,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct LinearRows<T: Sample> {
    pub(crate) projection: T::Projection,
    pub(crate) last_row: i32,
}

impl<T: Sample> LinearRows<T> {
    pub(crate) fn row(&self, value: T) -> i32 {
        (self.last_row - value.project(&self.projection)).max(i16::MIN.into()).min(i16::MAX.into())
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct CurvedRows {
    curve: Precision,
    last_row: i16,
    length: i16,
}

#[derive(Clone, Copy, Debug)]
enum Precision {
    Single(Bent<f32>),
    Double(Bent<f64>),
}

impl CurvedRows {
    fn row<T: Sample>(&self, value: T) -> i32 {
        let fraction = match &self.curve {
            Precision::Single(bent) => bent.fraction(value.as_f32()),
            Precision::Double(bent) => bent.fraction(value.as_f64()) as f32,
        };
        let fraction = fraction.clamp(-FAR as f32, FAR as f32);
        nearest_row(f32::from(self.last_row) - fraction * f32::from(self.length))
    }

    /// What can change in a chart's life.
    fn key(&self) -> (u64, u64, i16, i16) {
        let (origin, span) = match &self.curve {
            Precision::Single(bent) => (bent.origin.to_bits().into(), bent.span.to_bits().into()),
            Precision::Double(bent) => (bent.origin.to_bits(), bent.span.to_bits()),
        };
        (origin, span, self.last_row, self.length)
    }
}

pub(crate) fn nearest_row(position: f32) -> i32 {
    let far = FAR as f32;
    (position.clamp(-far, far) + (far + 0.5)) as i32 - FAR
}

/// A bend, and half its results at the start and from there to the end. Halves cannot overflow.
#[derive(Clone, Copy, Debug)]
struct Bent<F> {
    bend: fn(F, F) -> F,
    parameter: F,
    unit: F,
    origin: F,
    span: F,
}

macro_rules! bent {
    ($($float:ty),*) => {$(
        impl Bent<$float> {
            fn new(bend: fn($float, $float) -> $float, parameter: $float, ends: [$float; 2], unit: $float) -> Self {
                let [origin, end] = ends.map(|end| bend(end, parameter) * 0.5);
                Self { bend, parameter, unit, origin, span: end - origin }
            }

            /// From 0 at the start to 1 at the end. What has no place, as a fill's zero has none on
            /// a logarithmic scale, lies far past the low end.
            fn fraction(&self, value: $float) -> $float {
                let fraction = ((self.bend)(value / self.unit, self.parameter) * 0.5 - self.origin) / self.span;
                if fraction.is_nan() { <$float>::INFINITY.copysign(-self.span) } else { fraction }
            }
        }
    )*};
}

bent!(f32, f64);
