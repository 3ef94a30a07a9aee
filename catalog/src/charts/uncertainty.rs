//! Values with a low and a high bound.

use plotlet::{prelude::*, shape::prelude::*};

use super::{
    shared::{X, is_called},
    traces::{Freedom, GAPS, Gaps, Key, ORDER, note_unknown, parts, position},
    whiskers::{Spans, faint},
    window::{Fitted, Window},
};
use crate::{Along, Axes, ChartType, Dimension, Drawing, Error, Input, Sample, table::Numbers};

const DIMENSIONS: &[Dimension] = &[
    X,
    Dimension::optional("y", Dimension::NUMBER, "The value; without it, the middle of the bounds"),
    Dimension::optional(
        "error",
        Dimension::NUMBER,
        "How far the bounds are from the value, instead of `low` and `high`",
    ),
    Dimension::optional("low", Dimension::NUMBER, "The lower bound")
        .preferring(|column, _| is_called(column, &["low", "min"])),
    Dimension::optional("high", Dimension::NUMBER, "The upper bound")
        .preferring(|column, _| is_called(column, &["high", "max", "upper"])),
];
const COLUMNS: &[(&str, &str)] = &[("x", "date"), ("low", "low"), ("high", "high")];

/// `error-bar`
pub static ERROR_BAR: ChartType =
    ChartType::new("error-bar", "Error bars", |input| prepare(input, false))
        .described("Values, each with a bar for its range or its uncertainty")
        .with_dimensions(DIMENSIONS)
        .with_options(&[&[ORDER], Axes::OPTIONS])
        .with_sample(
            Sample::of("weather")
                .columns(COLUMNS)
                .filters(&["date<2015-01-22"])
                .options(&[("title", "Seattle's daily range"), ("y-label", "°C")]),
        );

/// `error-band`
pub static ERROR_BAND: ChartType =
    ChartType::new("error-band", "Error band", |input| prepare(input, true))
        .described("A line inside a band for its range or its uncertainty")
        .with_dimensions(DIMENSIONS)
        .with_options(&[&[ORDER, GAPS], Axes::OPTIONS])
        .with_sample(
            Sample::of("weather")
                .columns(COLUMNS)
                .filters(&["date<2015-05"])
                .options(&[("title", "Seattle's daily range"), ("y-label", "°C")]),
        );

/// The rows of one run, in order, with a row of NaN at each break.
#[derive(Default)]
struct Run {
    name: String,
    xs: Vec<f64>,
    positions: Vec<Value<'static>>,
    /// The values, and their lower and upper bounds.
    columns: [Vec<f64>; 3],
    /// The rows where it goes back over itself.
    turns: Vec<usize>,
}

impl Run {
    /// A band for each stretch between turns, since one outline would have holes where it overlaps.
    fn bands(&self, color: Color) -> impl Shape {
        let [_, low, high] = &self.columns;
        overlay((0..=self.turns.len()).map(move |leg| {
            let start = leg.checked_sub(1).map_or(0, |before| self.turns[before]);
            let rows = start..self.turns.get(leg).map_or(self.xs.len(), |turn| turn + 1);
            band(&self.positions[rows.clone()], &low[rows.clone()], &high[rows]).color(color)
        }))
    }

    fn push(&mut self, x: f64, has_categories: bool, values: [f64; 3]) {
        self.xs.push(x);
        self.positions.push(position(x, has_categories));
        self.columns.iter_mut().zip(values).for_each(|(column, value)| column.push(value));
    }
}

/// Each row's value, and its lower and upper bounds.
fn bounds(input: &Input, key: &Key) -> Result<[Numbers; 3], Error> {
    let [y, error, low, high] = ["y", "error", "low", "high"]
        .map(|name| input.optional(name).map(|column| column.values()));
    let combine = |a: &Numbers, b: &Numbers, by: fn(f64, f64) -> f64| {
        Numbers::from(Vec::from_iter(a.iter().zip(b.iter()).map(|(&a, &b)| by(a, b))))
    };
    match (y, error, low, high) {
        (Some(y), Some(error), None, None) => {
            key.note_rows(
                input,
                &|row| error[row] < 0.0,
                "the error is below zero, and is drawn by its size",
            );
            let low = combine(&y, &error, |y, error| y - error.abs());
            Ok([y.clone(), low, combine(&y, &error, |y, error| y + error.abs())])
        }
        (y, None, Some(low), Some(high)) => {
            key.note_rows(
                input,
                &|row| low[row] > high[row],
                "`low` is above `high`, and they are swapped",
            );
            let lower = combine(&low, &high, |low, high| if low > high { high } else { low });
            let upper = combine(&low, &high, |low, high| if low > high { low } else { high });
            let y = y.unwrap_or_else(|| {
                input.note(
                    "each value is the middle of its bounds; `--y COLUMN` gives measured ones",
                );
                combine(&low, &high, f64::midpoint)
            });
            let is_outside = |row: usize| y[row] < lower[row] || y[row] > upper[row];
            key.note_rows(input, &is_outside, "the value lies outside its bounds");
            Ok([y, lower, upper])
        }
        _ => Err(Error::Setting("give either `low` and `high`, or `y` and `error`".into())),
    }
}

fn runs(input: &Input, key: &Key) -> Result<Vec<Run>, Error> {
    let columns = bounds(input, key)?;
    let (mut runs, mut gaps) = (Vec::<Run>::new(), Gaps::new(input, key, Freedom::Paths));
    let (joins, mut repeats) = (input.text(GAPS.name) == "join", 0);
    for mut part in parts(input, key, (None, &[]), Freedom::Paths)? {
        part.sort(key);
        if !part.continues {
            runs.push(Run { name: part.name.clone(), ..Run::default() });
        }
        let (Some(run), xs) = (runs.last_mut(), &part.xs) else { continue };
        let (outages, mut goes_back) = (gaps.outages(xs), xs.get(1) < xs.first());
        for (index, &x) in xs.iter().enumerate() {
            let values = columns.each_ref().map(|column| column[part.row(index)]);
            let starts_run = index == 0 && part.continues;
            if starts_run || outages.binary_search(&index).is_ok() {
                run.push(x, key.has_categories(), [f64::NAN; 3]);
                run.turns.extend(starts_run.then(|| run.xs.len() - 1));
            }
            if !joins || values.iter().all(|value| value.is_finite()) {
                run.push(x, key.has_categories(), values);
            }
            let step = xs.get(index + 1).map_or(0.0, |next| next - x);
            if step != 0.0 && (step < 0.0) != goes_back {
                goes_back = !goes_back;
                run.turns.extend(run.xs.len().checked_sub(1));
            }
            repeats += usize::from(index > 0 && x == xs[index - 1]);
        }
    }
    if repeats > 0 {
        let name = key.column.name();
        input.note(format!("{repeats} rows repeat a value of `{name}`, and all are drawn"));
    }
    let given = ["y", "error", "low", "high"].map(|name| input.columns(name)).concat();
    gaps.has_blanks = true;
    note_unknown(input, &given, gaps.fate());
    gaps.note();
    let is_log = input.text("y-scale") == "log";
    let is_too_low = |row: usize| is_log && columns[1][row] <= 0.0;
    key.note_rows(
        input,
        &is_too_low,
        "the lower bound is at or below zero, past the end of a log scale",
    );
    Ok(runs)
}

fn prepare(input: &Input, is_band: bool) -> Result<Drawing, Error> {
    let key = Key::new(input, false);
    let runs = runs(input, &key)?;
    let window = Window::of(input, &key.along, false)?.map(|mut window| {
        for (xs, ys) in runs.iter().flat_map(|run| run.columns.iter().map(|ys| (&run.xs, ys))) {
            let mut points = xs.iter().copied().zip(ys.iter().copied());
            match is_band {
                true => window.line(&mut points, Curve::Straight),
                false => points.for_each(|(x, y)| window.point(x, y)),
            }
        }
        window
    });
    let axes =
        Axes::new(input, key.along, input.optional("y").map_or(Along::numbers(""), Along::column))?;
    Ok(Drawing::new(move |show| {
        let shapes = runs.iter().enumerate().map(|(index, run)| {
            let (xs, [y, low, high]) = (&run.positions, &run.columns);
            // With a colour of its own the band takes no turn, so the line has the same hue.
            let wash = run.bands(Theme::LIGHT.series(index).color);
            let bars = error_bars((xs, y), Uncertainty::Between(low, high)).name(&run.name);
            overlay((
                is_band.then(|| overlay((wash, line((xs, y)).name(&run.name)))),
                (!is_band).then_some(Crowded(bars, run)),
            ))
        });
        axes.show(&Fitted(overlay(shapes).round_y(), window), show);
    }))
}

/// Error bars that become spans of pixels, each drawn once, where they outnumber the columns.
struct Crowded<'r, S>(S, &'r Run);

impl<S: Shape> Shape for Crowded<'_, S> {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        let Run { positions, columns: [ys, lows, highs], .. } = self.1;
        let shown = positions.iter().filter(|&&x| frame.x.spans(frame.x.place(x))).count();
        if shown <= 2 * frame.plot.width().max(0) as usize {
            return self.0.draw(frame, canvas);
        }
        let (mut bars, mut values) = (Spans::new(frame), Spans::new(frame));
        for (row, &x) in positions.iter().enumerate() {
            bars.add(
                frame,
                x,
                [lows[row], highs[row]].map(|end| if end.is_nan() { ys[row] } else { end }),
            );
            values.add(frame, x, [ys[row]; 2]);
        }
        let color = frame.tint(frame.theme.series(frame.series).color, 0, None);
        bars.fill(frame, canvas, faint(frame, color));
        values.fill(frame, canvas, color);
        Ok(())
    }

    forward_shape!(0: extent, measure, series, inspect);
}
