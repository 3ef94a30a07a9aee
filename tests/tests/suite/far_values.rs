//! A value far off the plot leaves it and comes back, on every backend.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use plotlet::prelude::*;
use plotlet_embedded::Bands;
use plotlet_image::{Picture, Screen, image::RgbImage};

const FAR: [f64; 6] = [1e6, 1e9, 1e15, 1e30, f32::MAX as f64, f64::MAX];

/// Direct, in bands, in smooth bands with and without notes, and as an image.
fn pictures(shape: &dyn Shape) -> [RgbImage; 5] {
    let draw = |bands: Option<(bool, usize)>| {
        let mut screen = Screen::<Rgb888>::new(Size::new(91, 61)).unwrap();
        let chart = shape.at(screen.bounding_box()).theme(&Theme::LIGHT);
        match bands {
            Some((is_smooth, notes)) => Bands::new(&mut [Rgb888::RED; 400])
                .smooth(is_smooth)
                .notes(&mut vec![0; notes])
                .draw(&chart, &mut screen),
            None => chart.draw(&mut screen),
        }
        .unwrap();
        screen.to_image()
    };
    let [a, b, c, d] = [None, Some((false, 999)), Some((true, 0)), Some((true, 999))].map(draw);
    [a, b, c, d, Picture::new(shape, (91, 61)).to_image().unwrap()]
}

/// The first and last column of each run of ink along a row.
fn runs(picture: &RgbImage, y: u32) -> Vec<(u32, u32)> {
    let inked = Vec::from_iter((0..picture.width()).filter(|&x| picture[(x, y)].0[0] < 240));
    inked.chunk_by(|a, b| b - a < 3).map(|run| (run[0], run[run.len() - 1])).collect()
}

#[test]
fn a_line_has_both_strokes() {
    for far in FAR.into_iter().flat_map(|far| [far, -far]) {
        for (curve, width) in
            [(Curve::Straight, 1.0), (Curve::Straight, 3.0), (Curve::Monotone, 1.0)]
        {
            let spike = line([50.0, 50.0, far, 50.0, 50.0]).curve(curve).width(width);
            let chart = spike.x_range(0.5..=3.5).y_range(0..=100).margins(0);
            for (backend, picture) in pictures(&chart).iter().enumerate() {
                // Points 1 and 3 are in columns 15 and 75.
                let runs = runs(picture, if far > 0.0 { 10 } else { 50 });
                let is_at =
                    |run: (u32, u32), x: u32| run.0.abs_diff(x) <= 2 && run.1.abs_diff(x) <= 2;
                let has_both = matches!(runs[..], [up, down] if is_at(up, 15) && is_at(down, 75));
                assert!(
                    has_both,
                    "{far:e}, {curve:?}, {width} wide on backend {backend}: {runs:?}"
                );
            }
        }
    }
}

#[test]
fn a_line_from_far_to_far_crosses_the_plot() {
    for far in FAR {
        let chart = line([(-far, 50.0), (far, 50.0)]).x_range(0..=1).y_range(0..=100).margins(0);
        let upright = line([(0.5, far), (0.5, -far)]).x_range(0..=1).y_range(0..=100).margins(0);
        for (level, upright) in pictures(&chart).iter().zip(&pictures(&upright)) {
            assert_eq!(runs(level, 30), [(0, 90)], "{far:e}");
            assert!(matches!(runs(upright, 30)[..], [(44..=45, 45..=46)]), "{far:e}");
        }
    }
}

#[test]
fn fills_reach_from_one_stroke_to_the_other() {
    for far in FAR {
        let values = [50.0, 50.0, far, 50.0, 50.0];
        let shapes: [&dyn Shape; 3] = [
            &area(values),
            &polygon([(1.0, 50.0), (2.0, far), (3.0, 50.0)]),
            &band(&[0, 1, 2, 3, 4], &[50.0; 5], &values),
        ];
        for (index, shape) in shapes.into_iter().enumerate() {
            for picture in pictures(&shape.x_range(0.5..=3.5).y_range(0..=100).margins(0)) {
                let runs = runs(&picture, 10);
                assert!(matches!(runs[..], [(14..=16, 74..=76)]), "{far:e}, {index}: {runs:?}");
            }
        }
    }
}
