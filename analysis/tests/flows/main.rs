//! Flows, and series along time.

mod flow;
mod series;

use embedded_graphics::{geometry::Size, pixelcolor::Rgb888};
use plotlet::{
    canvas::{Canvas, DisplaySurface, PixelFont, Position, Raster, Rect},
    prelude::*,
    shape::{Emphasis, Frame, Inspector, Layout, Mark},
};
use plotlet_analysis::{flow::*, series::*};
use plotlet_image::Screen;
use plotlet_tests::{Sketch, for_each_seed};

const NAN: f64 = f64::NAN;

#[derive(Debug)]
struct Found {
    name: String,
    row: usize,
    value: f64,
    at: Position,
    area: Rect,
}

fn on_canvas(size: u32, then: impl FnOnce(&mut dyn Canvas)) -> Screen<Rgb888> {
    let mut screen = Screen::new(Size::new_equal(size)).unwrap();
    let area = embedded_graphics::geometry::Dimensions::bounding_box(&screen);
    let mut surface = DisplaySurface::new(&mut screen, area);
    then(&mut Raster::new(&mut surface, &PixelFont::REGULAR, &PixelFont::BOLD));
    screen
}

fn marks(shape: &dyn Shape, width: i32, height: i32) -> Vec<Found> {
    struct List(Vec<Found>);
    impl Inspector for List {
        fn mark(&mut self, _: &Frame, mark: &Mark) {
            let (value, area) = (mark.y.to_f64().unwrap_or(NAN), mark.area.unwrap_or_default());
            self.0.push(Found {
                name: mark.name.into(),
                row: mark.row,
                value,
                at: mark.position,
                area,
            });
        }
    }
    let mut list = List(Vec::new());
    on_canvas(0, |canvas| {
        let layout =
            Layout::new(shape, Rect::new(0, 0, width, height), &Theme::LIGHT, canvas).unwrap();
        shape.inspect(&layout.frame(), canvas, &mut list).unwrap();
    });
    list.0
}

/// Every chart of two series, apart from those that refuse them.
fn charts(a: &[f64], b: &[f64]) -> Vec<Box<dyn Shape>> {
    fn boxed(
        shape: Result<impl Shape + 'static, plotlet_analysis::Error>,
    ) -> Option<Box<dyn Shape>> {
        Some(Box::new(shape.ok()?))
    }
    let (xs, series) = (Vec::from_iter(0..a.len() as i32), [("A rather long name", a), ("B", b)]);
    let (names, rows) =
        (["North", "South by south-west", "East", "West", "Up", "Down"], 0..a.len());
    let tasks = rows
        .clone()
        .map(|row| Task::new(names[row % 2], a[row].min(b[row]), b[row]).label(names[row]));
    let variables = series.map(|(name, values)| Variable::numbers(name, values));
    let others = [
        Variable::times("When", a),
        Variable::categories("Way", &Vec::from_iter(rows.clone()), &names),
    ];
    let charts = [
        boxed(streamgraph(&xs, series)),
        boxed(Ok(bump(&xs, series))),
        boxed(bump_ribbons(&xs, series)),
        boxed(Ok(horizon(&xs, series)
            .baseline(Baseline::Mean)
            .shared_y(!a.len().is_multiple_of(2)))),
        boxed(gantt(tasks)),
        boxed(alluvial(rows.map(|row| (names[row / 2], names[row + 1], a[row])))),
        boxed(parallel_coordinates(variables.into_iter().chain(others))),
    ];
    charts.into_iter().flatten().collect()
}

#[test]
fn awkward_data_draws_at_any_size_with_its_text_whole() {
    let pool = [0.0, 1.0, 1.0, 2.5, 7.0, 40.0, 1e3, -3.0, NAN, f64::INFINITY, f64::MAX, 5e-324];
    for_each_seed(250, |random| {
        let (rows, reach) = (random.usize(..6), random.usize(1..=pool.len()));
        let [a, b] =
            [(); 2].map(|()| Vec::from_iter((0..rows).map(|_| pool[random.usize(..reach)])));
        let most = [3, 30, 120, 420][random.usize(..4)];
        let (width, height) = (random.u32(..most), random.u32(..most));
        for chart in charts(&a, &b) {
            Sketch::new(&(&*chart).legend(), width, height);
            Sketch::new(&(&*chart).axis(Axis::bottom()), width, height);
            marks(&*chart, width as i32, height as i32);
        }
    });
}

#[test]
fn charts_keep_to_their_rectangle_and_hide_their_series() {
    let (area, charts) = (Rect::new(20, 20, 180, 180), charts(&[1.0, 5.0, 2.0], &[4.0, 6.0, 3.0]));
    assert_eq!(charts.len(), 7);
    for (index, chart) in charts.iter().enumerate() {
        let coloured = |emphasis: Emphasis| {
            let screen = on_canvas(200, |canvas| {
                let layout = Layout::new(&**chart, area, &Theme::LIGHT, canvas).unwrap();
                let (mut frame, focus) = (layout.frame(), |_, _| emphasis);
                frame.focus = Some(&focus);
                chart.draw(&frame, canvas).unwrap();
            });
            let image = screen.to_image();
            let inked = image.enumerate_pixels().filter(|(.., pixel)| pixel.0 != [0; 3]);
            assert!(
                inked.clone().all(|(x, y, _)| area.contains(x as i32, y as i32)),
                "chart {index}"
            );
            // Below the horizon chart's key, only a series is as blue as this.
            inked.filter(|(_, y, pixel)| *y > 60 && pixel[2].saturating_sub(pixel[0]) > 40).count()
        };
        assert!(coloured(Emphasis::Normal) > 20, "chart {index}");
        assert_eq!(coloured(Emphasis::Hidden), 0, "chart {index}");
    }
}
