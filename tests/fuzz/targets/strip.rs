//! A strip chart with any settings and any history: an update leaves what a fresh draw would.

use super::{Target, choices::Choices};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::{
    DrawError,
    canvas::{Margins, PixelFont},
    live::{StripBuilder, StripChart, Threshold, Trace},
    scale::{Format, Sample, Scale, Ticks},
    style::{Dash, Marker, Theme},
};
use plotlet_tests::StrictDisplay;

pub(crate) const TARGET: Target = Target {
    name: "strip",
    check: |input| {
        let mut choices = Choices(input);
        match choices.below(3) {
            0 => check(&mut choices, |value| value as i16),
            1 => check(&mut choices, |value| value as i64),
            _ => check(&mut choices, |value| value as f32),
        }
    },
    example: Choices::random,
};

type Builder<'a, T> = StripBuilder<'a, T, 40, 2>;
type Strip<'a, T> = StripChart<'a, T, 40, 2>;

const SCREEN: Size = Size::new(100, 64);

fn check<T: Sample>(choices: &mut Choices, convert: fn(f64) -> T) -> bool {
    let sample = |choices: &mut Choices| convert(choices.number());
    let mut area = choices.area();
    let thresholds =
        [Threshold::line(sample(choices)), Threshold::band(sample(choices), sample(choices))];
    let number = choices.number();
    let scales =
        [Scale::log(number), Scale::symlog(number), Scale::sqrt(), Scale::linear().reversed()];
    let (scale, places) = (&scales[choices.below(4)], [number, choices.number()]);
    let ticks = [Ticks::about(choices.byte().into()), Ticks::at(&places)];
    let formats = [Format::si(), Format::percent(), Format::scientific()];

    let mut builder = Strip::builder(area);
    for _ in 0..choices.below(8) {
        builder = match choices.below(20) {
            0 => builder.y_range(sample(choices)..=sample(choices)),
            1 => builder.thresholds(&thresholds),
            2 => builder.y_scale(scale),
            3 => builder.y_ticks(&ticks[choices.below(2)]),
            4 => builder.y_format(&formats[choices.below(3)]),
            _ => styled(builder, choices),
        };
    }
    let (mut strip, mut display) = (builder.build(), StrictDisplay::new(SCREEN));
    let (mut now, mut has_drawn) = (0_u32, false);
    for _ in 0..40 {
        match choices.below(24) {
            0..4 if !choices.0.is_empty() => has_drawn |= update(&mut strip, &mut display, area),
            4 => strip.set_y_range(sample(choices)..=sample(choices)),
            5 => strip.set_auto_y_range(),
            6 => strip.clear(),
            7 => {
                area = choices.area();
                strip.set_area(area);
            }
            8 => {
                now = now.wrapping_add(choices.word());
                strip.advance_to(now);
            }
            9 => {
                display.allow(area);
                let outcome = strip.update_within(&mut display, choices.number() as u32);
                assert!(!matches!(outcome, Err(DrawError::Display(_))));
                display.end_frame();
            }
            _ => {
                let reading = [(); 2].map(|()| (!choices.one_in(9)).then(|| sample(choices)));
                let step = choices.byte().into();
                for _ in 0..choices.pick(&[1, 1, 1, 2, 17, 60]) {
                    now = now.wrapping_add(step);
                    strip.push_at(now, reading);
                }
            }
        }
    }
    update(&mut strip, &mut display, area) || has_drawn
}

fn styled<'a, T: Sample>(builder: Builder<'a, T>, choices: &mut Choices) -> Builder<'a, T> {
    match choices.below(12) {
        0 => builder.window(choices.number() as u32),
        1 => builder.time_window((choices.number() * 100.0) as u32),
        2 => builder.sweep(),
        3 => builder.title("A title, 温度").unit("°C"),
        4 => builder.legend(),
        5 => builder.decimals(choices.byte()),
        6 => builder.bare(),
        7 => builder.theme(&Theme::MONO),
        8 => builder.font(&PixelFont::TINY),
        9 => {
            let [left, top, right, bottom] = [(); 4].map(|()| choices.number() as u16);
            builder.margins(Margins::new(left, top, right, bottom))
        }
        10 => builder.window_cost(choices.number() as u16),
        _ => builder.traces([(); 2].map(|()| {
            (0..3).fold(Trace::new(), |trace, _| match choices.below(7) {
                0 => trace.name("Flow"),
                1 => trace.stepped(),
                2 => trace.filled(),
                3 => trace.width(choices.byte()),
                4 => trace.marker(Marker::Triangle, choices.byte()),
                5 => trace.dash(Dash::DashDot),
                _ => trace,
            })
        })),
    }
}

/// Tells whether the settings let it draw.
fn update<T: Sample>(
    strip: &mut Strip<T>,
    display: &mut StrictDisplay<Rgb565>,
    area: Rectangle,
) -> bool {
    display.allow(area);
    if let Err(error) = strip.update(display) {
        assert!(matches!(error, DrawError::Chart(_)));
        assert_eq!(display.calls(), 0, "a bad setting draws nothing");
        return false;
    }
    display.end_frame();
    let mut fresh = StrictDisplay::new(SCREEN);
    fresh.allow(area);
    strip.clone().redraw(&mut fresh).expect("it has just drawn");
    if fresh.end_frame() > 0 {
        display.assert_same(&fresh, area);
    }
    true
}
