//! A strip chart of floats with a scale, a format and no driver, so that a test can look for panics.
#![no_std]
#![no_main]

use plotlet::prelude::*;
use plotlet_firmware::Sink;
use plotlet_scenes::PANEL;

static DECADES: Scale = Scale::log(10.0);
static AMPERES: Format = Format::si().unit("A");

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut strip = StripChart::<f32, 200>::builder(PANEL)
        .sweep()
        .y_scale(&DECADES)
        .y_format(&AMPERES)
        .legend()
        .traces([Trace::new().stepped().dash(Dash::Dashed)])
        .build();
    plotlet_rig::play(|_, [sample]| {
        strip.push(f32::from(sample));
        strip.update(&mut Sink)
    })
    .finish()
}
