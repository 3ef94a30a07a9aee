//! A heatmap's cells along numbers and times.

use embedded_graphics::prelude::Size;
use plotlet::{Error, Setting, canvas::PixelFont, prelude::*, scale::Datum, style::ColorScale};
use plotlet_tests::{Sketch, for_each_seed};

const GREYS: ColorScale = ColorScale::ramp(&[Color::BLACK, Color::rgb(200, 200, 200)]);

/// The length of each run of pixels along the first row, negative where there is no cell.
fn runs(shape: impl Shape, width: u32) -> Vec<i32> {
    let sketch = Sketch::new(&shape, width, 40);
    let row = Vec::from_iter((0..width as i32).map(|x| sketch.color(x, 9)));
    let length = |run: &[Color]| run.len() as i32 * if run[0] == Color::WHITE { -1 } else { 1 };
    row.chunk_by(PartialEq::eq).map(length).collect()
}

fn strip(xs: &[impl Datum], scale: Scale, width: u32) -> Vec<i32> {
    let cells = xs.iter().zip(0..).map(|(&x, index)| (x, 0, index % 2));
    runs(heatmap(cells).colors(GREYS).x_scale(scale), width)
}

#[track_caller]
fn assert_near(found: &[i32], expected: &[i32]) {
    let is_near = found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= 1);
    assert!(is_near && found.len() == expected.len(), "{found:?}, not {expected:?}");
}

#[test]
fn even_cells_meet_whatever_their_step() {
    for step in [344.0, 1.0, 0.1, 1e-9, 43.066_406_25, 3e12] {
        let xs = [0.0, 1.0, 2.0, 3.0].map(|index| index * step);
        assert_near(&strip(&xs, Scale::auto(), 200), &[50; 4]);
        assert_near(&strip(&xs.map(|x| x as f32), Scale::auto(), 200), &[50; 4]);
        // Zero has no place. The edges are at 0.5, 1.5, 2.5 and 3.5 steps.
        assert_near(&strip(&xs, Scale::log(10.0), 200), &[113, 52, 35]);
    }
}

#[test]
fn uneven_cells_reach_half_way() {
    // The edges are at -1, 1, 4, 10 and 18.
    assert_near(&strip(&[0, 2, 6, 14], Scale::auto(), 190), &[20, 30, 60, 80]);
    assert_near(&strip(&[0, 2, 6, 14], Scale::auto().reversed(), 190), &[80, 60, 30, 20]);
    assert_near(&strip(&[0, 2, 6, 14], Scale::auto().range(3, 11), 80), &[10, 60, 10]);
    assert_near(&strip(&[1, 10, 100, 1_000], Scale::log(10.0), 200), &[50; 4]);
    assert_near(&strip(&[1, 2, 4, 8, 16], Scale::log(2.0), 200), &[40; 5]);
}

#[test]
fn a_hole_in_steady_steps_stays_empty() {
    assert_near(&strip(&[0, 1, 2, 5], Scale::auto(), 120), &[20, 20, 20, -40, 20]);
    let seconds = [0.0, 1.0, 2.0, 3.0, 4.0, 9.5, 10.5];
    assert_near(&strip(&seconds, Scale::auto(), 115), &[10, 10, 10, 10, 10, -45, 10, 10]);
    let days = [0, 1, 2, 4].map(|day| Time::from_millis((20_000 + day) * 86_400_000));
    assert_near(&strip(&days, Scale::auto(), 100), &[20, 20, 20, -20, 20]);
    let cells = heatmap(days.map(|day| (day, 0, 1)));
    assert!(Sketch::new(&cells.axis_bottom(), 400, 99).below().concat().contains("Oct"));
}

#[test]
fn the_size_of_cells_can_be_given() {
    let cells = || heatmap([(0, 0, 0), (4, 0, 1)]).colors(GREYS);
    assert_near(&runs(cells().cell_width(1.0), 100), &[20, -60, 20]);
    let error = Sketch::try_new(&cells().cell_height(0.0), Size::new(9, 9), &PixelFont::REGULAR);
    assert_eq!(error.err(), Some(Error::OutOfRange(Setting::Size)));
}

#[test]
fn shuffled_uneven_rows_fill_the_plot_with_a_cell_each() {
    for_each_seed(100, |rng| {
        let [xs, ys] = [(); 2].map(|()| {
            let steps = Vec::from_iter((0..rng.usize(2..30)).map(|_| 1.0 + 0.5 * rng.f64()));
            // Steps that grow, so that none is a hole.
            let growth = 1.0 + rng.f64() * 2.0 / steps.len() as f64;
            Vec::from_iter(steps.iter().zip(0..).scan(20.0, |sum, (step, index)| {
                *sum += step * if growth > 1.05 { growth.powi(index) } else { 1.0 };
                Some(*sum)
            }))
        });
        let shade = |column: usize, row: usize| (column % 2 + 2 * (row % 2)) as u8;
        let all = (0..xs.len()).flat_map(|column| (0..ys.len()).map(move |row| (column, row)));
        let mut cells = Vec::from_iter(all.map(|(x, y)| (xs[x], ys[y], shade(x, y))));
        rng.shuffle(&mut cells);
        let scale = if rng.bool() { Scale::log(10.0) } else { Scale::auto() };
        let chart = heatmap(&cells).colors(GREYS).x_scale(scale).y_scale(scale);
        let sketch = Sketch::new(&chart, 400, 400);
        assert_eq!(sketch.pixels(Color::WHITE).len(), 0);
        let row = Vec::from_iter((0..400).map(|x| sketch.color(x, 0)));
        let column = Vec::from_iter((0..400).map(|y| sketch.color(0, y)));
        let counts = [row, column].map(|line| line.chunk_by(PartialEq::eq).count());
        assert_eq!(counts, [xs.len(), ys.len()]);
    });
}
