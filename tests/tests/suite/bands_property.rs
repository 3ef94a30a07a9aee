//! A picture does not depend on the bands that it is drawn in, or on what a tracker has seen.

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use plotlet::prelude::*;
use plotlet_catalog::{
    Catalog,
    read::{ReadOptions, read},
};
use plotlet_embedded::{Bands, Tracker};
use plotlet_image::Screen;
use plotlet_tests::{Rng, for_each_seed};

const SIZE: Size = Size::new(128, 96);

fn screen<C: PixelColor + From<Rgb888>>(size: Size) -> Screen<C> {
    Screen::new(size).unwrap()
}

#[track_caller]
fn assert_same<C: PixelColor + From<Rgb888> + Into<Rgb888>>(
    a: &Screen<C>,
    b: &Screen<C>,
    how: &str,
) {
    let width = a.size().width as usize;
    let wrong = a.pixels().iter().zip(b.pixels()).position(|(a, b)| a != b);
    assert_eq!(wrong.map(|at| (at % width, at / width)), None, "{how}");
}

/// One bit does not blend, so it is compared with a direct picture. Colour is compared with one band.
fn assert_bands_agree(shape: &dyn Shape, size: Size, (length, notes): (usize, usize), name: &str) {
    let (area, notes) = (Rectangle::new(Point::zero(), size), &mut vec![0; notes]);
    let how = format!("{name} in bands of {length}, with {} bytes of notes", notes.len());
    let (mut direct, mut banded) = (screen::<BinaryColor>(size), screen(size));
    shape.at(area).draw(&mut direct).unwrap();
    let mut buffer = vec![BinaryColor::On; length];
    Bands::new(&mut buffer).notes(notes).draw(&shape.at(area), &mut banded).unwrap();
    assert_same(&direct, &banded, &how);
    let [whole, banded] = [((size.width * size.height) as usize, &mut vec![]), (length, notes)]
        .map(|(length, notes)| {
            let (mut display, mut buffer) = (screen(size), vec![Rgb888::RED; length]);
            let mut bands = Bands::new(&mut buffer).notes(notes).smooth(true);
            bands.draw(&shape.at(area), &mut display).unwrap();
            display
        });
    assert_same(&whole, &banded, &how);
}

#[test]
fn a_marker_is_whole_in_a_span_of_no_height() {
    let chart = bubble(1, 1, 9.0).nest_y(5, 5);
    for length in [128, 512, 12_288] {
        assert_bands_agree(&chart, SIZE, (length, 0), "a bubble");
    }
    let mut display = screen::<BinaryColor>(SIZE);
    chart.at(display.bounding_box()).draw(&mut display).unwrap();
    let rows = display.pixels().chunks(128).filter(|row| row.contains(&BinaryColor::On));
    assert_eq!(rows.count(), 9);
}

#[test]
fn a_tick_that_is_moved_off_its_axis_has_no_mark_in_any_band() {
    for padding in 1..60 {
        let chart = area([5.0, -2.0, 2.0, -1e9, 7.0]).axes().x_range(0..=10).y_range(0..=10);
        assert_bands_agree(&chart.padding(padding), SIZE, (128, 0), "padding");
        let chart = line([4, 5, 6]).axes().y_range(0..=10).padding(padding).spacing(20);
        assert_bands_agree(&chart, SIZE, (128, 0), "padding and spacing");
    }
}

fn number(rng: &mut Rng) -> f32 {
    match rng.u8(..40) {
        0 => f32::NAN,
        1 => 1e9,
        2 => -f32::MAX,
        _ => f32::from(rng.i8(-2..=12)),
    }
}

/// Shapes whose ink passes their bounds, in ever smaller rooms. `data` alone changes the numbers.
fn shape(rng: &mut Rng, data: &mut Rng, depth: u8) -> Box<dyn Shape> {
    let values: [f32; 5] = std::array::from_fn(|_| number(data));
    let ([x, y, ..], size) = (values, f32::from(rng.u8(1..25)));
    if depth == 0 {
        return match rng.u8(..12) {
            0 => Box::new(bubble(x, y, size)),
            1 => Box::new(line(values).width(size / 3.0).markers(rng.bool()).name("Line")),
            2 => Box::new(line(values).curve(Curve::Monotone).dash(Dash::Dashed)),
            3 => Box::new(line(values).curve(Curve::Smooth(0.5)).width(size / 5.0)),
            4 => Box::new(scatter(values).point_size(size)),
            5 => Box::new(text(x, y, "A note").angle(rng.i16(..) % 8 * 45)),
            6 => Box::new(bars(values).value_labels(ValueLabels::Outside).sideways(rng.bool())),
            7 => Box::new(area(values).name("Area")),
            8 => Box::new(rule_y(y).label("Limit")),
            9 => Box::new(color_bar(heatmap([(x, 1, 2), (y, 2, 3), (3.0, 4, 5)]))),
            10 => Box::new(polygon([(0.0, x), (4.0, y), (2.0, values[2])])),
            _ => Box::new(gauge(x, 0..=10)),
        };
    }
    let inner = shape(rng, data, depth - 1);
    let (from, to) = (rng.i8(-1..=11), rng.i8(-1..=11));
    let to = if rng.u8(..3) == 0 { from } else { to };
    match rng.u8(..14) {
        0 | 1 => Box::new(inner.nest_y(from, to)),
        2 => Box::new(inner.nest_x(from, to)),
        3 => Box::new(inner.axes()),
        4 => Box::new(inner.axis(Axis::bottom().label_angle(45).title("Across"))),
        5 => Box::new(inner.x_range(0..=10).y_range(0..=10)),
        6 => Box::new(inner.margins(rng.u16(..60))),
        7 => Box::new(inner.spacing(rng.u16(..60))),
        8 => Box::new(inner.padding(rng.u16(..60))),
        9 => Box::new(inner.title("Title").legend()),
        10 => Box::new(inner.twin_y(shape(rng, data, depth - 1).axis_right())),
        11 => Box::new(rows((inner, shape(rng, data, depth - 1)))),
        _ => Box::new(overlay((inner, shape(rng, data, depth - 1)))),
    }
}

#[test]
fn any_composition_is_the_same_in_any_bands() {
    for_each_seed(300, |rng| {
        let (mut data, depth) = (rng.fork(), rng.u8(1..5));
        let lent = ([128, 200, 512, 70][rng.usize(..4)], [0, 300, 9_000][rng.usize(..3)]);
        assert_bands_agree(&*shape(rng, &mut data, depth), SIZE, lent, "a composition");
    });
}

#[test]
fn any_composition_is_tracked_to_a_fresh_picture() {
    for_each_seed(300, |rng| {
        let (mut data, depth, is_smooth) = (rng.fork(), rng.u8(1..5), rng.bool());
        let (mut display, mut tracker) = (screen(SIZE), Tracker::<192>::new());
        let (mut buffer, mut notes) = ([Rgb888::RED; 1_024], vec![0; rng.usize(..2) * 9_000]);
        for _ in 0..3 {
            let chart = shape(&mut rng.clone(), &mut data, depth).at(display.bounding_box());
            let mut bands = Bands::new(&mut buffer).notes(&mut notes).smooth(is_smooth);
            let mut fresh = screen(SIZE);
            bands.update(&chart, &mut tracker, &mut display).unwrap();
            bands.draw(&chart, &mut fresh).unwrap();
            assert_same(&fresh, &display, "tracked");
        }
    });
}

#[test]
fn every_chart_of_the_catalogue_is_the_same_in_bands() {
    let catalog = Catalog::standard();
    for kind in catalog.charts() {
        let table = read(kind.sample.text().as_bytes(), &ReadOptions::default()).unwrap().table;
        let chart = catalog.start(&kind.sample_description(), &table).unwrap();
        let size = Size::new(240, 135);
        chart.with_shape(|shape| assert_bands_agree(shape, size, (240 * 17, 0), kind.name));
    }
}
