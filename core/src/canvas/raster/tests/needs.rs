use super::*;
use crate::{
    Error,
    canvas::{Fill, Needs, PixelFont, TextRole, TextStyle},
    style::{Dash, Hatch, Marker},
};

const CORNERS: [Position; 3] =
    [Position::new(2.5, 3.5), Position::new(37.5, 12.5), Position::new(9.5, 36.5)];
const MIDDLE: Position = Position::new(20.0, 20.0);
const LABEL: TextStyle = TextStyle::new(INK, TextRole::Label);

const EACH: [Needs; 8] = [
    Needs::THIN_LINES,
    Needs::THICK_LINES,
    Needs::CURVES,
    Needs::POLYGONS,
    Needs::MARKERS,
    Needs::HATCHES,
    Needs::SLANTED_TEXT,
    Needs::TITLES,
];

fn drawn(needs: Needs, draw: fn(&mut Raster)) -> Result<Vec<String>, Error> {
    let mut sheet = Sheet::new(40, 40);
    let mut canvas = Raster::with_needs(&mut sheet, &PixelFont::REGULAR, &needs);
    draw(&mut canvas);
    canvas.finish().map(|()| sheet.picture())
}

/// `draw` takes `needs`, and the others of [`EACH`] will not do but for those at `implied_by`.
#[track_caller]
fn takes(needs: Needs, implied_by: &[usize], draw: fn(&mut Raster)) {
    let mut sheet = Sheet::new(40, 40);
    draw(&mut Raster::new(&mut sheet, &PixelFont::REGULAR, &PixelFont::BOLD));
    assert!(sheet.inked().len() > 10);
    for needs in [needs, Needs::BASIC.and(needs), needs.and(Needs::BASIC), Needs::ALL] {
        assert_eq!(drawn(needs, draw), Ok(sheet.picture()));
    }
    if !implied_by.is_empty() {
        let others = (0..EACH.len()).filter(|index| !implied_by.contains(index));
        let others = others.fold(Needs::BASIC, |all, index| all.and(EACH[index]));
        assert_eq!(drawn(others, draw), Err(Error::NeedUndeclared), "{others:?}");
    }
}

#[test]
fn each_need_draws_what_all_do_and_its_absence_is_an_error() {
    takes(Needs::BASIC, &[], |canvas| {
        canvas.fill_rect(Rect::new(1, 1, 5, 5), INK.with_alpha(99).into());
        (0..4).for_each(|turns| canvas.draw_text("Fg", MIDDLE, LABEL.angle(90 * turns)));
    });
    takes(Needs::THIN_LINES, &[0, 1, 2], |canvas| {
        canvas.stroke_path(&CORNERS, Stroke::new(INK, 1.49).dash(Dash::Dashed));
    });
    takes(Needs::THICK_LINES, &[1], |canvas| canvas.stroke_path(&CORNERS, Stroke::new(INK, 1.5)));
    takes(Needs::CURVES, &[2], |canvas| {
        canvas.stroke_path(&circle(20.0, 20.0, 15.0), Stroke::new(INK, 1.0));
    });
    for lacking in [1, 2] {
        takes(Needs::CURVES.and(Needs::THICK_LINES), &[lacking], |canvas| {
            canvas.stroke_path(&circle(20.0, 20.0, 15.0), Stroke::new(INK, 3.0));
        });
    }
    takes(Needs::POLYGONS, &[3], |canvas| canvas.fill_path(&circle(20.0, 20.0, 9.0), INK.into()));
    takes(Needs::MARKERS, &[4], |canvas| canvas.draw_marker(Marker::Ring, MIDDLE, 9.0, INK.into()));
    takes(Needs::HATCHES, &[5], |canvas| {
        canvas.fill_rect(Rect::new(1, 1, 30, 30), Fill::new(INK, Hatch::Rising));
    });
    takes(Needs::SLANTED_TEXT, &[6], |canvas| canvas.draw_text("Fg", MIDDLE, LABEL.angle(45)));
    takes(Needs::TITLES, &[7], |canvas| {
        canvas.draw_text("Fg", MIDDLE, TextStyle::new(INK, TextRole::Title));
    });
}

#[test]
fn a_monochrome_surface_has_hatches_and_dithering_unasked() {
    let mut sheet = Sheet { monochrome: true, ..Sheet::new(8, 2) };
    let mut canvas = Raster::with_needs(&mut sheet, &PixelFont::REGULAR, &Needs::BASIC);
    canvas.fill_rect(Rect::new(0, 0, 4, 2), Fill::new(INK, Hatch::Vertical));
    canvas.fill_rect(Rect::new(4, 0, 8, 2), Color::hex(0x808080).into());
    assert_eq!(canvas.finish(), Ok(()));
    sheet.shows("#.#.#o#o #.#.o#o#");
}

#[test]
fn needs_print_their_names() {
    let needs = Needs::MARKERS.and(Needs::CURVES);
    assert_eq!(format!("{needs:?}"), "Needs(BASIC, THIN_LINES, CURVES, MARKERS)");
}
