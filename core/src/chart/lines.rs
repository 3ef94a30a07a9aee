use core::marker::PhantomData;

use crate::{
    Error,
    canvas::{Canvas, Needs},
    scale::{Datum, Extent, Format, Scale},
    shape::{
        Curve, Detail, Frame, Inspector, Line, Named, Points, Room, Series, Shape,
        debug_without_data, each_named,
        line::ends::{Ends, Written},
    },
    style::{Color, Dash, Marker},
};

/// Named lines that share their X, on a rounded Y scale. Rows are aligned by index.
///
/// ```
/// use plotlet::prelude::*;
///
/// let styles = [LineStyle::new().width(2.0), LineStyle::new().dash(Dash::Dashed)];
/// let series = [("Flow", [61, 64, 70]), ("Return", [48, 50, 51])];
/// let chart = lines(&[6, 7, 8], series).styles(&styles).axes().legend();
/// ```
pub const fn lines<'a, X: Datum, S, V: AsRef<[T]>, T: Datum>(
    xs: &'a [X],
    series: S,
) -> Lines<'a, X, S, T>
where
    S: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
{
    let look = Line::BLANK.collapse(false);
    Lines { xs, series, look, styles: &[], restyle: None, collapses: true, values: PhantomData }
}

/// What one of several [`lines`] sets of its look.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[must_use]
pub struct LineStyle {
    color: Option<Color>,
    width: Option<f32>,
    dash: Option<Dash>,
    marker: Option<Marker>,
}

impl LineStyle {
    /// Nothing: the chart and the theme decide.
    pub const fn new() -> Self {
        Self { color: None, width: None, dash: None, marker: None }
    }

    /// Its colour.
    pub const fn color(mut self, color: Color) -> Self {
        self.color = Some(color);
        self
    }

    /// Its width in pixels.
    pub const fn width(mut self, pixels: f32) -> Self {
        self.width = Some(pixels);
        self
    }

    /// Its pattern.
    pub const fn dash(mut self, dash: Dash) -> Self {
        self.dash = Some(dash);
        self
    }

    /// Marks each point with this symbol.
    pub const fn marker(mut self, marker: Marker) -> Self {
        self.marker = Some(marker);
        self
    }

    fn apply(self, mut line: Look) -> Look {
        line = self.color.into_iter().fold(line, Line::color);
        line = self.width.into_iter().fold(line, Line::width);
        line = self.dash.into_iter().fold(line, Line::dash);
        self.marker.into_iter().fold(line, Line::marker)
    }
}

/// The settings of a line.
type Look<'a> = Line<'a, (), ()>;

/// Made by [`lines`].
#[derive(Clone)]
#[must_use]
pub struct Lines<'a, X, S, T> {
    xs: &'a [X],
    series: S,
    look: Look<'static>,
    styles: &'a [LineStyle],
    restyle: Option<fn(LineStyle, Look) -> Look>,
    collapses: bool,
    values: PhantomData<T>,
}

impl<'a, X, S, T> Lines<'a, X, S, T> {
    /// The look of each series, in order. Those beyond the list keep the usual one.
    pub const fn styles(mut self, styles: &'a [LineStyle]) -> Self {
        self.styles = styles;
        self.restyle = Some(LineStyle::apply);
        self
    }

    /// The width in pixels of each line that has none of its own.
    pub const fn width(mut self, pixels: f32) -> Self {
        self.look = self.look.width(pixels);
        self
    }

    /// How the lines get from one point to the next.
    pub const fn curve(mut self, curve: Curve) -> Self {
        self.look = self.look.curve(curve);
        self
    }

    /// Whether every line has markers.
    pub const fn markers(mut self, shown: bool) -> Self {
        self.look = self.look.markers(shown);
        self
    }

    /// Whether the lines show their first and last values once there is no room for axes, as they do
    /// by default.
    pub const fn collapse(mut self, allowed: bool) -> Self {
        self.collapses = allowed;
        self
    }
}

/// Is given the settings of a line, and its values.
type Visit<'v, T> = &'v mut dyn FnMut(&Look, &[T]) -> Result<(), Error>;

impl<'a, X: Datum, S, V: AsRef<[T]>, T: Datum> Lines<'a, X, S, T>
where
    S: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
{
    fn each(&self, visit: Visit<T>) -> Result<(), Error> {
        each_named(&self.series).enumerate().try_for_each(|(index, (name, values))| {
            let look = self.look.clone().name(name);
            let look = match self.restyle.zip(self.styles.get(index)) {
                Some((restyle, &style)) => restyle(style, look),
                None => look,
            };
            visit(&look, values.as_ref())
        })
    }

    fn ends<'t>(&self, values: &'t [T], frame: &Frame<'t>) -> Option<Ends<'t>> {
        let shows_ends = self.collapses && frame.detail == Detail::Bare;
        shows_ends.then(|| Ends::of(self.xs.iter().zip(values), frame, &Format::auto()))?
    }
}

impl<'a, X: Datum, S, V: AsRef<[T]>, T: Datum> Shape for Lines<'a, X, S, T>
where
    S: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
{
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        y.suggest_scale(Scale::auto().rounded());
        for (_, values) in each_named(&self.series) {
            let values: &[T] = values.as_ref();
            Points::extent(&(self.xs, values), x, y);
        }
    }

    fn measure(&self, frame: &Frame, canvas: &dyn Canvas) -> Result<Room, Error> {
        let mut room = Room::NONE;
        self.each(&mut |look, values| {
            let line = &look.through((self.xs, values));
            let ends = self.ends(values, frame).map_or(Room::NONE, |ends| ends.room(frame, canvas));
            room = room.union(line.measure(frame, canvas)?).union(ends);
            Ok(())
        })?;
        Ok(room)
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (mut frame, mut written) = (*frame, Written::default());
        self.each(&mut |look, values| {
            let line = &look.through((self.xs, values));
            line.draw(&frame, canvas)?;
            if let Some(ends) = self.ends(values, &frame) {
                line.series(&mut |series| {
                    let color = frame.tint(frame.style(0, series).color, 0, None);
                    ends.draw(color, &mut written, &frame, canvas);
                });
            }
            frame = frame.after(line);
            Ok(())
        })
    }

    fn needs(&self) -> Needs {
        let mut needs = Needs::BASIC;
        let _ = self.each(&mut |look, values| {
            let line = &look.through((self.xs, values));
            needs = needs.and(line.needs());
            Ok(())
        });
        needs
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        let _ = self.each(&mut |look, values| {
            let line = &look.through((self.xs, values));
            line.series(visit);
            Ok(())
        });
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        let mut frame = *frame;
        self.each(&mut |look, values| {
            let line = &look.through((self.xs, values));
            line.inspect(&frame, canvas, inspector)?;
            frame = frame.after(line);
            Ok(())
        })
    }
}

debug_without_data!(Lines<'a, X, S, T>: look, styles);
