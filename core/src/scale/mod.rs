//! From data values to pixels and back, with ticks and their labels.
//!
//! Shapes report their values to an [`Extent`]. A [`Scale`] says what to make of that, and the
//! result is a [`Mapping`], which places values and lists [`Tick`]s.
//!
//! ```
//! use plotlet::scale::{Format, Scale, Ticks};
//!
//! let mapping = Scale::linear().range(0, 365).rounded().onto(0.0, 200.0, 4)?;
//! assert_eq!(mapping.place(100), 50.0);
//! assert_eq!(mapping.invert(150.0).to_f64(), Some(300.0));
//!
//! let mut labels = Vec::new();
//! mapping.ticks(&Ticks::auto(), &Format::auto(), &mut |tick| labels.push(tick.label().to_string()))?;
//! assert_eq!(labels, ["0", "100", "200", "300", "400"]);
//! # Ok::<(), plotlet::Error>(())
//! ```

mod arithmetic;
mod bands;
mod calendar;
mod calendar_label;
mod categorical;
mod clock;
mod curve;
mod curved;
mod elapsed;
mod even;
mod extent;
mod fingerprint;
mod given;
mod invert;
mod kind;
mod linear;
mod log;
mod map;
mod mapping;
mod offset;
mod request;
mod sample;
mod scalar;
pub(crate) mod scan;
mod settings;
mod sink;
mod sqrt;
mod symlog;
mod tick;
mod time;
mod value;
mod zone;

pub use crate::ticks::{Format, Formatter, Text};
pub use bands::MAX_CATEGORIES;
pub(crate) use curve::Transform;
pub use extent::Extent;
pub use mapping::Mapping;
pub use sample::Sample;
pub use settings::Scale;
pub(crate) use tick::TickQuery;
pub use tick::{Tick, Ticks};
pub use time::Time;
pub use value::{Datum, Value};
pub use zone::TimeZone;
