//! The ranges that a user gives the axes, and what they leave out.

use plotlet::{prelude::*, scale::Extent};

use crate::{
    Along, Drawing, Error, Input,
    moment::{self, Moment},
    option,
    table::{Column, Kind},
};

impl Input<'_> {
    /// The ends that the user gave the axis `x` or `y`, in the values of what runs along it. The
    /// first may be the greater.
    ///
    /// # Errors
    ///
    /// If they do not suit it.
    pub fn range(&self, axis: &str, along: &Along) -> Result<[Option<f64>; 2], Error> {
        let texts = option::range(self.text(&[axis, "range"].join("-"))).unwrap_or_default();
        let (mut ends, mut start) = ([None; 2], None);
        let times = along.source().filter(|it| it.kind() == Kind::Date || it.origin().is_some());
        for (end, text) in ends.iter_mut().zip(texts).filter(|(_, text)| !text.is_empty()) {
            let (value, what) = match times {
                _ if along.names().is_some() => (None, "categories"),
                Some(column) => (time(column, text, &mut start), "dates"),
                None => (option::number(text), "numbers"),
            };
            *end = Some(value.ok_or_else(|| {
                Error::Setting(format!("`{axis}-range` cannot have `{text}`: that axis has {what}"))
            })?);
        }
        Ok(ends)
    }

    /// The least and the greatest value within that [range](Self::range), whichever way it runs.
    ///
    /// # Errors
    ///
    /// As for the range.
    pub fn bounds(&self, axis: &str, along: &Along) -> Result<[f64; 2], Error> {
        self.range(axis, along).map(bounds)
    }
}

/// One end of a range. A time of day at its end is the first after `start`, so `23:00..01:00` works.
fn time(column: &Column, text: &str, start: &mut Option<i64>) -> Option<f64> {
    let origin = column.origin();
    if let (Some(_), None, Some(seconds)) = (origin, moment::unix_time(text), option::number(text))
    {
        return Some(seconds);
    }
    let span = start.map_or_else(|| moment::span(column), |it| [it, i64::MAX]);
    let moment = Moment::parse_for(column, text, span)?;
    *start = Some(moment.millis);
    Some(origin.map_or(moment.to_millis(), |origin| moment.seconds_after(origin)))
}

/// An axis whose range was given, to be compared with the drawing once there is one.
pub(crate) struct Crop {
    pub(crate) axis: &'static str,
    pub(crate) along: Along,
    pub(crate) ends: [Option<f64>; 2],
}

fn bounds(ends: [Option<f64>; 2]) -> [f64; 2] {
    match ends {
        [Some(start), Some(end)] => [start.min(end), start.max(end)],
        [start, end] => [start.unwrap_or(f64::MIN), end.unwrap_or(f64::MAX)],
    }
}

impl Crop {
    /// Tells what lies outside the range, if anything does.
    pub(crate) fn note(&self, input: &Input, drawing: &Drawing) {
        let [low, high] = bounds(self.ends);
        let is_x =
            |column: &&Column| input.optional("x").is_some_and(|x| x.name() == column.name());
        // Rows are drawn at their own X. Other values may be sums or stacks, which only the drawing knows.
        let (values, has_rows) = match self.along.source().filter(is_x) {
            Some(column) => (column.values(), true),
            None => (self.drawn(drawing).into(), false),
        };
        let (mut least, mut most, mut outside, mut inside) = (f64::MAX, f64::MIN, 0, 0);
        for &value in values.iter().filter(|value| value.is_finite()) {
            (least, most) = (least.min(value), most.max(value));
            *if (low..=high).contains(&value) { &mut inside } else { &mut outside } += 1;
        }
        if outside == 0 {
            return;
        }
        let unnamed = Column::numbers("", Vec::new());
        let [from, to] =
            [least, most].map(|it| self.along.source().unwrap_or(&unnamed).label_of(it));
        let flag = ["--", self.axis, "-range"].concat();
        if (has_rows && inside == 0) || most < low || least > high {
            input.note(format!("no data lies within {flag}; it runs from {from} to {to}"));
        } else if has_rows {
            input.note_left_out(outside, &format!("they are outside {flag}"));
        } else {
            input.note(format!("{flag} crops the picture, which runs from {from} to {to}"));
        }
    }

    /// The least and the greatest value that the drawing has along the axis.
    fn drawn(&self, drawing: &Drawing) -> Vec<f64> {
        let mut ends = Vec::new();
        drawing.show(&mut |shape: &dyn Shape| {
            let (mut x, mut y) = (Extent::new(), Extent::new());
            shape.extent(&mut x, &mut y);
            let mapping = if self.axis == "x" { x } else { y }.onto(0.0, 1.0, 1);
            if let Some((least, most)) = mapping.ok().and_then(|mapping| mapping.data_range()) {
                ends.extend([least, most].iter().filter_map(|end| end.to_f64()));
            }
        });
        ends
    }
}
