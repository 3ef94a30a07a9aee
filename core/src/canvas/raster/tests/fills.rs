use super::*;
use crate::{canvas::Fill, style::Hatch};

fn filled(sheet: Sheet, path: &dyn Path) -> Sheet {
    sheet.with(|canvas| canvas.fill_path(path, INK.into()))
}

#[test]
fn a_rectangular_path_is_one_call_and_one_trace() {
    let traces = std::cell::Cell::new(0);
    let path = |pen: &mut dyn FnMut(Segment)| {
        traces.set(traces.get() + 1);
        polyline(&[(2.0, 1.0), (300.4, 1.0), (300.4, 199.6), (2.0, 199.6)]).trace(pen);
    };
    let sheet = filled(Sheet::new(320, 240), &path);
    assert!(sheet.inked().into_iter().eq(cells(Rect::new(2, 1, 300, 200))));
    assert_eq!((sheet.calls, traces.get()), (1, 1));
}

#[test]
fn a_second_part_cuts_a_hole() {
    let path = |pen: &mut dyn FnMut(Segment)| {
        polyline(&[(0.0, 0.0), (7.0, 0.0), (7.0, 5.0), (0.0, 5.0)]).trace(pen);
        polyline(&[(2.0, 1.0), (f32::NAN, 0.0), (5.0, 1.0), (5.0, 4.0), (2.0, 4.0)]).trace(pen);
    };
    let sheet = filled(Sheet::new(7, 5), &path);
    sheet.shows("####### ##...## ##...## ##...## #######");
    assert_eq!(sheet.calls, 4);
}

#[test]
fn fills_agree_with_ray_casting() {
    let mut random = Random(3);
    for round in 0..120 {
        let count = random.pick(&[3, 4, 9, 200]);
        // Some are wider than one row of the mask.
        let (width, height) = if round % 20 == 0 { (3300, 3) } else { (64, 70) };
        let mut points = random.points(count, -20.0, 90.0);
        points.iter_mut().for_each(|at| at.0 *= width as f32 / 64.0);
        let sheet = filled(Sheet::new(width, height), &polyline(&points));
        assert!(sheet.most_writes() <= 1);
        let edges = || (0..count).map(|index| (points[index], points[(index + 1) % count]));
        for at in cells(sheet.bounds) {
            let (x, y) = (at.0 as f32 + 0.5, at.1 as f32 + 0.5);
            let crossings = edges().filter(|(a, b)| {
                let side = (b.0 - a.0) * (y - a.1) - (b.1 - a.1) * (x - a.0);
                (a.1 > y) != (b.1 > y) && (side > 0.0) == (b.1 > a.1)
            });
            let right = sheet.at(at.0, at.1).is_some() == (crossings.count() % 2 == 1);
            assert!(right || edges().any(|(a, b)| distance(at, a, b) < 1e-3), "{round} {at:?}");
        }
    }
}

#[test]
fn wedges_share_their_edges_without_gap_or_overlap() {
    let mut random = Random(4);
    for _ in 0..200 {
        let hub = (random.below(80) as f32 / 2.0, random.below(80) as f32 / 2.0);
        let far = random.pick(&[64.0, 1e3, 1e6, 1e30]);
        let rim = [(-far, -far), (hub.0, -far), (far, -far), (far, 7.5), (far, far), (-far, far)];
        let sheet = (0..6).fold(Sheet::new(40, 40), |sheet, index| {
            filled(sheet, &polyline(&[hub, rim[index], rim[(index + 1) % 6]]))
        });
        assert!(sheet.pixels.iter().all(|pixel| pixel.1 == 1), "{hub:?} {far}");
    }
}

#[test]
fn curves_enclose_the_right_area() {
    let area = filled(Sheet::new(220, 220), &circle(110.0, 110.0, 100.0)).inked().len();
    assert!(area.abs_diff(31_416) < 60, "{area}");
}

#[test]
fn hatches_are_anchored_at_the_origin() {
    use Hatch::*;
    let rect = Rect::new(3, 2, 18, 13);
    for hatch in [Solid, Rising, Dots, Checker, Horizontal, Falling, Vertical, Grid] {
        let sheet = Sheet::new(20, 20).with(|canvas| canvas.fill_rect(rect, Fill::new(INK, hatch)));
        assert!(sheet.inked().into_iter().eq(cells(rect).filter(|&(x, y)| hatch.covers(x, y))));
        assert!(hatch != Vertical || sheet.calls == 7);
    }
}

fn washed(sheet: Sheet, color: Color, backdrop: Color) -> Sheet {
    sheet.with(|canvas| {
        canvas.set_backdrop(backdrop);
        canvas.fill_rect(canvas.clip(), color.into());
    })
}

#[test]
fn translucency_is_passed_on_or_mixed_with_the_backdrop() {
    let red = Color::hex(0xff0000).with_alpha(51);
    assert_eq!(washed(Sheet { blends: true, ..Sheet::new(1, 1) }, red, INK).at(0, 0), Some(red));
    assert_eq!(washed(Sheet::new(1, 1), red, INK).at(0, 0), Some(Color::hex(0xffcccc)));
    assert_eq!(washed(Sheet::new(1, 1), Color::TRANSPARENT, INK).calls, 0);
}

#[test]
fn one_bit_fills_dither_and_lines_stand_out() {
    let mono = |width, height| Sheet { monochrome: true, ..Sheet::new(width, height) };
    let (grey, navy) = (Color::hex(0x808080), Color::hex(0x000060));
    washed(mono(18, 2), grey, INK).shows("#o#o#o#o#o#o#o#o#o o#o#o#o#o#o#o#o#o#");
    washed(mono(4, 2), navy.with_alpha(64), Color::BLACK).shows("#.#. ....");
    washed(mono(4, 2), navy.with_alpha(128), INK).shows("o.o. .o.o");
    washed(mono(4, 1), navy, navy).shows("oooo");
    for (color, backdrop, expected) in [
        (navy, Color::BLACK, "###"),
        (grey.with_alpha(40), INK, "ooo"),
        (INK, INK, "###"),
        (navy, navy, "ooo"),
    ] {
        let line = |canvas: &mut Raster| {
            canvas.set_backdrop(backdrop);
            canvas.stroke_path(&polyline(&[(0.5, 0.5), (2.5, 0.5)]), Stroke::new(color, 1.0));
        };
        mono(3, 1).with(line).shows(expected);
    }
}
