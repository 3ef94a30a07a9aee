use core::{cmp::Ordering, marker::PhantomData};

use super::slots::{Slots, outline, suggest_padding};
use crate::{
    Error,
    canvas::{Canvas, Needs, Rect},
    scale::{Datum, Extent, Scale},
    shape::{
        Frame, Inspector, Mark, Series, Shape, Symbol, debug_without_data, series::series_builders,
    },
    style::Color,
    value::float::is_nan,
};

/// A candle for each row of a position and `[open, high, low, close]`. A row with a gap is left out.
/// On a patterned theme, rising candles are hollow and falling ones solid.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = candlestick([("Mon", [4, 7, 3, 6]), ("Tue", [6, 6, 1, 2])]).axes();
/// ```
pub const fn candlestick<'a, I, X: Datum, T: Datum>(rows: I) -> Candlestick<'a, I, X, T>
where
    I: IntoIterator<Item = (X, [T; 4])> + Clone,
{
    Candlestick { rows, series: Series::new("", Symbol::Area), falling: None, row: PhantomData }
}

/// Made by [`candlestick()`].
#[derive(Clone)]
#[must_use]
pub struct Candlestick<'a, I, X, T> {
    rows: I,
    series: Series<'a>,
    falling: Option<Color>,
    row: PhantomData<(X, T)>,
}

struct Candle<X, T> {
    row: usize,
    close: (X, T),
    body: Rect,
    wick: Rect,
    is_rising: bool,
}

impl<'a, I: IntoIterator<Item = (X, [T; 4])> + Clone, X: Datum, T: Datum> Candlestick<'a, I, X, T> {
    series_builders!(name);

    /// The colours of candles that rise and that fall, instead of the theme's.
    pub const fn colors(mut self, rising: Color, falling: Color) -> Self {
        (self.series.color, self.falling) = (Some(rising), Some(falling));
        self
    }

    fn placed(&self, frame: &Frame, mut visit: impl FnMut(Candle<X, T>)) {
        let slots = Slots::new::<X>(frame.x, &|visit| {
            self.rows.clone().into_iter().for_each(|(x, _)| visit(x.value()))
        });
        for (row, (x, values)) in self.rows.clone().into_iter().enumerate() {
            let places @ [open, high, low, close] = values.map(|value| frame.y.place(value));
            let lane = slots.lane(x.value(), (0, 1));
            let Some(mut lane) = lane.filter(|_| !places.iter().any(|&at| is_nan(at))) else {
                continue;
            };
            // An odd width has a middle column for the wick.
            if !lane.is_packed {
                lane.width = (lane.width - 1) | 1;
            }
            let body = lane.rect(frame, (open, close), false);
            (lane.start, lane.width) = (lane.start + lane.width / 2, 1);
            let wick = lane.rect(frame, (high, low), false);
            let is_rising = values[3].value().compare(values[0].value()) != Some(Ordering::Less);
            visit(Candle { row, close: (x, values[3]), body, wick, is_rising });
        }
    }
}

impl<I: IntoIterator<Item = (X, [T; 4])> + Clone, X: Datum, T: Datum> Shape
    for Candlestick<'_, I, X, T>
{
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        let mut count = 0;
        for (position, values) in self.rows.clone() {
            x.include(position);
            values.into_iter().for_each(|value| y.include(value));
            count += 1;
        }
        suggest_padding::<X>(x, || count);
        y.suggest_scale(Scale::auto().rounded());
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (rising, falling) =
            (frame.style(0, &self.series).color, self.falling.unwrap_or(frame.theme.alert()));
        frame.clipped(canvas, 0, |canvas| {
            self.placed(frame, |Candle { row, body, wick, is_rising, .. }| {
                let fill =
                    frame.tint(if is_rising { rising } else { falling }, 0, Some(row)).into();
                canvas.fill_rect(Rect { bottom: body.top.min(wick.bottom), ..wick }, fill);
                canvas.fill_rect(Rect { top: body.bottom.max(wick.top), ..wick }, fill);
                if is_rising && frame.theme.is_patterned() && !body.is_empty() {
                    canvas.fill_rect(body.grown(-1), frame.theme.background().into());
                    outline(canvas, body, fill);
                } else {
                    canvas.fill_rect(body, fill);
                }
            });
        });
        Ok(())
    }

    fn needs(&self) -> Needs {
        Needs::BASIC
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        visit(&self.series);
    }

    fn inspect(
        &self,
        frame: &Frame,
        _: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        self.placed(frame, |Candle { row, close: (x, y), body, wick, .. }| {
            let mark = Mark::new(frame, 0, row, x, y).named(self.series.name);
            if frame.shows(mark.position) {
                inspector.mark(frame, &mark.covering(body.union(wick)));
            }
        });
        Ok(())
    }
}

debug_without_data!(Candlestick<'a, I, X, T>: series, falling);
