//! The strip chart's scenes, each built at run time to fill the area that it is given.

use crate::Scene;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::{DrawError, live::StripBuilder, prelude::*};
use plotlet_embedded::{HardwareScroll, ScrollAxis, ScrollCommand};

/// The room around the plot of [`Full`](crate::Full).
pub(crate) const MARGINS: Margins = Margins::new(50, 20, 30, 20);

/// The samples that a strip shows.
pub const SAMPLES: usize = 280;
const MS_PER_SAMPLE: u32 = 10;
const WINDOW_MS: u32 = SAMPLES as u32 * MS_PER_SAMPLE;

/// The chart of every scene.
pub type Strip<const TRACES: usize = 1> = StripChart<'static, i16, SAMPLES, TRACES>;

/// What most scenes change one thing of: a Y axis fixed at ±400.
fn fixed<const TRACES: usize>(area: Rectangle) -> StripBuilder<'static, i16, SAMPLES, TRACES> {
    StripChart::builder(area).y_range(-400..=400)
}

/// The README's chart.
pub fn scroll(area: Rectangle) -> Strip {
    fixed(area).unit("°/s").build()
}

/// With a threshold line.
pub fn threshold(area: Rectangle) -> Strip {
    static LIMITS: [Threshold<i16>; 1] = [Threshold::line(250)];
    fixed(area).thresholds(&LIMITS).build()
}

/// With a format for the Y labels.
pub fn format(area: Rectangle) -> Strip {
    static RATE: Format = Format::auto().unit("°/s");
    fixed(area).y_format(&RATE).build()
}

/// Two pixels wide and filled.
pub fn filled(area: Rectangle) -> Strip {
    fixed(area).traces([Trace::new().width(2).filled()]).build()
}

/// With no range given.
pub fn auto_range(area: Rectangle) -> Strip {
    StripChart::builder(area).build()
}

/// The newest sample overwrites the oldest.
pub fn sweep(area: Rectangle) -> Strip {
    fixed(area).sweep().build()
}

/// A sweep over a time window.
pub fn timed_sweep(area: Rectangle) -> Timed<1> {
    Timed(fixed(area).sweep().time_window(WINDOW_MS).build())
}

/// Dashed steps with markers, over a band.
pub fn styled(area: Rectangle) -> Strip {
    static BANDS: [Threshold<i16>; 1] = [Threshold::band(-100, 100)];
    let trace = Trace::new().stepped().dash(Dash::Dashed).marker(Marker::Circle, 3);
    fixed(area).thresholds(&BANDS).traces([trace]).build()
}

/// The signal's magnitude on a logarithmic scale.
pub fn log(area: Rectangle) -> Magnitudes {
    static DECADES: Scale = Scale::log(10.0);
    Magnitudes(StripChart::builder(area).y_scale(&DECADES).y_range(1..=1000).build())
}

/// Eight traces of white noise.
pub fn noise(area: Rectangle) -> Noisy<8> {
    Noisy(fixed(area).build())
}

/// Three traces, an automatic Y range, a legend, and time ticks that travel with the data.
pub fn dashboard(area: Rectangle) -> Timed<3> {
    let traces = [Trace::new().name("X"), Trace::new().name("Y"), Trace::new().name("Z")];
    Timed(StripChart::builder(area).time_window(WINDOW_MS).traces(traces).legend().build())
}

/// One trace of white noise, moved by the panel's controller.
pub fn hardware_scroll(area: Rectangle) -> Scrolled {
    Scrolled(fixed(area).build(), HardwareScroll::new(ScrollAxis::LeftToRight))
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

/// The [`Scene`]s that need no float arithmetic.
pub fn visit_integer_scenes(visitor: &mut impl Visitor) {
    visitor.visit("scroll", scroll);
    visitor.visit("threshold", threshold);
    visitor.visit("filled", filled);
    visitor.visit("auto-range", auto_range);
    visitor.visit("sweep", sweep);
    visitor.visit("timed-sweep", timed_sweep);
    visitor.visit("styled", styled);
    visitor.visit("noise", noise);
    visitor.visit("dashboard", dashboard);
}

/// Those, and the ones with a format or a scale.
pub fn visit_scenes(visitor: &mut impl Visitor) {
    visit_integer_scenes(visitor);
    visitor.visit("format", format);
    visitor.visit("log", log);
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
pub struct Scrolled(pub Strip, HardwareScroll);

impl Scrolled {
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
