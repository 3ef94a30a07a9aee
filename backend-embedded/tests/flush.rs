//! Bands sent from an async task.

mod common;

use std::{
    cell::Cell,
    future::poll_fn,
    pin::pin,
    task::{Context, Poll, Waker},
};

use common::picture::Picture;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet::{DrawError, Error, prelude::*};
use plotlet_embedded::{BandFrame, BandSink, Bands, StripFrame, Tracker};

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(120, 90));
/// Nine bands fill the screen.
const BAND: usize = 120 * 10;

/// Polls a future at most `polls` times, and then drops it.
fn run<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
    (0..polls).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(outcome) => Some(outcome),
        Poll::Pending => None,
    })
}

async fn wait(mut polls: usize) {
    poll_fn(|context| {
        context.waker().wake_by_ref();
        let Some(left) = polls.checked_sub(1) else { return Poll::Ready(()) };
        polls = left;
        Poll::Pending
    })
    .await;
}

/// Like DMA, it reads the buffer late.
struct Bus<'a> {
    screen: Picture<Rgb565>,
    area: Rectangle,
    delay: usize,
    bands_before_failure: usize,
    /// Counts the reads of the chart's data, which tell that drawing goes on.
    reads: &'a Cell<usize>,
    overlapped: Vec<bool>,
}

impl<'a> Bus<'a> {
    fn new(delay: usize, reads: &'a Cell<usize>) -> Self {
        let (screen, area) = (Picture::new(SCREEN.size, Rgb565::MAGENTA), Rectangle::zero());
        Self {
            screen,
            area,
            delay,
            bands_before_failure: usize::MAX,
            reads,
            overlapped: Vec::new(),
        }
    }
}

impl BandSink<Rgb565> for Bus<'_> {
    type Error = ();

    async fn open(&mut self, area: Rectangle) -> Result<(), ()> {
        wait(self.delay).await;
        self.area = area;
        Ok(())
    }

    async fn send(&mut self, pixels: &[Rgb565]) -> Result<(), ()> {
        let before = self.reads.get();
        wait(self.delay).await;
        self.bands_before_failure = self.bands_before_failure.checked_sub(1).ok_or(())?;
        self.overlapped.push(self.reads.get() > before);
        assert_eq!(pixels.len(), self.area.points().count());
        self.screen.fill_contiguous(&self.area, pixels.iter().copied()).map_err(drop)
    }
}

async fn flush(
    values: [i32; 4],
    tracker: &mut Tracker<48>,
    bus: &mut Bus<'_>,
) -> Result<(), DrawError<()>> {
    let chart = line(values).y_range(0..=9).axes().at(SCREEN);
    let buffers = [&mut [Rgb565::BLACK; BAND][..], &mut [Rgb565::BLACK; 77]];
    BandFrame::new(&chart).tracked(tracker).flush(buffers, bus).await
}

#[test]
fn each_band_is_drawn_while_the_one_before_is_sent() {
    let reads = Cell::new(0);
    let values = [0, 9, 4].into_iter().inspect(|_| reads.set(reads.get() + 1));
    let (chart, mut bus) = (line(values).at(SCREEN), Bus::new(2, &reads));
    let buffers = [&mut [Rgb565::BLACK; BAND][..], &mut [Rgb565::BLACK; BAND]];
    run(1000, BandFrame::new(&chart).flush(buffers, &mut bus)).unwrap().unwrap();
    assert_eq!(bus.overlapped, [true, true, true, true, true, true, true, true, false]);
    assert!(bus.screen.writes.iter().all(|&count| count == 1));
}

#[test]
fn the_pixels_and_the_writes_are_those_of_the_blocking_path() {
    for delay in [0, 1, 3] {
        let (reads, mut expected) = (Cell::new(0), Picture::new(SCREEN.size, Rgb565::MAGENTA));
        let mut bus = Bus::new(delay, &reads);
        let (mut tracker, mut blocking) = (Tracker::new(), Tracker::<48>::new());
        for values in [[3, 1, 4, 1], [3, 1, 4, 8], [3, 1, 4, 8]] {
            run(9999, flush(values, &mut tracker, &mut bus)).unwrap().unwrap();
            let chart = line(values).y_range(0..=9).axes().at(SCREEN);
            Bands::new(&mut [Rgb565::BLACK; BAND])
                .update(&chart, &mut blocking, &mut expected)
                .unwrap();
            assert!(bus.screen.pixels == expected.pixels && bus.screen.writes == expected.writes);
        }
        assert_eq!(tracker.changed().count(), 0);
    }
}

#[test]
fn after_cancelling_or_failing_at_any_band_the_next_frame_is_whole() {
    let reads = Cell::new(0);
    for is_cancelled in [true, false] {
        for stop in 1.. {
            let (mut tracker, mut bus) = (Tracker::new(), Bus::new(1, &reads));
            run(9999, flush([3, 1, 4, 1], &mut tracker, &mut bus)).unwrap().unwrap();
            let (polls, bands) = if is_cancelled { (stop, usize::MAX) } else { (9999, stop - 1) };
            bus.bands_before_failure = bands;
            match run(polls, flush([3, 1, 4, 8], &mut tracker, &mut bus)) {
                Some(Ok(())) if stop > 2 => break,
                Some(Ok(())) => panic!("the frame has too few bands to test"),
                Some(Err(error)) => assert!(matches!(error, DrawError::Display(()))),
                None => assert!(is_cancelled),
            }
            let mut bus = Bus::new(0, &reads);
            run(1, flush([3, 1, 4, 8], &mut tracker, &mut bus)).unwrap().unwrap();
            assert!(bus.screen.writes.iter().all(|&count| count == 1), "stopped at {stop}");
        }
    }
}

#[test]
fn an_empty_buffer_is_an_error_before_anything_is_sent() {
    let (reads, chart) = (Cell::new(0), line([1, 2]).at(SCREEN));
    let mut bus = Bus::new(0, &reads);
    for split in [0, 8] {
        let mut buffer = [Rgb565::BLACK; 8];
        let outcome =
            run(1, BandFrame::new(&chart).flush(buffer.split_at_mut(split).into(), &mut bus));
        assert!(matches!(outcome, Some(Err(DrawError::Chart(Error::BufferEmpty)))));
    }
    assert!(bus.overlapped.is_empty());
}

/// Partly off the screen, with a range that follows the samples.
fn strip() -> StripChart<'static, i16, 100, 2> {
    let area = Rectangle::new(Point::new(-4, 6), Size::new(130, 80));
    StripChart::builder(area).legend().traces([Trace::new().filled(), Trace::new()]).build()
}

async fn flush_strip(
    strip: &mut StripChart<'_, i16, 100, 2>,
    bus: &mut Bus<'_>,
) -> Result<(), DrawError<()>> {
    let buffers = [&mut [Rgb565::BLACK; BAND][..], &mut [Rgb565::BLACK; 77]];
    StripFrame::new(strip).within(SCREEN).flush(buffers, bus).await
}

#[test]
fn a_strips_pixels_and_writes_are_those_of_the_blocking_path() {
    for delay in [0, 2] {
        let (reads, mut expected) = (Cell::new(0), Picture::new(SCREEN.size, Rgb565::MAGENTA));
        let (mut strip, mut blocking, mut bus) = (strip(), strip(), Bus::new(delay, &reads));
        for index in 0..150 {
            let samples = [index * 37 % 101 + index, -index / 3];
            strip.push(samples);
            blocking.push(samples);
            run(99_999, flush_strip(&mut strip, &mut bus)).unwrap().unwrap();
            blocking.update(&mut expected).unwrap();
            assert!(bus.screen.pixels == expected.pixels && bus.screen.writes == expected.writes);
        }
    }
}

#[test]
fn after_cancelling_or_failing_at_any_band_a_strip_is_repaired() {
    let reads = Cell::new(0);
    for is_cancelled in [true, false] {
        for stop in 1.. {
            let (mut strip, mut bus) = (strip(), Bus::new(1, &reads));
            (0..100).for_each(|index| strip.push([index % 20, -index % 9]));
            run(9999, flush_strip(&mut strip, &mut bus)).unwrap().unwrap();
            strip.push([3, -3]);
            let (polls, bands) = if is_cancelled { (stop, usize::MAX) } else { (9999, stop - 1) };
            bus.bands_before_failure = bands;
            match run(polls, flush_strip(&mut strip, &mut bus)) {
                Some(Ok(())) if stop > 2 => break,
                Some(Ok(())) => panic!("the frame has too few bands to test"),
                outcome => assert_eq!(outcome.is_none(), is_cancelled),
            }
            bus.bands_before_failure = usize::MAX;
            run(9999, flush_strip(&mut strip, &mut bus)).unwrap().unwrap();
            let mut expected = Picture::new(SCREEN.size, Rgb565::MAGENTA);
            strip.redraw(&mut expected).unwrap();
            bus.screen.assert_same(&expected);
        }
    }
}

#[test]
fn a_strip_needs_no_screen_if_it_is_all_on_it() {
    let (reads, mut strip) = (Cell::new(0), StripChart::<i16, 100>::builder(SCREEN).build());
    let mut bus = Bus::new(0, &reads);
    let [front, back] = &mut [[Rgb565::BLACK; 300]; 2];
    let outcome = run(1, StripFrame::new(&mut strip).flush([&mut [], back], &mut bus));
    assert!(matches!(outcome, Some(Err(DrawError::Chart(Error::BufferEmpty)))));
    run(1, StripFrame::new(&mut strip).flush([front, back], &mut bus)).unwrap().unwrap();
    assert!(bus.screen.writes.iter().all(|&count| count == 1));
}
