//! Every chart declares all that it draws, and its type of data changes only the code that it links.

use std::fmt::Debug;

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565, Rgb888},
    prelude::*,
};
use plotlet::{
    canvas::{Position, TextRole},
    chart::{facet_grid, sparse_bars},
    interact::{Brush, Cursor, Highlight, Nearest, View},
    prelude::*,
    shape::Placed,
};
use plotlet_image::Screen;
use plotlet_tests::Sketch;

const XS: [i16; 4] = [1, 2, 3, 4];
const YS: [i16; 4] = [30, 10, 45, 25];
const NAMED: [(&str, i16); 3] = [("Pears", 3), ("Plums", 7), ("Figs", 5)];
const COLUMNS: [(&str, [i16; 4]); 3] = [("A", YS), ("B", [5, 20, -10, 15]), ("C", [9, 9, 4, 1])];
const RED: Color = Color::hex(0xcc2200);

/// A display's rasteriser has only what the shape declares, and anything else is an error.
#[track_caller]
fn check(shape: impl Shape + Debug) {
    fn on<C: PixelColor + From<Rgb888> + Into<Rgb888>>(
        shape: &(impl Shape + Debug),
        theme: Option<&Theme>,
    ) {
        for size in [Size::new(320, 240), Size::new(64, 32)] {
            let mut screen = Screen::<C>::new(size).unwrap();
            let placed = shape.at(screen.bounding_box());
            let outcome = theme.into_iter().fold(placed, Placed::theme).draw(&mut screen);
            assert!(outcome.is_ok(), "{outcome:?} from {shape:?}");
            let image = screen.to_image();
            let is_blank = image.pixels().all(|pixel| pixel == image.get_pixel(0, 0));
            assert!(!is_blank || size.width < 100, "{shape:?} drew nothing");
        }
    }
    on::<Rgb565>(&shape, None);
    on::<Rgb565>(&shape, Some(&Theme::PAPER));
    on::<BinaryColor>(&shape, None);
}

#[test]
fn bars_declare_what_they_draw() {
    check(bars(NAMED));
    check(bars(NAMED).hatch(Hatch::Dots).sideways(true).value_labels(ValueLabels::Inside));
    check(bars(NAMED).sorted(Order::Descending).colors(&[RED]).value_labels(ValueLabels::Outside));
    check(grouped_bars(&XS, COLUMNS));
    check(stacked_bars(&XS, COLUMNS).value_labels(ValueLabels::Inside));
    check(stacked_bars(&XS, COLUMNS).arranged(Arrangement::Shares));
    check(paired_bars(&XS, COLUMNS));
    let rows = [("Mon", &[(0, 3.0), (1, 1.0)][..])];
    check(sparse_bars(&["Tea", "Milk"], rows.into_iter(), Arrangement::Stacked));
    check(histogram(YS).opacity(100));
    check(histogram(YS).bins(Bins::Count(3)).hatch(Hatch::Rising));
    check(candlestick([("Mon", [4, 7, 3, 6]), ("Tue", [6, 6, 1, 2])]));
}

#[test]
fn lines_and_areas_declare_what_they_draw() {
    let styles = [LineStyle::new().width(3.0), LineStyle::new().marker(Marker::Ring)];
    check(lines(&XS, COLUMNS));
    check(lines(&XS, COLUMNS).styles(&styles));
    check(lines(&XS, COLUMNS).width(4.0));
    check(lines(&XS, COLUMNS).markers(true));
    check(lines(&XS, COLUMNS).curve(Curve::Monotone));
    check(area(YS));
    check(area([1.0, f32::NAN, 2.0, f32::NAN, 3.0, 1.0]));
    check(area(YS).curve(Curve::Monotone).width(3.0).hatch(Hatch::Grid));
    check(band(&XS, &XS, &YS));
    check(band(&XS, &XS, &YS).curve(Curve::Monotone).hatch(Hatch::Dots));
    check(stacked_area(&XS, COLUMNS));
    check(stacked_area(&XS, COLUMNS).curve(Curve::Monotone));
    check(rule_y(3).label("Limit"));
    check(band_x(1..3, RED).x_range(0..4));
}

#[test]
fn points_and_cells_declare_what_they_draw() {
    let (groups, names) = (&[0, 1, 0, 1], &["A", "B"]);
    check(scatter(YS).groups(groups, names).labels(&["first"]));
    check(connected_scatter(YS).groups(groups, names));
    check(dots(NAMED).jitter(true));
    check(bubbles(YS, &XS).groups(groups, names).largest(30.0).size_key(true));
    check(error_bars(YS, Uncertainty::PlusMinus(&XS)));
    check(heatmap_grid(&[1.0, f32::NAN, 3.0, 4.0], 2));
    check(color_bar(heatmap([(1, 1, 3), (2, 1, 8)]).diverging(4.0).value_labels(true)));
}

#[test]
fn round_charts_declare_what_they_draw() {
    check(pie(NAMED));
    check(pie([("None", 0)]));
    check(donut(NAMED).labels(SliceLabels::Shares).center_text("15"));
    check(gauge(40, 0..=100));
    check(gauge(40, 0..=100).zones(&[Zone::new(0, 60, RED), Zone::new(60, 100, RED)]));
}

#[test]
fn primitives_and_wrappers_declare_what_they_draw() {
    let triangle = || polygon([(0, 0), (2, 0), (1, 2)]);
    check(triangle());
    check(triangle().hatch(Hatch::Checker));
    check(bubble(1, 1, 12.0));
    check(text(1, 1, "Peak").angle(90));
    check(text(1, 1, "Peak").angle(30));
    check(text(1, 1, "Peak").role(TextRole::Title));
    check(triangle().padding(2).spacing(2).margins(8).round_y().nest_x(0, 1));
    check(triangle().title("Title").subtitle("Subtitle"));
    check(triangle().viewed(&View::along_x()).focused(Highlight::new()));
    check(triangle().brushed(Brush::between((0, 0), (1, 1))));
    check(candlestick([(1, [4, 7, 3, 6])]).cursor(Cursor::on_row(0, 0, Nearest::X)));
    check(scatter(YS).cursor(Cursor::near(Position::new(30.0, 20.0), Nearest::Point)));
}

#[test]
fn arrangements_declare_what_they_draw() {
    check(overlay((bars(YS), bars(XS))));
    check(bars(YS).twin_y(bars(XS)));
    check(columns((bars(YS), bars(XS), scatter(YS))));
    check(choose(|area, _| area.width() < 100, pie(NAMED), scatter(YS)));
    let slanted = Axis::bottom().label_angle(40);
    let panels = COLUMNS.iter().map(|(name, values)| (*name, scatter(values)));
    check(small_multiples(panels).with_axes(slanted, Axis::left()));
    let cell = |column: usize, _| scatter(COLUMNS[column].1);
    check(facet_grid(&["A", "B"], &["C"], cell).with_axes(slanted, Axis::left()));
    for selected in [(0, 0), (0, 1)] {
        check(scatter_matrix(COLUMNS).histograms(true).selected(Some(selected)));
    }
}

#[test]
fn series_past_the_palette_are_hatched() {
    let nine = [("A", YS); 9];
    check(grouped_bars(&XS, nine));
    check(stacked_area(&XS, nine));
    check(pie([1; 9]));
    check(bubbles(YS, &XS).groups(&[8; 4], &["A"; 9]));
    check(overlay(nine.iter().map(|(_, values)| bars(values))));
    check(columns(nine.iter().map(|(_, values)| bars(values))));
    check(lines(&XS, [("A", YS); 8]).twin_y(bars(YS)).y_range(0..));
}

#[test]
fn narrow_data_draws_as_wide_data_does() {
    macro_rules! pictures {
        ($number:ty) => {{
            let of = |value: i16| <$number>::from(value);
            let values: Vec<_> = (0..200).map(|row| of(row * 37 % 101 + row % 7 - 30)).collect();
            let columns = COLUMNS.map(|(name, values)| (name, values.map(of)));
            let cells =
                [0, 2, 4, 10].into_iter().flat_map(|x| [1, 2, 5].map(|y| (of(x), of(y), x * y)));
            let charts: [&dyn Shape; 5] = [
                &histogram(&values).axes(),
                &stacked_bars(&XS, columns).axes(),
                &paired_bars(&XS, columns).axes(),
                &pie(NAMED.map(|(name, value)| (name, of(value)))),
                &heatmap(cells).axes(),
            ];
            charts.map(|chart| Sketch::new(&chart, 241, 163).to_image())
        }};
    }
    let wide = pictures!(f64);
    for (kind, narrow) in [("i16", pictures!(i16)), ("f32", pictures!(f32))] {
        for (index, (narrow, wide)) in narrow.iter().zip(&wide).enumerate() {
            assert!(narrow == wide, "chart {index} of {kind}");
        }
    }
}

#[test]
fn the_bins_of_singles_have_exact_edges() {
    let mut bins = Vec::new();
    histogram([0.1_f32, 0.3, 0.35, 0.7, 0.69, 0.2, 0.2, 0.45, 0.5])
        .for_each_bin(|low, _, count| bins.push((low, count)));
    assert_eq!(bins, [(0.1, 1), (0.2, 2), (0.3, 2), (0.4, 1), (0.5, 1), (0.6, 1), (0.7, 1)]);
}
