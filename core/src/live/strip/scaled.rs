//! A Y axis with the user's scale, ticks or format.
//!
//! A [`Mapping`] is too large to keep in every chart, so each update makes it anew on the stack.
//! The plot goes through the decorated painter, whose code does not depend on the display.

use super::{
    StripChart, decorated,
    history::Slot,
    layout::{Values, YAxis, y_spacing},
    panel::Panel,
    readout,
    settings::Settings,
    update::{Inputs, Replaced},
};
use crate::{
    Error,
    canvas::Rect,
    scale::{Datum, Extent, Format, Mapping, Sample, Scale, Tick, Ticks, Value},
    ticks::Label,
    value::{Decimal, Number},
};

/// A row beyond any plot that still fits 16 bits.
const FAR: f32 = 30_000.0;

/// What the user chose for the Y axis.
#[derive(Clone, Copy)]
pub(super) struct YStyle<'a> {
    pub(super) scale: Option<&'a Scale<'a>>,
    pub(super) ticks: Option<&'a Ticks<'a>>,
    pub(super) format: Option<&'a Format<'a>>,
    /// Whether the scale has a place for zero, once that has been asked.
    pub(super) has_zero: Option<bool>,
}

/// The text of a scaled axis.
pub(super) trait Labels {
    /// The label of the tick in a row.
    fn label(&self, row: i16) -> Label;

    /// Writes a latest value in at most `room` pixels, or tells that it reads as on any other chart.
    fn readout(&self, value: Decimal, room: i32, label: &mut Label) -> bool;
}

/// A scaled axis, for the length of one update.
pub(super) trait Axis<T>: Labels {
    /// The row of a value, which may lie far outside the plot but fits 16 bits.
    fn row(&self, value: T) -> i32;
}

/// Which labels a scaled axis has room for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wording {
    Absent,
    Full,
    Compact,
}

/// The one way to this module's code, which only the builders that need it set.
pub(super) trait Scaler<T: Sample, const COLUMNS: usize, const TRACES: usize>: Sync {
    /// Whether the scale has a place for a sample.
    fn admits(&self, style: &mut YStyle, sample: T) -> bool;

    /// Whether `inner` takes less than half the room of `outer`.
    fn is_much_narrower(&self, settings: &Settings, inner: Slot<T>, outer: Slot<T>) -> bool;

    /// Arranges the layout, and notes what that changed. After an error, nothing has.
    fn arrange(
        &self,
        chart: &mut StripChart<T, COLUMNS, TRACES>,
        values: &Values,
        old: &mut Replaced,
    ) -> Result<(), Error>;

    /// Sends what has changed.
    fn send(
        &self,
        chart: &mut StripChart<T, COLUMNS, TRACES>,
        old: &Replaced,
        monochrome: bool,
        panel: &mut dyn Panel,
    );
}

pub(super) struct Scaled;

impl<T: Sample, const COLUMNS: usize, const TRACES: usize> Scaler<T, COLUMNS, TRACES> for Scaled {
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

    fn arrange(
        &self,
        chart: &mut StripChart<T, COLUMNS, TRACES>,
        values: &Values,
        old: &mut Replaced,
    ) -> Result<(), Error> {
        let inputs = chart.inputs();
        if inputs.0.is_some_and(|(start, end)| start <= T::ZERO || end <= T::ZERO)
            && !chart.config.settings.y.has_zero()
        {
            return Err(Error::LogRangeIncludesZero);
        }
        let StripChart { config, shown, timeline, .. } = chart;
        let (settings, layout) = (&config.settings, &mut shown.layout);
        ScaledAxis::new(settings, inputs, &Rect::new(0, 0, 1, 100))?.visit_ticks(&mut |_, _| {})?;

        let (rows, wording) =
            (layout.y.rows.clone(), core::mem::replace(&mut layout.y.wording, Wording::Absent));
        let fit = |y: &mut YAxis, plot: &Rect, has_ticks, room| {
            let axis = ScaledAxis::new(settings, inputs, plot).ok().filter(|_| has_ticks);
            axis.map_or(0, |mut axis| axis.fit(y, plot, room))
        };
        let values = Values { readout_width: readout::width(settings, inputs.1), ..*values };
        old.header = layout.arrange(settings, &config.traces, timeline, &values, Some(&fit));

        // Most new extremes stay within the rounded ends, and need no repaint.
        let marks = |inputs_then| {
            let mapping = ScaledAxis::new(settings, inputs_then, &layout.plot).ok()?.mapping;
            let (start, end) = mapping.positions();
            let ends = [start, end].map(|end| mapping.invert(end).to_f64());
            // Past 2⁵³ the ends read alike, but a sample's place tells them apart.
            let probe = inputs.0.map_or(inputs.1.max, |(start, _)| start);
            Some((ends, mapping.place(reading(settings, probe)).to_bits()))
        };
        old.rescaled = marks(shown.inputs) != marks(inputs)
            || rows != layout.y.rows
            || wording != layout.y.wording;
        Ok(())
    }

    fn send(
        &self,
        chart: &mut StripChart<T, COLUMNS, TRACES>,
        old: &Replaced,
        monochrome: bool,
        panel: &mut dyn Panel,
    ) {
        let (settings, shown) = (chart.config.settings.clone(), &chart.shown);
        // `arrange` has reported any error.
        if let Ok(mut axis) = ScaledAxis::new(&settings, shown.inputs, &shown.layout.plot) {
            axis.wording = shown.layout.y.wording;
            chart.send_plot(old, monochrome, Some(&axis), |comparison, scratch, look| {
                decorated::send(comparison, scratch, look, panel);
            });
            chart.send_chrome(old, monochrome, Some(&axis), panel);
        }
    }
}

impl<'a> YStyle<'a> {
    pub(super) const PLAIN: Self = Self { scale: None, ticks: None, format: None, has_zero: None };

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

struct ScaledAxis<'s> {
    settings: &'s Settings<'s>,
    /// Onto the plot's rows.
    mapping: Mapping<'s>,
    /// The least distance between ticks.
    least: i32,
    wording: Wording,
}

impl<'s> ScaledAxis<'s> {
    fn new<T: Sample>(
        settings: &'s Settings<'s>,
        (range, held): Inputs<T>,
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
        let spacing = y_spacing(plot.height(), settings.font.metrics().height.max(1));
        let intervals =
            ((spacing.length + spacing.preferred / 2) / spacing.preferred.max(1)).max(2);
        let bottom = plot.bottom - 1;
        let mapping =
            extent.onto(bottom as f32, (bottom - spacing.length) as f32, intervals as u32)?;
        Ok(Self { settings, mapping, least: spacing.least, wording: Wording::Absent })
    }

    /// Calls `visit` with each major tick that has room, and its row.
    fn visit_ticks(&self, visit: &mut dyn FnMut(i16, &Tick)) -> Result<(), Error> {
        let mut format = self.settings.y.format.copied().unwrap_or_default();
        format.compact = self.wording == Wording::Compact;
        let ticks = self.settings.y.ticks.copied().unwrap_or_default().minor(0);
        let mut last = f32::INFINITY;
        self.mapping.ticks(&ticks, &format, &mut |tick| {
            if (tick.position() - last).abs() >= self.least as f32 {
                last = tick.position();
                visit(nearest_row(last) as i16, tick);
            }
        })
    }

    /// Sets the rows of the ticks and the plainest labels that fit `room`. Returns their width.
    fn fit(&mut self, y: &mut YAxis, plot: &Rect, room: i32) -> i32 {
        let mut widest = 0;
        for wording in [Wording::Full, Wording::Compact] {
            (self.wording, widest) = (wording, 0);
            y.rows.clear();
            let _ = self.visit_ticks(&mut |row, tick| {
                widest = widest.max(self.settings.font.width(Label::of(&tick.label()).as_str()));
                let _ = y.rows.push(row);
            });
            if widest <= room {
                y.wording = wording;
                break;
            }
        }
        if y.rows.first() > y.rows.last() {
            y.rows.reverse();
        }
        // The axis line stands in for a grid line at the very bottom.
        let has_line = |&&row: &&i16| self.settings.grid && i32::from(row) < plot.bottom - 1;
        y.grid_lines = y.rows.iter().filter(has_line).count() as u8;
        if widest <= room { widest } else { 0 }
    }
}

fn nearest_row(position: f32) -> i32 {
    (position.clamp(-FAR, FAR) + (FAR + 0.5)) as i32 - FAR as i32
}

impl Labels for ScaledAxis<'_> {
    fn label(&self, row: i16) -> Label {
        let mut label = Label::default();
        let _ = self.visit_ticks(&mut |tick_row, tick| {
            if tick_row == row && self.wording != Wording::Absent {
                label = Label::of(&tick.label());
            }
        });
        label
    }

    fn readout(&self, value: Decimal, room: i32, label: &mut Label) -> bool {
        readout::label(self.settings, value, room).map(|own| *label = own).is_some()
    }
}

impl<T: Sample> Axis<T> for ScaledAxis<'_> {
    fn row(&self, value: T) -> i32 {
        let position = self.mapping.place(reading(self.settings, value));
        if !position.is_nan() {
            return nearest_row(position);
        }
        // A fill or a band may reach to infinity, or to zero on a logarithmic scale.
        let (start, end) = self.mapping.positions();
        let [first, last] = [start, end].map(|end| self.mapping.invert(end).to_f64());
        let grows_down = (first < last) == (start < end);
        nearest_row(if grows_down == (value > T::ZERO) { FAR } else { -FAR })
    }
}
