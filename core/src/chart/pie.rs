use core::marker::PhantomData;

use super::real::{Real, is_single};
use crate::{
    Error, Setting,
    canvas::{Canvas, Fill, Needs, Position, Rect, Stroke, TextRole, Wedge},
    scale::{Datum, Format, Text, Value},
    shape::{
        Align, Caption, Emphasis, Frame, Inspector, Mark, Points, Room, Series, Shape, Symbol,
        debug_without_data,
    },
    style::Hatch,
};

/// A slice for each row of a name and a value, clockwise from the top. Each row is a series. Values
/// that are not above zero have no slice, and hiding a series gives its share to the others.
///
/// ```
/// use plotlet::prelude::*;
///
/// let chart = pie([("Used", 41), ("Free", 23)]).hole(0.6).center_text("64 KB");
/// ```
pub const fn pie<'a, D: Points<Form>, Form>(slices: D) -> Pie<'a, D, Form> {
    let needs = Needs::POLYGONS.and(Needs::CURVES).and(Needs::THIN_LINES).and(Needs::HATCHES);
    Pie { slices, hole: 0.0, labels: SliceLabels::Names, center_text: "", needs, form: PhantomData }
}

/// A [`pie()`] with a hole.
pub const fn donut<'a, D: Points<Form>, Form>(slices: D) -> Pie<'a, D, Form> {
    pie(slices).hole(0.6)
}

/// What is written by a pie's slices. A label that has no room is left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum SliceLabels {
    /// Nothing.
    Off,
    /// Percentages, on the slices.
    Shares,
    /// Names and percentages around the pie. Short of room, just names, and then just shares.
    #[default]
    Names,
}

/// Made by [`pie()`] and [`donut`].
#[must_use]
pub struct Pie<'a, D, Form> {
    slices: D,
    hole: f32,
    labels: SliceLabels,
    center_text: &'a str,
    needs: Needs,
    form: PhantomData<Form>,
}

struct Slice<'s> {
    index: usize,
    name: &'s str,
    value: Value<'s>,
    turns: (f32, f32),
}

impl<'s> Slice<'s> {
    fn middle(&self) -> f32 {
        self.turns.0.midpoint(self.turns.1)
    }

    fn percent(&self) -> Text<'s> {
        let fraction = self.turns.1 - self.turns.0;
        match fraction {
            ..0.005 => "<1%".into(),
            0.995..1.0 => ">99%".into(),
            _ => Format::percent().decimals(0).label(fraction),
        }
    }

    fn label(&self, has_percent: bool) -> Text<'s> {
        let (mut text, fraction) = (Text::from(self.name), self.percent());
        if has_percent && (self.name.is_empty() || text.push(" ")) {
            text.push(&fraction);
        }
        text
    }
}

/// Where the pie is.
struct Disc {
    center: Position,
    radius: f32,
    line: f32,
    /// Whether the labels around it have shares, if it has such labels.
    around: Option<bool>,
}

fn name_of<'s>(datum: impl Datum + 's) -> &'s str {
    datum.value().to_category().map_or("", |(name, _)| name)
}

impl<'a, D: Points<Form>, Form> Pie<'a, D, Form> {
    /// The hole's fraction of the radius, from 0 up to 1.
    pub const fn hole(mut self, fraction: f32) -> Self {
        self.hole = fraction;
        self
    }

    /// What is written by the slices.
    pub const fn labels(mut self, labels: SliceLabels) -> Self {
        self.labels = labels;
        self
    }

    /// Text in the hole, if it fits.
    pub const fn center_text(mut self, text: &'a str) -> Self {
        self.center_text = text;
        self.needs = self.needs.and(Needs::TITLES);
        self
    }

    fn each_slice(&self, frame: &Frame, visit: &mut dyn FnMut(&Slice)) {
        match const { is_single(D::Y::SIGNIFICANT_BITS) } {
            true => self.divide::<f32>(frame, visit),
            false => self.divide::<f64>(frame, visit),
        }
    }

    fn divide<R: Real>(&self, frame: &Frame, visit: &mut dyn FnMut(&Slice)) {
        let shown = self.slices.points().enumerate().filter_map(|(index, (name, value))| {
            let size = R::of(value.value()).filter(|&size| size > R::ZERO)?;
            (frame.emphasis(index, None) != Emphasis::Hidden).then_some((index, name, value, size))
        });
        let sizes = shown.clone().map(|(.., size)| size);
        let unit = sizes.clone().fold(R::ZERO, R::max).prescale();
        let (total, mut sum) = (sizes.fold(R::ZERO, |total, size| total + size * unit), R::ZERO);
        for (index, name, value, size) in shown {
            let from = (sum / total).to_f32();
            sum = sum + size * unit;
            let turns = (from, (sum / total).to_f32());
            visit(&Slice { index, name: name_of(name), value: value.value(), turns });
        }
    }

    fn disc(&self, frame: &Frame, canvas: &dyn Canvas) -> Disc {
        let line = canvas.font_metrics(TextRole::Label).height as f32;
        let (across, down) = (frame.plot.width() as f32 / 2.0, frame.plot.height() as f32 / 2.0);
        let center = Position::new(frame.plot.left as f32 + across, frame.plot.top as f32 + down);
        let whole = across.min(down) - 1.0;
        for has_percent in [true, false].into_iter().filter(|_| self.labels == SliceLabels::Names) {
            // The largest that leaves each label its width, at the angle where it is.
            let mut radius = whole - line * 1.25;
            self.each_slice(frame, &mut |slice| {
                let width = canvas.text_width(&slice.label(has_percent), TextRole::Label) as f32;
                let reach = Position::default().toward(slice.middle(), 1.0).x.abs();
                let room = (across - width - line / 2.0) / (reach + 0.1).min(1.0);
                radius = radius.min(room - line * 0.75);
            });
            if radius >= whole * 0.55 {
                return Disc { center, radius, line, around: Some(has_percent) };
            }
        }
        Disc { center, radius: whole, line, around: None }
    }

    /// Each half has a column of labels, and one that meets the one before moves on a little.
    fn label_around(&self, frame: &Frame, disc: &Disc, has_percent: bool, canvas: &mut dyn Canvas) {
        let Disc { center, radius, line, .. } = *disc;
        let (orbit, mut free) = (radius + line * 0.75, [f32::MIN; 2]);
        self.each_slice(frame, &mut |slice| {
            let is_left = slice.middle() > 0.5;
            // Clockwise is down on the right, and up on the left.
            let (sign, align) = if is_left { (-1.0, Align::End) } else { (1.0, Align::Start) };
            let wanted = (center.toward(slice.middle(), orbit).y - center.y) * sign;
            let along = wanted.max(free[usize::from(is_left)]);
            if along - wanted > line * 1.5 {
                return;
            }
            let out = libm::sqrtf((orbit * orbit - along * along).max(0.0)).max(1.0);
            let end = Position::new(center.x + out * sign, center.y + along * sign);
            let (at, text) =
                (Position::new(end.x + line / 4.0 * sign, end.y), slice.label(has_percent));
            let caption = Caption::new(&text, frame.theme.text()).align(align, Align::Middle);
            let label = caption.within(i32::MAX, 1).measure(canvas);
            if label.width() > 0 && frame.plot.holds(label.area(at)) {
                free[usize::from(is_left)] = along + line + 1.0;
                let leader = [center.toward(slice.middle(), radius + 1.0), end];
                canvas.stroke_path(&leader, Stroke::new(frame.theme.axis(), 1.0));
                label.draw(canvas, at);
            }
        });
    }

    /// The middle of a slice's ring, and how far that is from the centre.
    fn heart(&self, disc: &Disc, slice: &Slice) -> (Position, f32) {
        let distance = disc.radius * self.hole.max(0.2).midpoint(1.0);
        (disc.center.toward(slice.middle(), distance), distance)
    }

    fn label_inside(
        &self,
        frame: &Frame,
        disc: &Disc,
        slice: &Slice,
        fill: Fill,
        canvas: &mut dyn Canvas,
    ) {
        let (text, (at, distance), theme) = (slice.percent(), self.heart(disc, slice), frame.theme);
        let is_solid = fill.hatch == Hatch::Solid;
        let beneath =
            if is_solid { fill.color.over(theme.background()) } else { theme.background() };
        let label = Caption::new(&text, beneath.readable_text()).measure(canvas);
        let half = ((slice.turns.1 - slice.turns.0) / 2.0).min(0.25);
        let room = Position::default().toward(half, distance).x.min(disc.radius - distance);
        if holds(room, label.area(at)) {
            if !is_solid {
                canvas.fill_rect(label.area(at), beneath.into());
            }
            canvas.set_backdrop(beneath);
            label.draw(canvas, at);
            canvas.set_backdrop(theme.background());
        }
    }
}

/// Whether a circle has room for a rectangle of this size.
fn holds(radius: f32, area: Rect) -> bool {
    let (width, height) = (area.width() as f32, area.height() as f32);
    width * width + height * height <= 4.0 * radius * radius
}

impl<D: Points<Form>, Form> Shape for Pie<'_, D, Form> {
    fn measure(&self, _frame: &Frame, _canvas: &dyn Canvas) -> Result<Room, Error> {
        if (0.0..1.0).contains(&self.hole) {
            Ok(Room::NONE)
        } else {
            Err(Error::OutOfRange(Setting::Hole))
        }
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), Error> {
        let (disc, theme) = (self.disc(frame, canvas), frame.theme);
        let Disc { center, radius, line, around } = disc;
        if radius < 1.0 {
            return Ok(());
        }
        let wedge = |turns| Wedge::new(center, (radius * self.hole, radius), turns);
        let fill = |slice: &Slice| {
            let style = frame.style(slice.index, &Series::new("", Symbol::Area));
            Fill::new(frame.tint(style.color, slice.index, Some(slice.index)), style.hatch)
        };
        frame.clipped(canvas, 0, |canvas| {
            let (mut is_empty, mut was_broad) = (true, false);
            self.each_slice(frame, &mut |slice| {
                is_empty = false;
                canvas.fill_path(&wedge(slice.turns), fill(slice));
                if theme.is_patterned() {
                    canvas.stroke_path(&wedge(slice.turns), Stroke::new(fill(slice).color, 1.0));
                    return;
                }
                // A gap would wipe out a thin slice.
                let is_broad = (slice.turns.1 - slice.turns.0) * radius > 0.6;
                let is_last = slice.turns.0 > 0.0 && slice.turns.1 >= 1.0;
                for (turns, is_parted) in [(slice.turns.0, was_broad), (1.0, is_last)] {
                    if is_parted && is_broad {
                        let edge =
                            [radius * self.hole, radius + 0.5].map(|out| center.toward(turns, out));
                        let width = if canvas.is_smooth() { line / 9.0 } else { 1.0 };
                        canvas.stroke_path(&edge, Stroke::new(theme.background(), width));
                    }
                }
                was_broad = is_broad;
            });
            if is_empty {
                canvas.stroke_path(&wedge((0.0, 1.0)), Stroke::new(theme.axis(), 1.0));
            }
            if let Some(has_percent) = around {
                self.label_around(frame, &disc, has_percent, canvas);
            } else if self.labels != SliceLabels::Off {
                self.each_slice(frame, &mut |slice| {
                    self.label_inside(frame, &disc, slice, fill(slice), canvas);
                });
            }
            if self.center_text.is_empty() {
                return;
            }
            for role in [TextRole::Title, TextRole::Label] {
                let text = Caption::new(self.center_text, theme.text()).role(role).measure(canvas);
                if holds(radius * self.hole, text.area(center)) {
                    return text.draw(canvas, center);
                }
            }
        });
        Ok(())
    }

    fn needs(&self) -> Needs {
        self.needs
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        self.slices.points().for_each(|(name, _)| visit(&Series::new(name_of(name), Symbol::Area)));
    }

    fn inspect(
        &self,
        frame: &Frame,
        canvas: &dyn Canvas,
        inspector: &mut dyn Inspector,
    ) -> Result<(), Error> {
        inspector.plot(frame);
        let disc = self.disc(frame, canvas);
        self.each_slice(frame, &mut |slice| {
            let mut mark = Mark::new(frame, slice.index, slice.index, Value::GAP, slice.value);
            mark.position = self.heart(&disc, slice).0;
            inspector.mark(frame, &mark.named(slice.name));
        });
        Ok(())
    }
}

debug_without_data!(Pie<'a, D, Form>: hole, labels, center_text);
