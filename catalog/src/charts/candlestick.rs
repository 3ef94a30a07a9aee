use plotlet::{prelude::*, shape::prelude::*};

use super::{
    shared::{X, is_called},
    traces::{Freedom, Key, ORDER, parts, position},
    window::{Fitted, Window},
};
use crate::{Along, Axes, ChartType, Dimension, Drawing, Error, Input, Sample};

/// `candlestick`
pub static CANDLESTICK: ChartType = ChartType::new("candlestick", "Candlestick chart", prepare)
    .described("The first, highest, lowest and last value of each period")
    .with_dimensions(&[
        X,
        Dimension::required("open", Dimension::NUMBER, "The first value")
            .preferring(|column, _| is_called(column, &["open", "first"])),
        Dimension::required("high", Dimension::NUMBER, "The highest")
            .preferring(|column, _| is_called(column, &["high", "max"])),
        Dimension::required("low", Dimension::NUMBER, "The lowest")
            .preferring(|column, _| is_called(column, &["low", "min"])),
        Dimension::required("close", Dimension::NUMBER, "The last")
            .preferring(|column, _| is_called(column, &["close", "last"])),
    ])
    .with_options(&[&[ORDER], Axes::OPTIONS])
    .with_sample(
        Sample::of("fortnights")
            .options(&[("title", "Seattle's daily high by fortnight, 2015"), ("y-label", "°C")]),
    );

/// A key, and the first, highest, lowest and last value there.
type Candle = (f64, [f64; 4]);

/// Makes `earlier` the candle of both periods.
fn merge((_, [_, high, low, close]): Candle, (_, earlier): &mut Candle) {
    *earlier = [earlier[0], earlier[1].max(high), earlier[2].min(low), close];
}

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let columns = ["open", "high", "low", "close"].map(|name| input.column(name));
    input.note_missing(&columns.each_ref());
    let (key, columns) = (Key::new(input, false), columns.map(|column| column.values()));
    let row = |row: usize| columns.each_ref().map(|values| values[row]);
    // The wick spans all four, whichever of them are the extremes.
    let ordered = |[open, high, low, close]: [f64; 4]| {
        [open, open.max(close).max(high).max(low), open.min(close).min(high).min(low), close]
    };
    let is_whole = |values: &[f64; 4]| values.iter().all(|value| value.is_finite());
    let is_odd = |at| is_whole(&row(at)) && ordered(row(at)) != row(at);
    key.note_rows(
        input,
        &is_odd,
        "`high` and `low` are not the extremes, so the wick spans all four values",
    );
    let is_log = input.text("y-scale") == "log";
    let is_too_low = |at| is_log && row(at).iter().any(|&value| value <= 0.0);
    key.note_rows(
        input,
        &is_too_low,
        "a log scale cannot show a value at or below zero, so there is no candle",
    );

    let (mut candles, mut merged) = (Vec::new(), 0);
    for mut part in parts(input, &key, (None, &[]), Freedom::Sorted)? {
        part.sort(&key);
        let rows = part.xs.iter().enumerate().map(|(index, &x)| (x, row(part.row(index))));
        candles.extend(
            rows.filter(|(_, values)| is_whole(values)).map(|(x, values)| (x, ordered(values))),
        );
        candles.dedup_by(|later: &mut Candle, earlier| {
            let is_same = later.0 == earlier.0 && !part.is_path;
            is_same.then(|| merge(*later, earlier)).inspect(|()| merged += 1).is_some()
        });
    }
    if merged > 0 {
        input.note(format!(
            "{merged} rows repeat a value of `{}`, so each key shows one candle from its first open to its last close; `--order rows` draws them all",
            key.column.name()
        ));
    }
    let window = Window::of(input, &key.along, false)?.map(|mut window| {
        candles
            .iter()
            .for_each(|&(x, values)| values.into_iter().for_each(|it| window.point(x, it)));
        window
    });
    let shape = Fitted(Candles { candles, has_categories: key.has_categories() }, window);
    let axes = Axes::new(input, key.along, Along::numbers(""))?;
    Ok(Drawing::new(move |show| axes.show(&shape, show)))
}

/// Candles, of which those in one column of pixels are drawn as one.
struct Candles {
    candles: Vec<Candle>,
    has_categories: bool,
}

impl Candles {
    fn shape<'c>(&'c self, candles: &'c [Candle]) -> impl Shape + 'c {
        candlestick(candles.iter().map(|&(x, values)| (position(x, self.has_categories), values)))
    }
}

impl Shape for Candles {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        for &(key, values) in &self.candles {
            x.include(position(key, self.has_categories));
            values.into_iter().for_each(|value| y.include(value));
        }
        // Only the number of candles bears on the scales that they ask for.
        candlestick((0..self.candles.len()).map(|_| (f64::NAN, [f64::NAN; 4]))).extent(x, y);
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        let sides = (frame.plot.left - frame.plot.width(), frame.plot.right + frame.plot.width());
        let column = |x: f64| {
            (frame.x.place(position(x, self.has_categories)) as i32).clamp(sides.0, sides.1)
        };
        let mut shown: Vec<Candle> = Vec::new();
        for &candle in &self.candles {
            match shown.last_mut() {
                Some(last) if last.0 != candle.0 && column(last.0) == column(candle.0) => {
                    merge(candle, last)
                }
                _ => shown.push(candle),
            }
        }
        self.shape(&shown).draw(frame, canvas)
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.shape(&[]).series(visit);
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), plotlet::Error> {
        self.shape(&self.candles).inspect(frame, canvas, inspector)
    }
}
