use super::*;
use crate::{
    canvas::{Fill, TextRole, TextStyle},
    style::Theme,
};

const EXTREMES: [f32; 12] = [
    f32::NAN,
    f32::INFINITY,
    f32::MAX,
    1e30,
    2_147_483_648.0,
    3e8,
    65_536.0,
    32_500.5,
    32_499.0,
    16_000.0,
    1e-42,
    0.0,
];

/// One shape, decided by `seed`. A `wild` tenth of its numbers are extremes.
fn draw_shape(canvas: &mut Raster, seed: u64, wild: usize) {
    let mut random = Random(seed);
    let number = |random: &mut Random| match random.below(10) {
        roll if roll < wild => random.pick(&EXTREMES) * random.pick(&[1.0, -1.0]),
        9 | 8 => random.below(100) as f32 / 2.0,
        _ => random.between(-15.0, 60.0),
    };
    let point = |random: &mut Random| Position::new(number(random), number(random));
    let segments: Vec<_> = (0..random.below(9))
        .map(|_| match random.below(9) {
            0 => Segment::Move(point(&mut random)),
            1 => Segment::Close,
            2 => Segment::Curve(point(&mut random), point(&mut random), point(&mut random)),
            _ => Segment::Line(point(&mut random)),
        })
        .collect();
    let path = |pen: &mut dyn FnMut(Segment)| segments.iter().copied().for_each(pen);
    let look = Theme::MONO.series(random.below(16) * random.below(2));
    let color = Color::hex(0x80a040).with_alpha(random.pick(&[255, 100]));
    let (fill, size) = (Fill::new(color, look.hatch), number(&mut random));
    match random.below(7) {
        0 => canvas.fill_path(&path, fill),
        1 | 2 => canvas.stroke_path(&path, Stroke::new(color, 1.0).dash(look.dash)),
        3 => canvas.stroke_path(&path, Stroke::new(color, size / 6.0).dash(look.dash)),
        4 => canvas.draw_marker(look.marker, point(&mut random), size, fill),
        5 => {
            let angle = random.pick(&[0, 0, 90, 180, 270, 45, -30, i16::MIN, i16::MAX]);
            let style = TextStyle::new(color, TextRole::Title).angle(angle);
            canvas.draw_text("Wg 1.5", point(&mut random), style);
        }
        _ => {
            let [left, top, right, bottom] = [0; 4].map(|_| number(&mut random) as i32);
            canvas.fill_rect(Rect::new(left, top, right, bottom), fill);
        }
    }
}

#[test]
fn any_shape_is_the_same_in_tiles_as_at_once() {
    let (mut random, mut visible) = (Random(5), 0);
    for seed in 0..12_000 {
        let wild = random.pick(&[0, 0, 1, 5]);
        let (monochrome, blends) = (random.below(3) == 0, random.below(2) == 0);
        let blank = || Sheet { monochrome, blends, ..Sheet::new(45, 40) };
        let whole = blank().with(|canvas| draw_shape(canvas, seed, wild));
        let (width, height) = random.pick(&[(45, 1), (45, 7), (3, 40), (13, 9)]);
        let tiled = blank().with(|canvas| {
            for (x, y) in cells(Rect::new(0, 0, 44 / width + 1, 39 / height + 1)) {
                canvas.set_clip(Rect::sized(x * width, y * height, width, height));
                draw_shape(canvas, seed, wild);
            }
        });
        let blended_once = |&(color, writes): &(Option<Color>, u32)| {
            color.is_none_or(|color| color.alpha() == 255 || writes == 1)
        };
        assert!(whole.pixels.iter().chain(&tiled.pixels).all(blended_once), "seed {seed}");
        let same = whole.pixels.iter().zip(&tiled.pixels).all(|(a, b)| a.0 == b.0);
        assert!(same, "seed {seed}, wild {wild}, {width}×{height}");
        visible += usize::from(whole.calls > 0);
    }
    assert!(visible > 5_000, "{visible}");
}

#[test]
fn nothing_is_drawn_outside_the_clip() {
    let mut random = Random(6);
    for seed in 0..12_000 {
        let [left, top] = [0; 2].map(|_| random.pick(&[i32::MIN, -3, 5, 20, 20, i32::MAX]));
        let [right, bottom] = [0; 2].map(|_| random.pick(&[i32::MIN, 21, 33, 33, i32::MAX]));
        let clip = Rect::new(left, top, right, bottom);
        let sheet = Sheet::new(45, 40).with(|canvas| {
            canvas.set_clip(clip);
            draw_shape(canvas, seed, random.below(9));
        });
        assert!(sheet.inked().iter().all(|&(x, y)| clip.contains(x, y)), "seed {seed}");
    }
}

#[test]
fn a_path_that_misses_the_clip_is_traced_once() {
    let traces = std::cell::Cell::new(0);
    let path = |pen: &mut dyn FnMut(Segment)| {
        traces.set(traces.get() + 1);
        circle(100.0, 400.0, 90.0).trace(pen);
    };
    let sheet = Sheet::new(320, 240).stroked(&path, 1.0).stroked(&path, 5.0);
    let sheet = sheet.with(|canvas| canvas.fill_path(&path, INK.into()));
    assert_eq!((sheet.calls, traces.get()), (0, 3));
}
