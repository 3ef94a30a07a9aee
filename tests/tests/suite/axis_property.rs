//! At any size, offset, font and values: it ends, stays in its rectangle, and its text is whole.

use embedded_graphics::{
    mono_font::iso_8859_1::{FONT_4X6, FONT_10X20},
    pixelcolor::Rgb565,
    prelude::*,
    primitives::Rectangle,
};
use plotlet::{
    Error,
    canvas::{Font, PixelFont},
    prelude::*,
};
use plotlet_image::Screen;
use plotlet_tests::{Rng, Sketch, for_each_seed};

const SIDES: [Side; 4] = [Side::Left, Side::Top, Side::Right, Side::Bottom];
const NAMES: [&str; 7] = [
    "a",
    "Jürgen",
    "Liberal Democrats",
    "2019",
    "",
    "An unreasonably long name for any category",
    "x\ny",
];

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn values(rng: &mut Rng, count: usize) -> Vec<Value<'static>> {
    use plotlet::scale::Datum;
    let centre =
        pick(rng, &[0.0, 0.0, 1.0, -273.15, 5e-324, 1e-9, 3e15, 1e300, f64::MAX, f64::MIN]);
    let spread = pick(rng, &[0.0, 5e-324, 1e-12, 0.3, 1.0, 365.0, 4e4, 1e19, 1e308]);
    let kind = rng.u32(..7);
    let mut value = |index: usize| {
        let number = match rng.u32(..20) {
            0 => pick(rng, &[f64::NAN, f64::INFINITY, f64::NEG_INFINITY]),
            _ => centre + spread * (rng.f64() * 2.0 - 0.7),
        };
        match kind {
            0 => NAMES[index % NAMES.len()].value(),
            1 => (number as f32).value(),
            2 => (number as i64).value(),
            3 => (number as u64).value(),
            4 => Time::from_millis(number as i64).value(),
            _ => number.value(),
        }
    };
    (0..count).map(&mut value).collect()
}

fn scale(rng: &mut Rng, values: &[Value]) -> Scale<'static> {
    let is_number =
        values.iter().all(|value| !value.is_category() && !format!("{value:?}").ends_with("ms"));
    let kinds =
        [Scale::log(10.0), Scale::log(2.5), Scale::symlog(1.0), Scale::sqrt(), Scale::elapsed()];
    let scale = if is_number && rng.u32(..3) == 0 { pick(rng, &kinds) } else { Scale::linear() };
    pick(rng, &[scale, scale, scale.rounded(), scale.rounded().reversed(), scale.padded(0.1)])
}

fn axis(rng: &mut Rng, sides: &[Side]) -> Axis<'static> {
    let mut axis = Axis::new(pick(rng, sides));
    for _ in 0..rng.u32(..4) {
        axis = match rng.u32(..9) {
            0 | 1 => axis.title(pick(rng, &NAMES)),
            2 => axis.label_angle(pick(rng, &[0, 10, 45, 90, -30, -90, 200])),
            3 => axis.marks(rng.bool()).line(rng.bool()),
            4 => axis.ticks(pick(
                rng,
                &[
                    Ticks::intervals(7),
                    Ticks::about(40),
                    Ticks::every(0.25, 0),
                    Ticks::at(&[0.0, 1.0, 1.1]),
                ],
            )),
            5 => axis.ticks(Ticks::auto().minor(4)).grid(Grid::Over),
            6 => axis.format(pick(
                rng,
                &[
                    Format::si().unit(" Hz"),
                    Format::percent(),
                    Format::plain().decimals(2),
                    Format::scientific(),
                ],
            )),
            7 => axis.range_frame(),
            _ => axis.labels(false),
        };
    }
    axis
}

fn check(rng: &mut Rng, shape: &impl Shape) {
    let mut side = |most| if rng.u32(..4) == 0 { rng.u32(..40) } else { rng.u32(40..most) };
    let size = Size::new(side(400), side(300));
    let font =
        pick(rng, &[&PixelFont::REGULAR as &dyn Font, &PixelFont::TINY, &FONT_4X6, &FONT_10X20]);
    match Sketch::try_new(shape, size, font) {
        Ok(sketch) => sketch.assert_text_is_whole(),
        Err(error) => panic!("{error}"),
    }

    // Moving the rectangle only moves the picture, and nothing is drawn outside it.
    let corner = Point::new(rng.i32(-40..40), rng.i32(-40..40));
    let [home, moved] = [Point::zero(), corner].map(|corner| {
        let mut screen = Screen::<Rgb565>::new(size + Size::new(50, 50)).unwrap();
        screen.clear(Rgb565::MAGENTA).unwrap();
        shape.at(Rectangle::new(corner, size)).font(font).draw(&mut screen).unwrap();
        screen
    });
    let area = Rectangle::new(corner, size);
    for at in moved.bounding_box().points() {
        let expected =
            if area.contains(at) { home.pixel(at - corner) } else { Some(Rgb565::MAGENTA) };
        assert_eq!(moved.pixel(at), expected, "at {at}");
    }
}

#[test]
fn one_plot_with_any_axes() {
    for_each_seed(400, |rng| {
        let count = rng.usize(..12);
        let (xs, ys) = (values(rng, count), values(rng, count));
        let legend = Legend::Beside(pick(rng, &SIDES));
        let chart = line((&xs, &ys))
            .name(pick(rng, &NAMES))
            .x_scale(scale(rng, &xs))
            .y_scale(scale(rng, &ys));
        let chart = chart
            .axis(axis(rng, &[Side::Left, Side::Right]))
            .axis(axis(rng, &[Side::Bottom, Side::Top]))
            .axis(axis(rng, &SIDES));
        let chart = chart.legend_at(legend).title(pick(rng, &NAMES));
        if rng.u32(..6) == 0 {
            let margins = Margins::new(rng.u16(..60), rng.u16(..40), rng.u16(..20), rng.u16(..40));
            check(rng, &chart.margins(margins));
        } else {
            check(rng, &chart);
        }
    });
}

#[test]
fn nested_and_twin_plots() {
    for_each_seed(150, |rng| {
        let columns = [(); 4].map(|()| values(rng, 6));
        let [a, b, c] = [1, 2, 3].map(|at| {
            line((&columns[0], &columns[at]))
                .y_scale(scale(rng, &columns[at]))
                .axis(axis(rng, &[Side::Left, Side::Right]))
        });
        let panes = overlay((a.twin_y(b).nest_y(0, 3), c.nest_y(3, 5)));
        let chart = panes.axis(axis(rng, &[Side::Bottom]));
        check(rng, &chart);
    });
}

#[test]
fn an_area_has_a_largest_size() {
    let mut screen = Screen::<Rgb565>::new(Size::new(8, 8)).unwrap();
    let mut draw = |width| {
        line([1, 2])
            .axes()
            .at(Rectangle::new(Point::zero(), Size::new(width, 50)))
            .draw(&mut screen)
    };
    assert_eq!(
        (draw(16_384), draw(16_385), draw(u32::MAX)),
        (Ok(()), Err(Error::AreaTooLarge.into()), Err(Error::AreaTooLarge.into()))
    );
}
