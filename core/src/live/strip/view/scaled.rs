//! A Y axis with the user's scale or ticks.
//!
//! A [`Mapping`] is too large to keep in every chart. It is made for a new layout and for a label,
//! and the plot is drawn from the [`Rows`] that it leaves, as on any other chart.

use super::{
    rows::{Rows, nearest_row},
    settings::{Settings, YStyle},
    y_axis::{Inputs, LabelRoom, TickRoom, YAxis},
};
use crate::{
    Error,
    canvas::Rect,
    live::strip::history::Slot,
    scale::{Datum, Extent, Format, Mapping, Sample, Scale, Tick, Transform, Value},
    ticks::Label,
    value::{Decimal, Domain, Number},
};

/// The one way to this module's code, which only the builders that need it set.
pub(crate) trait Scaler<T: Sample>: Sync {
    /// Whether the scale has a place for a sample.
    fn admits(&self, style: &mut YStyle, sample: T) -> bool;

    /// Whether `inner` takes less than half the room of `outer`.
    fn is_much_narrower(&self, settings: &Settings, inner: Slot<T>, outer: Slot<T>) -> bool;

    /// Tells of a bad setting.
    fn check(&self, settings: &Settings, inputs: &Inputs<T>) -> Result<(), Error>;

    /// Sets the axis's ends, and its ticks if it is to have any. Returns the rows of samples.
    fn fit(
        &self,
        y: &mut YAxis,
        settings: &Settings,
        inputs: &Inputs<T>,
        plot: &Rect,
        has_ticks: bool,
    ) -> Option<Rows<T>>;

    /// The label of the tick in a row.
    fn label(
        &self,
        y: &YAxis,
        settings: &Settings,
        inputs: &Inputs<T>,
        plot: &Rect,
        row: i16,
    ) -> Label;
}

pub(crate) struct Scaled;

impl<T: Sample> Scaler<T> for Scaled {
    fn admits(&self, style: &mut YStyle, sample: T) -> bool {
        sample > T::ZERO || style.has_zero()
    }

    fn is_much_narrower(&self, settings: &Settings, inner: Slot<T>, outer: Slot<T>) -> bool {
        let [from, to] = [outer.min, outer.max].map(|end| reading(settings, end));
        settings.y.scale().range(from, to).tight().onto(0.0, 1.0, 1).is_ok_and(|mapping| {
            let [from, to] =
                [inner.min, inner.max].map(|end| mapping.place(reading(settings, end)));
            (to - from).abs() < 0.5
        })
    }

    fn check(&self, settings: &Settings, inputs: &Inputs<T>) -> Result<(), Error> {
        if inputs.range.is_some_and(|(start, end)| start <= T::ZERO || end <= T::ZERO)
            && !{ settings.y }.has_zero()
        {
            return Err(Error::LogRangeIncludesZero);
        }
        ScaledAxis::new(settings, *inputs, &Rect::new(0, 0, 1, 100))?
            .visit_ticks(false, &mut |_, _| {})
    }

    fn fit(
        &self,
        y: &mut YAxis,
        settings: &Settings,
        inputs: &Inputs<T>,
        plot: &Rect,
        has_ticks: bool,
    ) -> Option<Rows<T>> {
        let axis = ScaledAxis::new(settings, *inputs, plot).ok()?;
        if has_ticks {
            let _ = axis.visit_ticks(false, &mut |row, _| _ = y.rows.push(row));
        }
        if y.rows.first() > y.rows.last() {
            y.rows.reverse();
        }
        // The axis line stands in for a grid line at the very bottom.
        let has_line = |&&row: &&i16| settings.grid && i32::from(row) < plot.bottom - 1;
        y.grid_lines = y.rows.iter().filter(has_line).count() as u8;
        // Labels can change with the ends while every value keeps its row.
        let whole = axis.mapping.moved_to(0.0, 1.0);
        if let [Some(start), Some(end)] = [0.0, 1.0].map(|end| whole.invert(end).to_decimal()) {
            y.domain = Domain::between(start, end, start > end, Some(i64::MAX));
        }
        Some(axis.rows)
    }

    fn label(
        &self,
        y: &YAxis,
        settings: &Settings,
        inputs: &Inputs<T>,
        plot: &Rect,
        row: i16,
    ) -> Label {
        let mut label = Label::default();
        // `check` has reported any error.
        if let Ok(axis) = ScaledAxis::new(settings, *inputs, plot) {
            let _ = axis.visit_ticks(y.labels == LabelRoom::Compact, &mut |tick_row, tick| {
                if tick_row == row {
                    label = Label::of(&tick.label());
                }
            });
        }
        label
    }
}

impl<'a> YStyle<'a> {
    pub(crate) const PLAIN: Self =
        Self { scale: None, ticks: None, format: &Format::auto(), has_zero: None };

    fn scale(&self) -> Scale<'a> {
        self.scale.copied().unwrap_or_default()
    }

    fn has_zero(&mut self) -> bool {
        let scale = self.scale();
        *self.has_zero.get_or_insert_with(|| {
            !scale.range(1, 2).onto(0.0, 1.0, 1).is_ok_and(|mapping| mapping.place(0).is_nan())
        })
    }
}

/// The number that a sample reads as.
fn reading<T: Sample>(settings: &Settings, sample: T) -> Value<'static> {
    match settings.sample_exponent() {
        0 => sample.value(),
        _ if size_of::<T>() <= 2 => {
            f32::from_decimal(settings.reads_as(sample.to_decimal())).value()
        }
        _ => f64::from_decimal(settings.reads_as(sample.to_decimal())).value(),
    }
}

/// The sample that reads most nearly as a value.
fn sample_near<T: Sample>(settings: &Settings, value: Decimal) -> T {
    T::from_decimal(value.shifted(-settings.sample_exponent()))
}

/// The rows of a mapping that runs up from `last_row`.
fn rows_of<T: Sample>(
    settings: &Settings,
    mapping: &Mapping,
    last_row: i32,
    length: i32,
) -> Rows<T> {
    if length == 0 {
        return Rows::linear(Decimal::ZERO, Decimal::of(1, 0), last_row, 0);
    }
    let (positions, bends) = ([last_row as f32, (last_row - length) as f32], mapping.transform());
    let ends = positions.map(|position| mapping.invert(position));
    // A straight axis whose ends are samples needs no more arithmetic than a plain chart's.
    let sample_at = |index: usize| {
        let sample: T = sample_near(settings, ends[index].to_decimal()?);
        let error = mapping.place(reading(settings, sample)) - positions[index];
        (error.abs() < 0.05).then(|| sample.to_decimal())
    };
    if bends.is_none()
        && let (Some(start), Some(end)) = (sample_at(0), sample_at(1))
    {
        return Rows::linear(start, end, last_row, length);
    }
    let unit = f64::from_decimal(Decimal::of(1, -settings.sample_exponent()));
    let ends = ends.map(|end| end.to_f64().unwrap_or(f64::NAN));
    Rows::curved(bends.unwrap_or((&Transform::IDENTITY, 0.0)), ends, unit, last_row, length)
}

struct ScaledAxis<'s, T: Sample> {
    settings: &'s Settings<'s>,
    /// Onto the plot's rows.
    mapping: Mapping<'s>,
    rows: Rows<T>,
    /// The least distance between ticks.
    least: i32,
}

impl<'s, T: Sample> ScaledAxis<'s, T> {
    fn new(
        settings: &'s Settings<'s>,
        Inputs { range, held }: Inputs<T>,
        plot: &Rect,
    ) -> Result<Self, Error> {
        let mut extent = Extent::new();
        extent.set_scale(settings.y.scale());
        extent.suggest_scale(Scale::auto().rounded());
        if let Some((start, end)) = range {
            extent.set_scale(Scale::auto().range(reading(settings, start), reading(settings, end)));
        } else if held.has_samples() {
            extent.include(reading(settings, held.min));
            extent.include(reading(settings, held.max));
        }
        let spacing = TickRoom::new(plot, settings.font.metrics().height.max(1));
        let intervals =
            ((spacing.length as u32 + spacing.preferred / 2) / spacing.preferred.max(1)).max(2);
        let bottom = plot.bottom - 1;
        let mapping = extent.onto(bottom as f32, (bottom - spacing.length) as f32, intervals)?;
        let rows = rows_of(settings, &mapping, bottom, spacing.length);
        Ok(Self { settings, mapping, rows, least: spacing.least })
    }

    /// Calls `visit` with each major tick that has room, and its row.
    fn visit_ticks(
        &self,
        is_compact: bool,
        visit: &mut dyn FnMut(i16, &Tick),
    ) -> Result<(), Error> {
        let mut format = *self.settings.y.format;
        format.compact = is_compact;
        let ticks = self.settings.y.ticks.copied().unwrap_or_default().minor(0);
        let mut last = f32::INFINITY;
        self.mapping.ticks(&ticks, &format, &mut |tick| {
            if (tick.position() - last).abs() >= self.least as f32 {
                last = tick.position();
                visit(self.row_of(tick) as i16, tick);
            }
        })
    }

    /// A tick half way between two rows takes the one that a sample of its value does.
    fn row_of(&self, tick: &Tick) -> i32 {
        let own =
            tick.value().to_decimal().map(|value| self.rows.row(sample_near(self.settings, value)));
        own.filter(|&row| (row as f32 - tick.position()).abs() < 0.6)
            .unwrap_or_else(|| nearest_row(tick.position()))
    }
}
