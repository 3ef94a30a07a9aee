//! The combinators, with positions worked out from the values.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use plotlet::{DrawError, Error, canvas::Rect, prelude::*};
use plotlet_tests::{BusError, Sketch, StrictDisplay};

const RED: Color = Color::hex(0xff0000);
const BLUE: Color = Color::hex(0x0000ff);

fn hull(sketch: &Sketch, color: Color) -> Rect {
    let cells = sketch.pixels(color).into_iter().map(|(x, y)| Rect::sized(x, y, 1, 1));
    cells.reduce(Rect::union).expect("some pixels of that colour")
}

fn block(name: &str, color: Color) -> impl Shape {
    let (left, right) = (Value::category(name, 0.0), Value::category(name, 1.0));
    polygon([(left, 0), (left, 1), (right, 1), (right, 0)]).color(color)
}

#[test]
fn an_overlay_merges_ranges_of_any_types() {
    let chart = overlay((
        line([(0u8, 0u8), (10, 5)]).color(RED),
        line([(20.0, -5.0), (40.0, 15.0)]).color(BLUE),
    ));
    let sketch = Sketch::new(&chart, 41, 21);
    assert_eq!(
        (hull(&sketch, RED), hull(&sketch, BLUE)),
        (Rect::new(0, 10, 11, 16), Rect::new(20, 0, 41, 21))
    );
}

#[test]
fn categories_keep_their_order_unless_it_is_set() {
    let chart = || overlay((line([("b", 1), ("c", 2)]), line([("a", 1), ("b", 2)])));
    assert_eq!(Sketch::new(&chart().axis_bottom(), 200, 80).below(), ["b", "c", "a"]);
    let sorted = chart().x_scale(Scale::categories(&["a", "b", "c"])).axis_bottom();
    assert_eq!(Sketch::new(&sorted, 200, 80).below(), ["a", "b", "c"]);
}

#[test]
fn every_list_of_shapes_overlays_alike() {
    let shapes = || [[1, 2], [2, 0]].map(line);
    let [first, second] = shapes();
    let expected = Sketch::new(&overlay((first, second)), 40, 30).to_image();
    assert_eq!(Sketch::new(&overlay(shapes()), 40, 30).to_image(), expected);
    assert_eq!(Sketch::new(&overlay(&Vec::from(shapes())), 40, 30).to_image(), expected);
    assert_eq!(
        Sketch::new(&overlay([[1, 2], [2, 0]].into_iter().map(line)), 40, 30).to_image(),
        expected
    );
    assert!(
        !Sketch::new(&overlay(shapes()), 40, 30).pixels(Theme::LIGHT.series(1).color).is_empty()
    );
}

#[test]
fn padding_is_in_pixels_from_the_shapes_own_place() {
    let chart = overlay((block("a", RED).padding(Margins::new(3, 0, 7, 0)), block("b", BLUE)));
    let sketch = Sketch::new(&chart, 100, 20);
    let (red, blue) = (hull(&sketch, RED), hull(&sketch, BLUE));
    assert_eq!([red.left, red.right, blue.left, blue.right], [3, 43, 50, 100]);
}

#[test]
fn a_concave_polygon_leaves_its_notch_empty() {
    let notched = polygon([(0, 0), (0, 10), (5, 2), (10, 10), (10, 0)]).color(RED);
    let sketch = Sketch::new(&notched, 101, 101);
    assert_eq!(
        [sketch.color(50, 40), sketch.color(50, 90), sketch.color(10, 40)],
        [Color::WHITE, RED, RED]
    );
}

#[test]
fn a_translucent_colour_is_mixed_with_the_background() {
    let sketch = Sketch::new(&block("a", RED.with_alpha(51)), 9, 9);
    assert_eq!(sketch.color(4, 4), Color::rgb(255, 204, 204));
}

#[test]
fn nesting_works_to_any_depth_and_inside_a_band() {
    // The upper half of the upper half, within the right half of the second band.
    let inner =
        overlay((line([7, 9]).color(RED).nest_y(1, 2), line([0, 2]).color(BLUE))).nest_y(50, 100);
    let nested = inner.nest_x(Value::category("b", 0.5), Value::category("b", 1.0));
    let sketch = Sketch::new(&overlay((line([("a", 0)]), nested)), 200, 101);
    assert_eq!(hull(&sketch, BLUE), Rect::new(150, 0, 200, 51));
    let red = hull(&sketch, RED);
    assert_eq!((red.left, red.bottom), (150, 26));
}

#[test]
fn a_nested_shape_is_cut_by_a_fixed_outer_scale() {
    let chart = line([0, 1]).color(RED).nest_x(5, 15).x_range(0..=10).margins(10);
    assert_eq!(hull(&Sketch::new(&chart, 121, 60), RED).right, 111);
}

#[test]
fn errors_come_back_and_a_bad_setting_draws_nothing() {
    let area = Rectangle::new(Point::zero(), Size::new(60, 40));
    let mut display = StrictDisplay::<Rgb888>::new(area.size);
    let mixed = overlay((line([("a", 1)]), line([1]))).nest_x(0, 1);
    assert_eq!(
        mixed.at(area).draw(&mut display),
        Err(DrawError::Chart(Error::CategoriesMixedWithNumbers))
    );
    assert_eq!(display.calls(), 0);
    display.fail_at(0, 0);
    assert_eq!(Drawable::draw(&line([1, 2]).at(area), &mut display), Err(BusError));
}

fn picture(shape: &impl Shape) -> Vec<u8> {
    Sketch::new(shape, 200, 140).to_image().into_raw()
}

#[test]
fn owned_data_draws_as_borrowed_data_does() {
    let rows = [(String::from("pear"), 2.0), (String::from("plum"), 5.0)];
    let expected = picture(&bars([("pear", 2.0), ("plum", 5.0)]).axes());
    let boxed: Box<dyn Shape> = Box::new(bars(rows.iter()));
    assert!(picture(&overlay(vec![boxed]).axes()) == expected);
    assert!(
        picture(&bars(Vec::from_iter(rows.iter().map(|(name, kg)| (name, kg)))).axes()) == expected
    );

    let series = vec![(String::from("a"), vec![1, 3]), (String::from("b"), vec![2, 0])];
    let expected = picture(&lines(&[0, 1], [("a", [1, 3]), ("b", [2, 0])]).legend());
    assert!(picture(&lines(&[0, 1], &series).legend()) == expected);
    assert!(picture(&lines(&[0, 1], &series[..1]).legend()) != expected);
}

#[test]
fn an_outer_linear_scale_wins_and_an_open_range_follows_the_data() {
    let bent = || line([10, 1000]).y_scale(Scale::log(10.0));
    let labels = |shape: &dyn Shape| Sketch::new(&shape.axis_left(), 200, 140).left().join(" ");
    assert!(labels(&bent().y_scale(Scale::auto())).contains("100 "));
    assert_eq!(labels(&bent().y_scale(Scale::linear())), labels(&line([10, 1000])));
    assert_eq!(labels(&line([8, 10]).y_range(0..)), labels(&line([0, 10])));
    assert_eq!(labels(&line([0, 2]).y_range(..=10)), labels(&line([0, 10])));
}

#[test]
fn bars_word_their_axis_whatever_lies_between() {
    let pairs = paired_bars(&["Old"], [("Men", [9]), ("Women", [10])]).legend().axes();
    let sketch = Sketch::new(&pairs, 300, 140);
    assert_eq!((sketch.below().first(), sketch.below().last()), (Some(&"10"), Some(&"10")));
    let shares = grouped_bars(&["Old"], [("Men", [9])]).arranged(Arrangement::Shares);
    assert!(Sketch::new(&shares.clone().title("A").axes(), 200, 140).left().contains(&"100%"));
    let plain = shares.axis(Axis::left().format(Format::plain()));
    assert!(Sketch::new(&plain, 200, 140).left().contains(&"1.0"));
}
