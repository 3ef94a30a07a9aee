//! The strip chart's scenes, each built at run time to fill the area that it is given.

use crate::Scene;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::{DrawError, prelude::*};
use plotlet_embedded::{HardwareScroll, ScrollAxis, ScrollCommand};

/// The room around the plot of [`Full`](crate::Full).
pub(crate) const MARGINS: Margins = Margins::new(50, 20, 30, 20);

/// The samples that a strip shows.
pub const SAMPLES: usize = 280;
const MS_PER_SAMPLE: u32 = 10;
/// The time that those samples take.
pub const WINDOW_MS: u32 = SAMPLES as u32 * MS_PER_SAMPLE;

/// The chart of every scene.
pub type Strip<const TRACES: usize = 1> = StripChart<'static, i16, SAMPLES, TRACES>;

/// Builds the scene of that name to fill an area. docs/performance.md describes each.
///
/// It is a macro so that the builder's calls stand in the firmware's `main`, as a user's do. In a
/// small function of their own the optimiser folds them away, and may link kilobytes less.
#[macro_export]
macro_rules! strip_scene {
    ($name:tt, $area:expr) => {{
        let place = $area;
        {
            #[allow(unused_imports, reason = "each scene uses a part")]
            use {::plotlet::prelude::*, $crate::strip::*};
            $crate::strip_scene!(@ $name, place)
        }
    }};
    (@ "scroll", $area:expr) => {
        Strip::<1>::builder($area).y_range(-400..=400).unit("°/s").build()
    };
    (@ "threshold", $area:expr) => {{
        static LIMITS: [Threshold<i16>; 1] = [Threshold::line(250)];
        Strip::<1>::builder($area).y_range(-400..=400).thresholds(&LIMITS).build()
    }};
    (@ "format", $area:expr) => {{
        static RATE: Format = Format::auto().unit("°/s");
        Strip::<1>::builder($area).y_range(-400..=400).y_format(&RATE).build()
    }};
    (@ "filled", $area:expr) => {{
        let trace = Trace::new().width(2).filled();
        Strip::<1>::builder($area).y_range(-400..=400).traces([trace]).build()
    }};
    (@ "auto-range", $area:expr) => {
        Strip::<1>::builder($area).build()
    };
    (@ "sweep", $area:expr) => {
        Strip::<1>::builder($area).y_range(-400..=400).sweep().build()
    };
    (@ "timed-sweep", $area:expr) => {
        Timed(Strip::<1>::builder($area).y_range(-400..=400).sweep().time_window(WINDOW_MS).build())
    };
    (@ "styled", $area:expr) => {{
        static BANDS: [Threshold<i16>; 1] = [Threshold::band(-100, 100)];
        let trace = Trace::new().stepped().dash(Dash::Dashed).marker(Marker::Circle, 3);
        Strip::<1>::builder($area).y_range(-400..=400).thresholds(&BANDS).traces([trace]).build()
    }};
    (@ "log", $area:expr) => {{
        static DECADES: Scale = Scale::log(10.0);
        Magnitudes(Strip::<1>::builder($area).y_scale(&DECADES).y_range(1..=1000).build())
    }};
    (@ "noise", $area:expr) => {
        Noisy(Strip::<8>::builder($area).y_range(-400..=400).build())
    };
    (@ "dashboard", $area:expr) => {{
        let traces = [Trace::new().name("X"), Trace::new().name("Y"), Trace::new().name("Z")];
        Timed(Strip::<3>::builder($area).time_window(WINDOW_MS).traces(traces).legend().build())
    }};
    (@ "hardware-scroll", $area:expr) => {
        Scrolled::new(Strip::<1>::builder($area).y_range(-400..=400).build())
    };
}

/// Is shown each scene in turn, so that one firmware can hold many.
pub trait Visitor {
    /// Takes a scene's name in the benchmark, and what builds it.
    fn visit<const SIGNALS: usize, S: Scene<SIGNALS> + 'static>(
        &mut self,
        name: &'static str,
        new: impl FnOnce(Rectangle) -> S,
    );
}

/// The [`Scene`]s that need no float arithmetic, but for `noise`, which is too large for the M0.
pub fn visit_integer_scenes(visitor: &mut impl Visitor) {
    visitor.visit("scroll", |area| strip_scene!("scroll", area));
    visitor.visit("threshold", |area| strip_scene!("threshold", area));
    visitor.visit("filled", |area| strip_scene!("filled", area));
    visitor.visit("auto-range", |area| strip_scene!("auto-range", area));
    visitor.visit("sweep", |area| strip_scene!("sweep", area));
    visitor.visit("timed-sweep", |area| strip_scene!("timed-sweep", area));
    visitor.visit("styled", |area| strip_scene!("styled", area));
    visitor.visit("dashboard", |area| strip_scene!("dashboard", area));
}

/// Those, and the ones with a format or a scale.
pub fn visit_scenes(visitor: &mut impl Visitor) {
    visit_integer_scenes(visitor);
    visitor.visit("format", |area| strip_scene!("format", area));
    visitor.visit("log", |area| strip_scene!("log", area));
}

/// Sample number `index` of white noise, spread evenly over ±400 and the same in every run.
pub fn white_noise(index: u32) -> i16 {
    const SEED: u32 = 1;
    let stir = |bits: u32| (bits ^ bits >> 15).wrapping_mul(0x9e37_79b1);
    let bits = stir(stir(stir(index.wrapping_add(SEED))));
    (((bits >> 16) * 801) >> 16) as i16 - 400
}

impl Scene<1> for Strip {
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        _index: u32,
        [value]: [i16; 1],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        self.push(value);
        self.update(display)
    }
}

/// A chart that is given each sample's time.
#[derive(Debug)]
pub struct Timed<const TRACES: usize>(pub Strip<TRACES>);

impl<const TRACES: usize> Scene<TRACES> for Timed<TRACES> {
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        index: u32,
        sample: [i16; TRACES],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        self.0.push_at(index * MS_PER_SAMPLE, sample);
        self.0.update(display)
    }
}

/// A chart that is given each sample's magnitude, and at least 1.
#[derive(Debug)]
pub struct Magnitudes(pub Strip);

impl Scene<1> for Magnitudes {
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        index: u32,
        [value]: [i16; 1],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        self.0.step(index, [value.saturating_abs().max(1)], display)
    }
}

/// A chart that is given [`white_noise`] in place of the signal.
#[derive(Debug)]
pub struct Noisy<const TRACES: usize>(pub Strip<TRACES>);

impl<const TRACES: usize> Scene<1> for Noisy<TRACES> {
    fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        index: u32,
        _sample: [i16; 1],
        display: &mut D,
    ) -> Result<(), DrawError<D::Error>> {
        let first = index * TRACES as u32;
        self.0.push(core::array::from_fn(|trace| white_noise(first + trace as u32)));
        self.0.update(display)
    }
}

/// A chart of [`white_noise`] that the controller scrolls.
#[derive(Debug)]
pub struct Scrolled(pub Strip, HardwareScroll);

impl Scrolled {
    /// For a panel held as the rig holds it.
    pub fn new(chart: Strip) -> Self {
        Self(chart, HardwareScroll::new(ScrollAxis::LeftToRight))
    }

    /// Takes sample number `index` and brings the display up to date.
    pub fn step<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        index: u32,
        display: &mut D,
        send: impl FnMut(&mut D, ScrollCommand) -> Result<(), D::Error>,
    ) -> Result<(), DrawError<D::Error>> {
        let Self(chart, scroll) = self;
        chart.push(white_noise(index));
        scroll.update(chart, display, send)
    }
}
