//! Names that are fitted to their room.

use alloc::{format, string::String};

use plotlet::{
    canvas::{Canvas, Position, Rect, TextRole},
    scale::Format,
    shape::{Align, Caption, Frame, Measured},
};

use super::look::Paint;

/// A longer name is not broken in two: it would not fit anyway.
const LONGEST_BROKEN: usize = 80;

/// A size to three digits.
fn size_text(size: f64) -> String {
    let scale = libm::pow(10.0, libm::floor(libm::log10(size)) - 2.0);
    let (format, rounded) = match size {
        10_000.0.. => (Format::si(), libm::round(size / scale) * scale),
        100.0.. => (Format::auto(), libm::round(size)),
        _ => (Format::auto(), libm::round(size / scale) * scale),
    };
    // Narrowing drops the noise that scaling leaves in the last digits.
    let narrow = rounded as f32;
    String::from(&*if narrow.is_normal() { format.label(narrow) } else { format.label(size) })
}

/// On two lines, broken nearest to its middle: at a space, after a dash, or between joined words.
fn broken(name: &str) -> Option<String> {
    let pairs = name.chars().zip(name.char_indices().skip(1));
    let breaks = pairs.take_while(|_| name.len() <= LONGEST_BROKEN).filter(|&(last, (_, next))| {
        matches!(last, ' ' | '-' | '_' | '/') || (last.is_lowercase() && next.is_uppercase())
    });
    let at = breaks.map(|(_, (at, _))| at).min_by_key(|at| at.abs_diff(name.len() / 2))?;
    Some(format!("{}\n{}", name[..at].trim_end(), name[at..].trim_start()))
}

/// The ways to write a name in full, best first: with its size if one is given, and then without.
pub(super) fn wordings(name: &str, size: Option<f64>) -> impl Iterator<Item = String> {
    let names = [Some(String::from(name)), broken(name)].into_iter().flatten();
    let size = size.filter(|size| size.is_finite() && *size > 0.0).map(size_text);
    let sized = names.clone().filter_map(move |name| Some(format!("{name}\n{}", size.as_ref()?)));
    sized.chain(names)
}

/// On one line of at most `width`, unless too little of it would be left to mean anything.
pub(super) fn shortened<'t>(
    caption: Caption<'t>,
    width: f32,
    canvas: &dyn Canvas,
) -> Option<Measured<'t>> {
    let label = caption.within(width as i32, 1).measure(canvas);
    let least =
        if label.is_shortened() { canvas.text_width("nnnn...", TextRole::Label) } else { 1 };
    // What is left is short for another reason if only the words that differ from others' are kept.
    let is_brief = width as i32 >= 2 * least && 2 * label.width() >= least;
    (label.width() >= least || is_brief).then_some(label)
}

/// Draws a label on a fill. A pattern is cleared from under it.
pub(super) fn write(
    frame: &Frame,
    canvas: &mut dyn Canvas,
    label: &Measured,
    at: Position,
    on: &Paint,
) {
    if on.is_patterned() {
        canvas.fill_rect(label.area(at).grown(1), on.beneath.into());
    }
    canvas.set_backdrop(on.beneath);
    label.draw(canvas, at);
    canvas.set_backdrop(frame.theme.background());
}

/// The size of the plate for a label that lies over other things.
pub(super) fn plate_size(label: &Measured, canvas: &dyn Canvas) -> (i32, i32) {
    (label.width() + 2 * (canvas.line_height() as f32 / 6.0) as i32, label.height())
}

/// Draws a label on a plate of the background's colour, which lets a little through. The label's
/// anchor must be its top left corner.
pub(super) fn write_on_plate(
    frame: &Frame,
    canvas: &mut dyn Canvas,
    label: &Measured,
    plate: Rect,
) {
    let opacity = if canvas.is_smooth() && !frame.theme.is_patterned() { 215 } else { 255 };
    canvas.fill_rect(plate, frame.theme.background().with_alpha(opacity).into());
    let left = plate.left + (plate.width() - label.width()) / 2;
    label.draw(canvas, Position::new(left as f32, plate.top as f32));
}

/// A rectangle of whole pixels around a point.
pub(super) fn centered((width, height): (i32, i32), at: Position) -> Rect {
    let start = |middle: f32, length: i32| libm::roundf(middle - length as f32 / 2.0) as i32;
    Rect::sized(start(at.x, width), start(at.y, height), width, height)
}

/// The angle of text that runs along a direction and is never upside down, and whether it runs
/// against it.
pub(super) fn upright(turns: f32) -> (i16, bool) {
    let degrees = (libm::roundf(turns * 360.0) as i16).rem_euclid(360);
    (90 - degrees % 180, degrees >= 180)
}

/// Running away from its anchor in a direction, and never upside down.
pub(super) fn outward(caption: Caption, turns: f32) -> Caption {
    let (angle, is_against) = upright(turns);
    caption.angle(angle).align(if is_against { Align::End } else { Align::Start }, Align::Middle)
}
