//! A smooth canvas that keeps the geometry of what is drawn on it.

use plotlet::{
    canvas::{
        Canvas, Fill, Font, FontMetrics, Path, PixelFont, Position, Rect, Segment, Stroke,
        TextRole, TextStyle,
    },
    prelude::*,
    scale::Extent,
    shape::{Focus, Frame, Inspector, Layout, Mark},
};

pub(crate) type Point = (f64, f64);
pub(crate) type Ring = Vec<Point>;

pub(crate) const PLOT: Rect = Rect::new(0, 0, 401, 301);

#[derive(Default)]
pub(crate) struct Record {
    /// The rings of each filled path.
    pub(crate) fills: Vec<Vec<Ring>>,
    pub(crate) rects: Vec<Rect>,
    /// Centres and widths.
    pub(crate) markers: Vec<(Point, f64)>,
    /// Rows, names and positions.
    pub(crate) marks: Vec<(usize, String, Point)>,
}

impl Record {
    /// Draws and inspects on a plot that is exactly [`PLOT`].
    pub(crate) fn of(shape: &dyn Shape) -> Self {
        Self::focused(shape, None)
    }

    pub(crate) fn focused(shape: &dyn Shape, focus: Option<&dyn Focus>) -> Self {
        let (mut record, mut x, mut y) = (Self::default(), Extent::new(), Extent::new());
        shape.extent(&mut x, &mut y);
        let layout = Layout::of_plot((&x, &y), PLOT, &Theme::LIGHT, &record).unwrap();
        let mut frame = layout.frame();
        frame.focus = focus;
        shape.draw(&frame, &mut record).unwrap();
        shape.inspect(&frame, &Self::default(), &mut record).unwrap();
        record
    }

    /// On scales where a value is its own pixel.
    pub(crate) fn in_pixels(shape: impl Shape) -> Self {
        Self::of(&shape.x_range(0.5..=400.5).y_range(300.5..=0.5))
    }
}

fn point(at: Position) -> Point {
    (at.x.into(), at.y.into())
}

impl Inspector for Record {
    fn mark(&mut self, _: &Frame, mark: &Mark) {
        self.marks.push((mark.row, mark.name.into(), point(mark.position)));
    }
}

impl Canvas for Record {
    fn clip(&self) -> Rect {
        PLOT
    }

    fn set_clip(&mut self, _: Rect) {}

    fn fill_rect(&mut self, rect: Rect, _: Fill) {
        self.rects.push(rect);
    }

    fn fill_path(&mut self, path: &dyn Path, _: Fill) {
        let mut rings = Vec::<Ring>::new();
        path.trace(&mut |segment| match segment {
            Segment::Move(at) => rings.push(vec![point(at)]),
            Segment::Line(at) => rings.last_mut().unwrap().push(point(at)),
            _ => {}
        });
        self.fills.push(rings);
    }

    fn stroke_path(&mut self, _: &dyn Path, _: Stroke) {}

    fn draw_marker(&mut self, _: Marker, center: Position, size: f32, fill: Fill) {
        if fill.color.alpha() > 0 {
            self.markers.push((point(center), size.into()));
        }
    }

    fn font_metrics(&self, _: TextRole) -> FontMetrics {
        PixelFont::REGULAR.metrics()
    }

    fn text_width(&self, text: &str, _: TextRole) -> i32 {
        6 * text.len() as i32
    }

    fn draw_text(&mut self, _: &str, _: Position, _: TextStyle) {}

    fn is_smooth(&self) -> bool {
        true
    }
}

pub(crate) fn distance(a: Point, b: Point) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

pub(crate) fn edges(ring: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))
}

/// Positive for one way round, and negative for the other.
pub(crate) fn area(ring: &[Point]) -> f64 {
    edges(ring).map(|(a, b)| a.0 * b.1 - a.1 * b.0).sum::<f64>() / 2.0
}
