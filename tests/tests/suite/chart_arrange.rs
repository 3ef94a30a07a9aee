//! Dashboards, small multiples and interaction, against values worked out from the geometry.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use plotlet::{
    Error,
    canvas::{Canvas, PixelFont, Position, Rect},
    interact::{Cursor, Highlight, Nearest, Selection, Step, View},
    prelude::*,
    shape::{Emphasis, Focus, Frame, Inspector, Placed, Room},
};
use plotlet_tests::Sketch;

fn placed<S: Shape>(shape: &S, width: u32, height: u32) -> Placed<'static, &S, Rgb888> {
    shape.at(Rectangle::new(Point::zero(), Size::new(width, height)))
}

fn plots(shape: &impl Shape, width: u32, height: u32) -> Vec<Rect> {
    struct Plots(Vec<Rect>);
    impl Inspector for Plots {
        fn plot(&mut self, frame: &Frame) {
            self.0.push(frame.plot);
        }
    }
    let mut plots = Plots(Vec::new());
    placed(shape, width, height).probe(|probe| probe.inspect(&mut plots)).unwrap();
    plots.0
}

fn count(sketch: &Sketch, text: &str) -> usize {
    sketch.all().iter().filter(|&&written| written == text).count()
}

fn multiples(is_shared: bool) -> impl Shape {
    let panels = [("A", 10), ("B", 200), ("C", 3000), ("D", 40), ("E", 50)];
    let panels = panels.into_iter().map(|(name, top)| (name, line([(100, 0), (104, top)])));
    small_multiples(panels).min_cell_width(200).cell_height(120).shared_y(is_shared)
}

#[test]
fn cells_share_the_area_by_weight() {
    let chart = grid(2, [(); 3].map(|()| line([1, 2]))).widths(&[3]).gap(10);
    let cells = [Rect::new(0, 0, 300, 50), Rect::new(310, 0, 410, 50), Rect::new(0, 60, 300, 110)];
    assert_eq!(plots(&chart, 410, 110), cells);
    let none = grid(0, [line([1])]);
    assert_eq!(placed(&none, 9, 9).values_at(Point::zero()).err(), Some(Error::NoColumns));
}

#[test]
fn series_run_on_or_start_again() {
    for (are_same, series, entries) in [(false, 1, 2), (true, 0, 1)] {
        let chart = columns([(); 2].map(|()| line([1, 2]).name("Flow"))).same_series(are_same);
        let hit = placed(&chart, 200, 100).nearest(Point::new(190, 50), Nearest::X).unwrap();
        assert_eq!(hit.map(|hit| (hit.series, hit.row)), Some((series, 1)));
        assert_eq!(count(&Sketch::new(&chart.legend(), 200, 100), "Flow"), entries);
    }
}

#[test]
fn multiples_align_and_label_only_the_outside() {
    for (is_shared, zeros) in [(true, 2), (false, 5)] {
        let plots = plots(&multiples(is_shared), 640, 300);
        assert_eq!((plots[0].top, plots[0].left), (plots[2].top, plots[3].left));
        assert!(plots.iter().all(|plot| plot.width() == plots[0].width()));
        let sketch = Sketch::new(&multiples(is_shared), 640, 300);
        assert_eq!((count(&sketch, "0"), count(&sketch, "104")), (zeros, 3));
    }
}

#[test]
fn the_wanted_height_passes_through_wrappers() {
    fn height(shape: impl Shape, width: i32) -> Option<i32> {
        let mut screen = plotlet_image::Screen::<Rgb888>::new(Size::new(1, 1)).unwrap();
        let surface = &mut plotlet::canvas::DisplaySurface::new(&mut screen, Rectangle::zero());
        shape.height_for(width, &placed(&shape, 1, 1).canvas(surface)).unwrap()
    }
    assert_eq!([300, 400, 640].map(|w| height(multiples(true), w)), [600, 360, 240].map(Some));
    assert_eq!(height(multiples(true).margins(10), 640), Some(260));
    assert_eq!(height(rows((multiples(true), line([1]))).gap(4), 640), Some(484));
    assert!((255..300).contains(&height(multiples(true).title("Title"), 640).unwrap()));
    assert_eq!(height(line([1]).axes(), 640), None);
}

#[test]
fn text_is_whole_at_every_size() {
    let wild = [f64::NAN, f64::MAX, -1.0, f64::INFINITY];
    let columns = [("Wild", &wild[..]), ("None", &[]), ("Plain", &[1e3, 2e3, 5e3])];
    for (width, height) in
        [0, 1, 9, 64, 128, 240, 500].map(|w| [0, 7, 64, 150, 400].map(|h| (w, h))).concat()
    {
        Sketch::new(&multiples(true), width, height);
        Sketch::new(&multiples(false).title("Title"), width, height);
        Sketch::new(
            &small_multiples(columns.into_iter().map(|(name, ys)| (name, line(ys)))),
            width,
            height,
        );
        Sketch::new(&rows([(); 3].map(|()| line(wild).axes())), width, height);
        Sketch::new(
            &scatter_matrix(columns).histograms(true).selected(Some((2, 0))),
            width,
            height,
        );
        let cursor = Cursor::on_row(0, 1, Nearest::X);
        Sketch::new(&line([1, 9]).name("Flow").cursor(cursor), width, height);
    }
}

#[test]
fn the_focus_view_is_beside_or_above_the_matrix() {
    let chart =
        scatter_matrix([("a", [1, 2]), ("b", [5, 9]), ("c", [0, 7])]).selected(Some((0, 1)));
    let (wide, narrow) = (plots(&chart, 600, 300), plots(&chart, 300, 600));
    assert_eq!(wide.len(), 10);
    assert!(wide[..9].iter().all(|cell| cell.right < wide[9].left));
    assert!(narrow[..9].iter().all(|cell| cell.top > narrow[9].bottom));
    let at = |plot: Rect| Position::new(plot.left as f32 + 3.0, plot.top as f32 + 3.0);
    let cell_at = |plot| placed(&chart, 600, 300).probe(|probe| probe.cell_at(at(plot))).unwrap();
    assert_eq!([2, 3, 9].map(|index| cell_at(wide[index])), [Some((2, 0)), Some((0, 1)), None]);
}

#[test]
fn values_come_from_the_innermost_plot() {
    let inner = line([(1000, 0), (2000, 100)]).nest_x(50, 100);
    let chart = overlay((line([(0, 0), (100, 100)]), inner));
    let placed = chart.at::<Rgb888>(Rectangle::new(Point::new(30, 40), Size::new(101, 101)));
    let at = |x, y| placed.values_at(Point::new(30 + x, 40 + y)).unwrap();
    let rounded = |x, y| at(x, y).map(|spot| [spot.x, spot.y].map(|v| v.to_f64().unwrap().round()));
    assert_eq!(rounded(20, 10), Some([20.0, 90.0]));
    assert_eq!(rounded(75, 100), Some([1500.0, 0.0]));
    assert_eq!(rounded(101, 0), None);
}

#[test]
fn pointers_and_encoders_find_marks() {
    let chart = overlay((line([(0, 0), (40, 90), (100, 100)]), line([(30, 10), (60, 0)])));
    let mut hidden = Highlight::new();
    hidden.toggle(1);
    let chart = placed(&chart, 101, 101);
    let find = |chart: &Placed<_, _>, by| chart.nearest(Point::new(42, 95), by).unwrap();
    assert_eq!(find(&chart, Nearest::X).map(|hit| (hit.series, hit.row)), Some((0, 1)));
    assert_eq!(find(&chart, Nearest::Point).map(|hit| (hit.series, hit.row)), Some((1, 0)));
    let mut hit = None;
    use Step::{Next, NextSeries, Previous, PreviousSeries};
    let steps = [Next, Previous, Next, NextSeries, Next, Next, NextSeries, PreviousSeries];
    let path = steps.map(|step| {
        hit = chart.probe(|probe| probe.step(hit.as_ref(), step)).unwrap();
        hit.as_ref().map(|hit| (hit.series, hit.row)).unwrap()
    });
    assert_eq!(path, [(0, 0), (0, 0), (0, 1), (1, 0), (1, 1), (1, 1), (0, 1), (1, 0)]);
    let chart = chart.focus(&hidden);
    assert_eq!(find(&chart, Nearest::Point).map(|hit| (hit.series, hit.row)), Some((0, 0)));
}

#[test]
fn the_legend_and_the_readout_name_each_series() {
    let chart = overlay((line([1, 25]).name("In"), line([7, 3]).name("Out")));
    let cursor = Cursor::near(Position::new(190.0, 50.0), Nearest::X);
    assert_eq!(
        Sketch::new(&(&chart).cursor(cursor), 200, 100).all(),
        ["1", "In", "25", "Out", "3"]
    );
    let chart = chart.legend();
    let sketch = Sketch::try_new(&chart, Size::new(200, 100), &PixelFont::REGULAR).unwrap();
    let Rect { left, top, .. } = sketch.find("Out").area;
    assert_eq!(placed(&chart, 200, 100).legend_entry_at(Point::new(left, top)), Ok(Some(1)));
}

fn check_zoom(chart: impl Shape) {
    (0..12).for_each(|step| check_zoom_at(&chart, Point::new(110 + 11 * step, 40 + 9 * step)));
}

fn check_zoom_at(chart: impl Shape, at: Point) {
    let view = View::along_both();
    let chart = chart.axes().viewed(&view);
    let chart = placed(&chart, 320, 240);
    let values = |at| {
        let spot = chart.values_at(at).unwrap().unwrap();
        [spot.x, spot.y].map(|value| value.to_f64().unwrap())
    };
    let held = values(at);
    let assert_held = |at: Point| {
        let (here, beside) = (values(at), values(at + Point::new(1, 1)));
        for axis in 0..2 {
            let pixels = (here[axis] - held[axis]) / (beside[axis] - here[axis]);
            assert!(pixels.abs() < 0.5, "{pixels} pixels off along axis {axis}");
        }
    };
    for _ in 0..8 {
        chart.zoom(&view, at, 2.0).unwrap();
        assert_held(at);
    }
    chart.pan(&view, at, at + Point::new(30, 20)).unwrap();
    assert_held(at + Point::new(30, 20));
    for factor in [f32::MAX, f32::INFINITY, f32::NAN, -1.0, 0.0].repeat(5) {
        chart.zoom(&view, at, factor).unwrap();
    }
    assert_ne!(values(at)[0], values(at + Point::new(20, 0))[0]);
    (0..4).for_each(|_| chart.zoom(&view, at, 1e-4).unwrap());
    assert_eq!(values(at), held);
}

#[test]
fn zooming_holds_the_value_under_the_pointer() {
    let data = [(1.0, 3.0), (900.0, 7e4)];
    check_zoom(line(data).round_y());
    check_zoom(line(data).x_scale(Scale::log(10.0)).y_scale(Scale::log(10.0).reversed()));
    check_zoom(line(data).x_range(1000.0..=0.0).y_scale(Scale::linear().reversed()));
    check_zoom(line([(Time::from_date(2020, 1, 1), 1), (Time::from_date(2024, 1, 1), 9)]));
    check_zoom(line([(1.5e12, 1), (1.7e12, 9)]).x_scale(Scale::time(60)));
    check_zoom(line([(1, 0), (9, 80_000_000)]).y_scale(Scale::time_of_day()));
    check_zoom(line([(-1e307, 1e-20), (1e307, 5e-20)]));
}

#[test]
fn panning_stops_at_the_data() {
    let view = View::along_x();
    let chart = line([(0, 0), (100, 1)]).viewed(&view);
    let (chart, middle) = (placed(&chart, 101, 101), Point::new(50, 50));
    let range = || view.x_range().map(|(a, b)| [a, b].map(|end| end.to_f64().unwrap().round()));
    chart.zoom(&view, middle, 5.0).unwrap();
    assert_eq!(range(), Some([40.0, 60.0]));
    chart.pan(&view, middle, Point::new(9000, 0)).unwrap();
    assert_eq!(range(), Some([0.0, 20.0]));
    view.reset();
    assert_eq!(range(), None);
}

#[test]
fn a_zoom_that_fails_leaves_the_view_as_it_was() {
    /// Has a bad setting as soon as 0 is off its plot.
    struct Brittle;
    impl Shape for Brittle {
        fn measure(&self, frame: &Frame, _: &dyn Canvas) -> Result<Room, Error> {
            if frame.x.spans(frame.x.place(0)) { Ok(Room::NONE) } else { Err(Error::BinsInvalid) }
        }

        fn draw(&self, _: &Frame, _: &mut dyn Canvas) -> Result<(), Error> {
            Ok(())
        }
    }
    let view = View::along_x();
    let chart = overlay((line([(0, 0), (100, 1)]), Brittle)).viewed(&view);
    let outcome = placed(&chart, 101, 101).zoom(&view, Point::new(50, 50), 5.0);
    assert_eq!((outcome, view.x_range().is_none()), (Err(Error::BinsInvalid), true));
}

#[test]
fn a_brush_on_a_diagonal_selects_the_rows_in_its_range() {
    let columns = [("a", [0, 10, 20, 30, 40]), ("b", [4, 0, 3, 1, 2])];
    let chart = scatter_matrix(columns).histograms(true).selected(Some((1, 1)));
    let plots = plots(&chart, 600, 300);
    // The first cell, and the large view of the last, whose bins run from 0 to 5.
    for (plot, shares, rows) in [(plots[0], [0.4, 0.8], [2, 3]), (plots[4], [0.1, 0.5], [3, 4])] {
        let [from, to] = shares.map(|share| {
            Position::new(plot.left as f32 + share * plot.width() as f32, plot.top as f32 + 9.0)
        });
        let mut selection = Selection::new([0; 1]);
        placed(&chart, 600, 300).probe(|probe| {
            probe.select(&probe.brush(from, to).unwrap().unwrap(), &mut selection).unwrap();
        });
        assert_eq!(Vec::from_iter(selection.rows()), rows);
    }
}

#[test]
fn a_brush_selects_rows_of_its_own_plot() {
    let chart = columns([(); 2].map(|()| line((0..=10).map(|row| (row, row))))).gap(0);
    let (from, to) = (Position::new(25.0, 100.0), Position::new(180.0, 45.0));
    let (mut selection, mut small) = (Selection::new([0; 2]), Selection::new([0; 0]));
    placed(&chart, 202, 101).probe(|probe| {
        let brush = probe.brush(from, to).unwrap().unwrap();
        probe.select(&brush, &mut selection).unwrap();
        assert_eq!(probe.select(&brush, &mut small), Err(Error::SelectionTooSmall));
    });
    assert_eq!(Vec::from_iter(selection.rows()), [3, 4, 5]);
    assert_eq!(
        [4, 6].map(|row| selection.emphasis(1, Some(row))),
        [Emphasis::Normal, Emphasis::Dimmed]
    );
}

/// Two columns and two rows. Only one plot of each reaches the end of its scale.
fn facets() -> impl Shape {
    let cell = |column: usize, row: usize| {
        let (x, y) = ([[10, 40], [200, 100]][column][row], [[1, 6], [9000, 3000]][row][column]);
        line([(0, 0), (x, y)]).name("Only")
    };
    plotlet::chart::facet_grid(&["Left", "Right"], &["Upper", "Lower"], cell)
}

#[test]
fn facets_share_scales_along_columns_and_rows() {
    struct Ends(Vec<[f64; 2]>);
    impl Inspector for Ends {
        fn plot(&mut self, frame: &Frame) {
            self.0.push([frame.x, frame.y].map(|it| it.data_range().unwrap().1.to_f64().unwrap()));
        }
    }
    let (chart, mut ends) = (facets(), Ends(Vec::new()));
    placed(&chart, 400, 300).probe(|probe| probe.inspect(&mut ends)).unwrap();
    assert_eq!(ends.0, [[40.0, 6.0], [200.0, 6.0], [40.0, 9000.0], [200.0, 9000.0]]);
    let [a, b, c, d] = plots(&chart, 400, 300)[..] else { panic!() };
    assert_eq!([a.left, b.right, a.top, c.bottom], [c.left, d.right, b.top, d.bottom]);
    let found = placed(&chart, 400, 300).probe(|probe| probe.cell_at(b.center()));
    assert_eq!(found, Ok(Some((1, 0))));
}

#[test]
fn facets_label_their_outer_plots_and_give_up_labels_before_titles() {
    let titles = ["Left", "Right", "Upper", "Lower"];
    let large = Sketch::new(&facets().legend(), 400, 300);
    large.assert_text_is_whole();
    assert_eq!(titles.map(|title| count(&large, title)), [1; 4]);
    assert_eq!(["20", "100", "4", "Only"].map(|label| count(&large, label)), [1; 4]);
    assert_eq!(Sketch::new(&facets(), 110, 90).all(), titles);
}

#[test]
fn a_facet_grid_may_be_empty_and_finds_a_bad_setting_in_any_plot() {
    use plotlet::chart::facet_grid;
    assert!(Sketch::new(&facet_grid(&[], &[], |_, _| line([1])), 99, 99).all().is_empty());
    let cell = |column, row| line([1, 2]).width(if (column, row) == (1, 0) { -1.0 } else { 1.0 });
    let chart = facet_grid(&["a", "b"], &["c", "d"], cell);
    let mut layout = plotlet::shape::Layout::blank(&Theme::DARK);
    let outcome = placed(&chart, 300, 200).fit(&mut layout);
    assert_eq!(outcome, Err(Error::OutOfRange(plotlet::Setting::Width)));
}
