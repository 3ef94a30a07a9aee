//! Shapes from outside the crate that do what the built-in ones do.

use std::cell::Cell;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use plotlet::{
    Error,
    interact::{Highlight, Nearest},
    prelude::*,
    shape::{Layout, prelude::*},
};
use plotlet_tests::Sketch;

/// A whole chart in the right half of the plot.
struct Inset<S>(S);

impl<S: Shape> Inset<S> {
    fn layout<'s>(&'s self, frame: &Frame<'s>, canvas: &dyn Canvas) -> Result<Layout<'s>, Error> {
        let area = Rect { left: frame.plot.left.midpoint(frame.plot.right), ..frame.plot };
        Layout::new(&self.0, area, frame.theme, canvas)
    }
}

impl<S: Shape> Shape for Inset<S> {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        self.0.draw(&self.layout(frame, canvas)?.frame_in(frame), canvas)
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        self.0.inspect(&self.layout(frame, canvas)?.frame_in(frame), canvas, inspector)
    }

    forward_shape!(0: series, needs);
}

#[test]
fn a_chart_inside_a_chart_keeps_its_series_number_and_the_focus() {
    let chart = overlay((bars([("a", 1), ("b", 0)]), Inset(bars([("c", 5)]))));
    let colors = |sketch: Sketch| [25, 75].map(|x| sketch.color(x, 30));
    let [first, second] = [0, 1].map(|index| Theme::LIGHT.series(index).color);
    assert_eq!(colors(Sketch::new(&chart, 100, 40)), [first, second]);

    let mut hiding = Highlight::new();
    hiding.toggle(1);
    assert_eq!(colors(Sketch::new(&(&chart).focused(hiding), 100, 40)), [first, Color::WHITE]);

    let placed = chart.at::<Rgb888>(Rectangle::new(Point::zero(), Size::new(100, 40)));
    let hit = placed.nearest(Point::new(75, 10), Nearest::Point).unwrap().unwrap();
    assert_eq!((hit.series, &*hit.x_label), (1, "c"));
}

/// A shape whose X scale is pressed into the left half of its room.
struct Pressed<S>(S);

impl<S: Shape> Shape for Pressed<S> {
    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (start, end) = frame.x.positions();
        let (x, mut inner) = (frame.x.moved_to(start, start.midpoint(end)), *frame);
        inner.x = &x;
        self.0.draw(&inner, canvas)
    }

    forward_shape!(0: extent, series, needs);
}

#[test]
fn a_wrapper_can_move_a_scale() {
    let block = polygon([(0, 0), (8, 0), (8, 1), (0, 1)]);
    let inked = Sketch::new(&Pressed(block), 102, 20).pixels(Theme::LIGHT.series(0).color);
    assert_eq!(inked.iter().map(|at| at.0).max(), Some(50));
}

/// Reaches a fixed distance past a number or a time, and notes where that is.
struct Reach<'a> {
    from: Value<'a>,
    by: f64,
    end: &'a Cell<f32>,
}

impl Reach<'_> {
    fn to(&self) -> Value<'static> {
        self.from.with_number(self.from.to_f64().unwrap() + self.by)
    }
}

impl Shape for Reach<'_> {
    fn extent<'s>(&self, x: &mut Extent<'s>, _: &mut Extent<'s>)
    where
        Self: 's,
    {
        x.include(self.from);
        x.include(self.to());
    }

    fn draw(&self, frame: &Frame, _: &mut dyn Canvas) -> Result<(), Error> {
        self.end.set(frame.x.place(self.to()));
        Ok(())
    }
}

#[test]
fn a_shape_can_calculate_with_times_and_numbers_alike() {
    use plotlet::scale::Datum;
    for from in [Time::from_date(2024, 3, 1).value(), 7.value()] {
        let end = &Cell::new(0.0);
        let reach = Reach { from, by: 86_400_000.0, end };
        assert_eq!(reach.to().is_time(), from.is_time());
        Sketch::new(&reach, 100, 20);
        assert!((end.get() - 99.5).abs() < 0.01, "{}", end.get());
    }
}

#[test]
fn an_inspector_can_keep_a_category() {
    struct Last(Value<'static>);
    impl Inspector for Last {
        fn mark(&mut self, frame: &Frame, mark: &Mark) {
            self.0 = frame.x.detach(mark.x);
        }
    }
    let mut last = Last(Value::GAP);
    let names = ["a", "b", "c"].map(String::from);
    let chart = bars(names.iter().map(|name| (name.as_str(), 1)));
    let placed = chart.at::<Rgb888>(Rectangle::new(Point::zero(), Size::new(90, 40)));
    placed.probe(|probe| probe.inspect(&mut last)).unwrap();
    drop(names);
    let kept = Scale::categories(&["a", "b", "c"]).onto(0.0, 3.0, 1).unwrap();
    assert_eq!(kept.category_index(last.0), Some(2));
}
