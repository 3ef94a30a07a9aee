//! A display that fails at each possible call: the error comes back, and the next draw is whole.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::{
    DrawError,
    canvas::PixelFont,
    live::{StripBuilder, StripChart, Threshold, Trace},
    prelude::*,
    shape::Placed,
};
use plotlet_embedded::{
    Around, BandFrame, BandSink, Bands, HardwareScroll, Patch, ScrollAxis, ScrollCommand,
    SeeThrough, Tracker,
};
use plotlet_tests::{BusError, StrictDisplay};
use std::{
    pin::pin,
    task::{Context, Poll, Waker},
};

type Display = StrictDisplay<Rgb565>;
type Outcome = Result<(), DrawError<BusError>>;
type Builder = StripBuilder<'static, i16, 40, 2>;
type Strip = StripChart<'static, i16, 40, 2>;

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(64, 40));
/// The first is whole, the second differs a little, and the third has a new range.
const FRAMES: usize = 3;

/// Makes each call of each frame fail: at once, part-way, and after its last pixel. Then the same
/// frame, or the next, must leave what it would have with no failure. `seen` is what a viewer sees.
fn check_seen<S: Clone>(
    mut state: S,
    draw: &dyn Fn(&mut S, usize, &mut Display) -> Outcome,
    seen: &dyn Fn(&S, Display) -> Display,
) {
    let finish = |mut state: S, frame, mut display: Display| {
        draw(&mut state, frame, &mut display).unwrap();
        let calls = display.calls();
        display.end_frame();
        (state, display, calls)
    };
    let mut display = Display::new(SCREEN.size);
    display.allow_overdraw();
    for frame in 0..FRAMES {
        let (after, drawn, calls) = finish(state.clone(), frame, display.clone());
        assert!(calls > 0, "frame {frame} sends nothing");
        let (later, redrawn, _) = finish(after.clone(), frame + 1, drawn.clone());
        let expected = [seen(&after, drawn.clone()), seen(&later, redrawn)];
        let cases = |call| [(0, 0), (2, 1), (usize::MAX, 1)].map(|case| (call, case));
        for (call, (pixels, ahead)) in (0..calls).flat_map(cases) {
            let (mut state, mut display) = (state.clone(), display.clone());
            display.fail_at(call, pixels);
            assert_eq!(draw(&mut state, frame, &mut display), Err(DrawError::Display(BusError)));
            assert_eq!(display.calls(), call + 1, "nothing is sent after a failure");
            display.end_frame();
            let (state, display, _) = finish(state, frame + ahead, display);
            seen(&state, display).assert_same(&expected[ahead], SCREEN);
        }
        (state, display) = (after, drawn);
    }
}

fn check<S: Clone>(state: S, draw: &dyn Fn(&mut S, usize, &mut Display) -> Outcome) {
    check_seen(state, draw, &|_, display| display);
}

/// A strip chart, and how many samples it has had.
#[derive(Clone)]
struct Fed(Strip, u32);

impl Fed {
    fn new(settings: fn(Builder) -> Builder) -> Self {
        Self(settings(Strip::builder(SCREEN).font(&PixelFont::TINY)).build(), 0)
    }

    fn at(&mut self, frame: usize) -> &mut Strip {
        while self.1 < 50 + 2 * frame as u32 {
            let sample = if self.1 == 53 { 70 } else { (self.1 * 7 % 23) as i16 };
            self.0.push_at(self.1 * 100, [sample, (self.1 % 9) as i16]);
            self.1 += 1;
        }
        &mut self.0
    }
}

#[test]
fn a_strip_chart() {
    static LIMITS: [Threshold<i16>; 2] = [Threshold::line(15), Threshold::band(3, 6)];
    for strip in [
        Fed::new(|strip| strip),
        Fed::new(|strip| strip.sweep()),
        Fed::new(|strip| strip.time_window(4_000).title("T").legend()),
        Fed::new(|strip| {
            let thick = Trace::new().width(3).marker(Marker::Circle, 5);
            strip.thresholds(&LIMITS).traces([Trace::new().dash(Dash::Dashed).filled(), thick])
        }),
    ] {
        check(strip, &|strip, frame, display| strip.at(frame).update(display));
    }
}

fn chart(frame: usize) -> Placed<'static, impl Shape, Rgb565> {
    let marks = overlay((bars([(1, 3)]), line([3, 1, 4, [1, 2, 30, 1][frame]])));
    marks.axes().at(SCREEN).font(&PixelFont::TINY)
}

#[test]
fn a_chart_drawn_directly() {
    check((), &|(), frame, display| chart(frame).draw(display));
}

#[test]
fn bands() {
    check((), &|(), frame, display| {
        Bands::new(&mut [Rgb565::BLACK; 300]).draw(&chart(frame), display)
    });
    check(Tracker::<54>::new(), &|tracker, frame, display| {
        let (mut buffer, mut notes) = ([Rgb565::BLACK; 300], [0; 2_000]);
        Bands::new(&mut buffer).notes(&mut notes).update(&chart(frame), tracker, display)
    });
}

/// Opening an area counts as a call.
struct Sink<'d>(&'d mut Display, Rectangle);

impl BandSink<Rgb565> for Sink<'_> {
    type Error = BusError;

    async fn open(&mut self, area: Rectangle) -> Result<(), BusError> {
        self.1 = area;
        self.0.draw_iter([])
    }

    async fn send(&mut self, pixels: &[Rgb565]) -> Result<(), BusError> {
        self.0.fill_contiguous(&self.1, pixels.iter().copied())
    }
}

#[test]
fn an_async_flush() {
    check(Tracker::<54>::new(), &|tracker, frame, display| {
        let (chart, mut sink) = (chart(frame), Sink(display, Rectangle::zero()));
        let buffers = [&mut [Rgb565::BLACK; 300][..], &mut [Rgb565::BLACK; 300]];
        let mut bands = BandFrame::new(&chart).tracked(tracker);
        match pin!(bands.flush(buffers, &mut sink)).poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(outcome) => outcome,
            Poll::Pending => panic!("the sink never waits"),
        }
    });
}

#[test]
fn drawing_over_and_around_other_content() {
    fn scenery(patch: &mut Patch<Rgb565>) {
        let area = patch.bounding_box();
        let shades = area.points().map(|at| Rgb565::new(at.x as u8 % 32, at.y as u8, 20));
        let Ok(()) = patch.fill_contiguous(&area, shades);
    }
    check((), &|(), frame, display| {
        let chart = chart(frame).without_background();
        BandFrame::new(&chart).draw_over(&mut scenery, &mut [Rgb565::BLACK; 300], display)
    });
    check(Fed::new(|strip| strip.sweep()), &|strip, frame, display| {
        let (mut backdrop, mut buffer) = (scenery, [Rgb565::BLACK; 100]);
        strip.at(frame).update(&mut SeeThrough::new(
            display,
            &Theme::DARK,
            &mut backdrop,
            &mut buffer,
        ))
    });
    check((), &|(), frame, display| {
        let mut around = Around::new(display, Rectangle::new(Point::new(20, 9), Size::new(30, 7)));
        Bands::new(&mut [Rgb565::BLACK; 300]).draw(&chart(frame), &mut around)
    });
}

/// The scrolling part of a panel's controller.
#[derive(Clone, Default)]
struct Controller {
    fixed: (i32, i32),
    offset: i32,
}

impl Controller {
    fn obey(&mut self, command: ScrollCommand) {
        match command {
            ScrollCommand::Area { fixed_start, fixed_end } => {
                self.fixed = (fixed_start.into(), fixed_end.into());
            }
            ScrollCommand::Offset(line) => self.offset = line.into(),
        }
    }

    fn show(&self, memory: &Display) -> Display {
        let (start, end) = (self.fixed.0, SCREEN.size.width as i32 - self.fixed.1);
        assert!(0 < start && (start..end).contains(&self.offset), "it scrolls");
        let turned = |x| start + (x + self.offset - 2 * start) % (end - start);
        let line = |x| if (start..end).contains(&x) { turned(x) } else { x };
        let colors = SCREEN.points().map(|at| memory.pixel(Point::new(line(at.x), at.y)).unwrap());
        let mut glass = Display::new(SCREEN.size);
        glass.fill_contiguous(&SCREEN, colors).unwrap();
        glass
    }
}

#[test]
fn hardware_scrolling() {
    // A command that fails may have arrived or not.
    for arrives in [false, true] {
        let scroll = HardwareScroll::new(ScrollAxis::LeftToRight);
        check_seen(
            (Fed::new(|strip| strip), scroll, Controller::default()),
            &|(strip, scroll, controller), frame, display| {
                scroll.update(strip.at(frame), display, |display, command| {
                    let outcome = display.draw_iter([]);
                    if outcome.is_ok() || arrives {
                        controller.obey(command);
                    }
                    outcome
                })
            },
            &|(.., controller), memory| controller.show(&memory),
        );
    }
}
