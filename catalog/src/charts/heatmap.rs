use plotlet::{
    prelude::*,
    shape::{Detail, prelude::*},
};

use super::{
    picks,
    slots::{REVERSE, rises_upward, spaced},
    traces::{Freedom, Key, Traces},
};
use crate::{
    Aggregate, Along, Axes, ChartOption, ChartType, Dimension, Drawing, Error, Input, Sample,
};

/// The most cells that are filled in with a count of zero.
const MOST_ZEROS: usize = 200_000;

/// `heatmap`
pub static HEATMAP: ChartType = ChartType::new("heatmap", "Heatmap", prepare)
    .described("A value for each pair of two categories, as a colour")
    .with_dimensions(&[
        Dimension::required("x", Dimension::SEQUENCE, "The columns of cells")
            .choosing(picks::sequence),
        Dimension::optional("y", Dimension::CATEGORY, "The rows of cells")
            .preferring(Dimension::is_grouping),
        Dimension::optional(
            "value",
            Dimension::NUMBER,
            "The colour; several columns make a row each, and none counts rows",
        )
        .many(1)
        .choosing(picks::values),
    ])
    .with_options(&[
        &[
            ChartOption::number(
                "center",
                -1e300,
                1e300,
                "Colours values by which side of this they are on",
            ),
            ChartOption::flag("value-labels", "Writes each cell's value, if all fit"),
            Aggregate::OPTION.or("mean"),
            ChartOption::choice(
                "gaps",
                &["auto", "join"],
                "Leaves room for the steps that steady numbers or dates skip, or closes it",
            ),
            REVERSE,
        ],
        Axes::OPTIONS,
    ])
    .with_sample(
        Sample::of("unemployment")
            .columns(&[("x", "date"), ("y", "industry"), ("value", "rate")])
            .filters(&["date>=2007"])
            .options(&[("title", "US unemployment (%)")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let traces = Traces::new(input, Key::new(input, true), ["value", "y"], Freedom::Unjoined)?;
    let Traces { key, caption, list, is_count, .. } = traces;
    let mut across = key.along.names().unwrap_or(&[]).to_vec();
    let columns = spaced(input, &key.column, &mut across);
    let mut up = Vec::from_iter(list.iter().map(|trace| trace.name.clone()));
    let (mut rows, mut is_reversed) = (Vec::from_iter(0..up.len()), input.flag(REVERSE.name));
    if let Some(y) = input.optional("y").filter(|_| input.columns("value").len() < 2) {
        (rows, is_reversed) = (spaced(input, y, &mut up), rises_upward(input, y));
    }
    if is_reversed {
        up.reverse();
        rows.iter_mut().for_each(|row| *row = up.len() - 1 - *row);
    }
    let mut cells = Vec::new();
    for (trace, &row) in list.iter().zip(&rows) {
        let mut known = trace.points().filter(|(_, value)| value.is_finite()).peekable();
        // A count of none is a value too, where there is room to see it.
        if is_count && columns.len() * rows.len() <= MOST_ZEROS {
            cells.extend(columns.iter().enumerate().map(|(key, &column)| {
                let count =
                    known.next_if(|(x, _)| *x == key as f64).map_or(0.0, |(_, count)| count);
                (column as u32, row as u32, count)
            }));
        }
        cells.extend(known.map(|(x, value)| (columns[x as usize] as u32, row as u32, value)));
    }
    let (center, has_labels) = (input.number("center"), input.flag("value-labels"));
    // Where cells share a pixel the last one shows, so the most unusual come last.
    let usual = center.unwrap_or_else(|| cells.iter().map(|it| it.2 / cells.len() as f64).sum());
    if across.len().max(up.len()) > 60 {
        cells.sort_unstable_by(|a, b| (a.2 - usual).abs().total_cmp(&(b.2 - usual).abs()));
    }
    let across = Along::categories(key.along.title(), across);
    let axes = Axes::new(input, across, Along::categories("", up))?;
    let caption = if is_count { "count".into() } else { caption };
    Ok(Drawing::new(move |show| {
        let band = |index: u32| Value::band(index as usize, 0.5);
        let cells = cells.iter().map(|&(column, row, value)| (band(column), band(row), value));
        let shape = center
            .into_iter()
            .fold(heatmap(cells).value_labels(has_labels), |shape, center| shape.diverging(center));
        axes.show(&KeyTitle(color_bar(shape), &caption), show);
    }))
}

/// A shape with a title up the far side of its colour bar.
struct KeyTitle<'t, S>(S, &'t str);

impl<S> KeyTitle<'_, S> {
    fn room(&self, frame: &Frame, canvas: &dyn Canvas) -> i32 {
        let is_shown = !self.1.is_empty() && frame.detail < Detail::Untitled;
        if is_shown { canvas.line_height() * 3 / 2 } else { 0 }
    }
}

impl<S: Shape> Shape for KeyTitle<'_, S> {
    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, plotlet::Error> {
        let inner = self.0.measure(frame, canvas)?;
        Ok(inner.taking(Side::Right, inner.taken(Side::Right) + self.room(frame, canvas)))
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        self.0.draw(frame, canvas)?;
        let (plot, room) = (frame.plot, self.room(frame, canvas));
        let height = plot.height().min(20 * canvas.line_height());
        let x = plot.right + self.0.measure(frame, canvas)?.taken(Side::Right) + room / 2;
        let at = Position::new(x as f32, (plot.top + height / 2) as f32);
        let title =
            Caption::new(self.1, frame.theme.muted()).angle(90).within(height, 1).measure(canvas);
        if room > 0 && frame.bounds.holds(title.area(at)) {
            title.draw(canvas, at);
        }
        Ok(())
    }

    forward_shape!(0: extent, series, inspect);
}
