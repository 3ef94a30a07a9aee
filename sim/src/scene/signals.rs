//! The scene for a user's own input: a chart for each unit, stacked.

use super::{PanelColor, Scene, Strip, font_for, split_rows};
use crate::{
    input::{Row, Signal},
    options::Span,
};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use plotlet::{live::Trace, style::Theme};
use std::array;

/// More signals of one unit go on to another chart.
const MOST_TRACES: usize = 4;
/// Signals with no unit get charts of their own if one is this many times the size of the other.
const DWARFING: f64 = 20.0;

/// The signals that share a chart.
#[derive(Debug, PartialEq)]
pub(crate) struct Group<'a> {
    title: &'a str,
    unit: &'a str,
    /// Each trace's position in a row, and its name.
    traces: Vec<(usize, &'a str)>,
}

pub(crate) fn group<'a>(signals: &'a [Signal], rows: &[Row]) -> Vec<Group<'a>> {
    let peak = |source: usize| rows.iter().map(|row| row.values[source].abs()).fold(0.0, f64::max);
    let peaks: Vec<_> = (0..signals.len()).map(peak).collect();
    let dwarfs = |a: usize, b: usize| peaks[b] > 0.0 && peaks[a] > DWARFING * peaks[b];
    let mut groups: Vec<Group> = Vec::new();
    for (source, Signal { name, unit }) in signals.iter().enumerate() {
        let suits = |group: &&mut Group| {
            let first = group.traces[0].0;
            let is_apart = unit.is_empty() && (dwarfs(first, source) || dwarfs(source, first));
            group.unit == unit && group.traces.len() < MOST_TRACES && !is_apart
        };
        match groups.iter_mut().find(suits) {
            Some(group) => group.traces.push((source, name)),
            None => groups.push(Group { title: "", unit, traces: vec![(source, name)] }),
        }
    }
    groups.iter_mut().for_each(Group::move_shared_words_to_title);
    groups
}

impl Group<'_> {
    /// `Gyroscope X` and `Gyroscope Y` become `X` and `Y` under the title `Gyroscope`.
    fn move_shared_words_to_title(&mut self) {
        const BREAKS: [char; 3] = [' ', '_', '@'];
        let first = self.traces[0].1;
        let is_shared =
            |&end: &usize| self.traces.iter().all(|(_, name)| name.starts_with(&first[..end]));
        let length = match self.traces.len() {
            1 => first.len(),
            _ => first.rmatch_indices(BREAKS).map(|(at, _)| at + 1).find(is_shared).unwrap_or(0),
        };
        self.title = first[..length].trim_end_matches(BREAKS);
        self.traces.iter_mut().for_each(|(_, name)| *name = &name[length..]);
    }
}

pub(crate) fn scene<'a, C: PanelColor>(
    groups: &[Group<'a>],
    size: Size,
    span: Span,
    sweep: bool,
) -> Scene<'a, C> {
    let mut scene = Scene::new(Vec::new());
    let mut rest = Rectangle::new(Point::zero(), size);
    for (index, group) in groups.iter().enumerate() {
        let area;
        [area, rest] = split_rows(rest, rest.size.height / (groups.len() - index) as u32);
        match group.traces.len() {
            1 => scene.add(strip::<1>(group, area, span, sweep)),
            2 => scene.add(strip::<2>(group, area, span, sweep)),
            3 => scene.add(strip::<3>(group, area, span, sweep)),
            _ => scene.add(strip::<MOST_TRACES>(group, area, span, sweep)),
        }
    }
    scene
}

fn strip<'a, const TRACES: usize>(
    group: &Group<'a>,
    area: Rectangle,
    span: Span,
    sweep: bool,
) -> Strip<'a, TRACES> {
    let trace = |(source, name)| Trace::new().name(name).color(Theme::DARK.series(source).color);
    Strip::new(area, span, array::from_fn(|at| group.traces[at].0), |chart| {
        let chart = chart.font(font_for(area.size)).title(group.title).unit(group.unit).legend();
        let chart = chart.traces(array::from_fn(|at| trace(group.traces[at])));
        if sweep { chart.sweep() } else { chart }
    })
    .stacked()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn signals(columns: &[(&str, &str)]) -> Vec<Signal> {
        columns
            .iter()
            .map(|&(name, unit)| Signal { name: name.into(), unit: unit.into() })
            .collect()
    }

    #[test]
    fn signals_share_a_chart_by_unit() {
        let signals = signals(&[("Gyro X", "°/s"), ("Cell voltage", "V"), ("Gyro Y", "°/s")]);
        let expected = [
            Group { title: "Gyro", unit: "°/s", traces: vec![(0, "X"), (2, "Y")] },
            Group { title: "Cell voltage", unit: "V", traces: vec![(1, "")] },
        ];
        assert_eq!(group(&signals, &[]), expected);
    }

    #[test]
    fn a_full_chart_overflows_into_another() {
        let signals = signals(&["a", "ab", "c", "d", "e"].map(|name| (name, "")));
        let groups = group(&signals, &[]);
        assert_eq!(groups[0].traces, [(0, "a"), (1, "ab"), (2, "c"), (3, "d")]);
        assert_eq!(groups[1].traces, [(4, "")]);
    }

    #[test]
    fn without_units_signals_of_a_like_size_share_a_chart() {
        let signals = signals(&["pressure", "heat", "wind"].map(|name| (name, "")));
        let groups = group(&signals, &[Row { millis: None, values: vec![1016.0, -8.0, 3.0] }]);
        assert_eq!(groups[0].title, "pressure");
        assert_eq!(groups[1].traces, [(1, "heat"), (2, "wind")]);
    }
}
