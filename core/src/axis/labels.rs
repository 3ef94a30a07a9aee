//! Puts the labels of ticks in their places, to measure or to draw them.

use super::AxisLayout;
use crate::{
    canvas::{Canvas, Rect},
    scale::{Format, Mapping, TickQuery, Ticks},
    shape::{Align, Anchor, Caption, Measured, Side},
    style::Color,
    ticks::{Footprint, Labelling, Space, Survey, Surveyor},
    value::{Fingerprint, Fixed, float::floor},
};

/// A canvas to measure with, or to draw on as well.
pub(super) enum CanvasRef<'t> {
    Measure(&'t dyn Canvas),
    Draw(&'t mut dyn Canvas),
}

impl CanvasRef<'_> {
    pub(super) fn get(&self) -> &dyn Canvas {
        match self {
            Self::Measure(canvas) => *canvas,
            Self::Draw(canvas) => &**canvas,
        }
    }
}

/// A label in its place.
pub(super) struct TickLabel<'t> {
    text: &'t str,
    caption: Measured<'t>,
    anchor: Anchor,
    area: Rect,
    pub(super) footprint: Footprint,
}

pub(super) type Visit<'v> = &'v mut dyn FnMut(&TickLabel, &mut CanvasRef);

/// Goes through the labels of an axis that has more than those of its ticks.
pub(super) type Walk = fn(&AxisLabels, &Labelling, &mut CanvasRef, Visit);

/// All that decides an axis's labels, but for the [`Labelling`].
pub(super) struct AxisLabels<'l> {
    pub(super) layout: AxisLayout,
    pub(super) space: Space,
    pub(super) plot: Rect,
    pub(super) mapping: &'l Mapping<'l>,
    pub(super) ticks: &'l Ticks<'l>,
    pub(super) format: Format<'l>,
    pub(super) color: Color,
    pub(super) walk: Option<Walk>,
}

impl AxisLabels<'_> {
    pub(super) const fn query(&self, labelling: &Labelling, has_minor: bool) -> TickQuery<'_> {
        TickQuery { ticks: self.ticks, format: &self.format, count: labelling.count, has_minor }
    }

    /// Beside the plot, with the part of it that is nearest to the axis in line with its tick.
    #[inline(never)] // Labels are drawn at the stack's deepest, by when its locals must be gone.
    pub(super) fn place<'t>(
        &self,
        labelling: &Labelling,
        (text, position): (&'t str, f32),
        canvas: &dyn Canvas,
    ) -> TickLabel<'t> {
        let along = match (self.layout.side, labelling.turn.degrees) {
            (Side::Top | Side::Bottom, 0) | (Side::Left | Side::Right, 90 | -90) => Align::Middle,
            (Side::Left, _) | (Side::Bottom, 1..) | (Side::Top, ..0) => Align::End,
            _ => Align::Start,
        };
        let caption = Caption::new(text, self.color).align(along, Align::Middle);
        let caption = caption.turned(labelling.turn).wrapped(labelling.wrap).measure(canvas);
        self.locate(text, &caption, position)
    }

    #[inline(never)] // The same while their text is measured.
    fn locate<'t>(&self, text: &'t str, &caption: &Measured<'t>, position: f32) -> TickLabel<'t> {
        let (layout, pixel) = (&self.layout, floor(position));
        let (x, y) = match layout.side.is_vertical() {
            true => (Fixed::ZERO, Fixed::center(pixel)),
            false => (Fixed::center(pixel), Fixed::ZERO),
        };
        let in_line = caption.area_at((x, y));
        let area = layout.label(self.plot, in_line);
        let (right, down) = (area.left - in_line.left, area.top - in_line.top);
        let ((start, end), (width, height)) =
            (layout.span(area), (caption.width(), caption.height()));
        let anchor = pixel + if layout.side.is_vertical() { down } else { right };
        let footprint = Footprint { start, end, anchor, width, height };
        let anchor = (x + Fixed::whole(right), y + Fixed::whole(down));
        TickLabel { text, caption, anchor, area, footprint }
    }

    /// Calls `visit` with the label of every `stride`th tick whose position is `wanted`, in order.
    pub(super) fn of_ticks(
        &self,
        labelling: &Labelling,
        wanted: Option<&dyn Fn(f32) -> bool>,
        canvas: &mut CanvasRef,
        visit: Visit,
    ) {
        let mut skips = 0;
        self.mapping.raw_ticks(&self.query(labelling, false), &mut |tick| {
            if skips == 0 && wanted.is_none_or(|wanted| wanted(tick.position)) {
                let text = tick.label();
                let label = self.place(labelling, (&text, tick.position), canvas.get());
                if !label.is_blank() {
                    visit(&label, canvas);
                }
            }
            skips = if skips == 0 { labelling.stride - 1 } else { skips - 1 };
        });
    }

    fn each(&self, labelling: &Labelling, canvas: &mut CanvasRef, visit: Visit) {
        match self.walk {
            Some(walk) => walk(self, labelling, canvas, visit),
            None => self.of_ticks(labelling, None, canvas, visit),
        }
    }

    /// Draws those that are whole inside `bounds`.
    pub(super) fn draw(&self, labelling: &Labelling, bounds: Rect, canvas: &mut dyn Canvas) {
        self.each(labelling, &mut CanvasRef::Draw(canvas), &mut |label, canvas| {
            if let (CanvasRef::Draw(canvas), true) = (canvas, bounds.holds(label.area)) {
                label.caption.draw_at(*canvas, label.anchor);
            }
        });
    }

    /// Chooses the labelling, starting from the axis's own.
    pub(super) fn fit(&self, labelling: &mut Labelling, canvas: &dyn Canvas) -> Survey {
        self.mapping.fit(self.ticks, &self.space, labelling, &(self, canvas))
    }
}

impl TickLabel<'_> {
    pub(super) const fn is_blank(&self) -> bool {
        self.caption.width() == 0 && !self.caption.is_shortened()
    }
}

impl Surveyor for (&AxisLabels<'_>, &dyn Canvas) {
    fn survey(&self, labelling: &Labelling) -> Survey {
        let (labels, canvas) = *self;
        let (mut survey, mut last) = (Survey::default(), None);
        labels.each(labelling, &mut CanvasRef::Measure(canvas), &mut |label, _| {
            survey.add(&label.footprint, labels.layout.depth(label.area));
            survey.is_shortened |= label.caption.is_shortened();
            let text = Fingerprint(0).with_bytes(label.text.as_bytes());
            if let Some((last, last_text)) = last.replace((label.footprint, text)) {
                // Numbers that read alike are too fine for their format.
                let is_repeat = !labelling.wrap.is_limited() && last_text == text;
                survey.is_crowded |=
                    is_repeat || !labelling.are_apart(&last, &label.footprint, &labels.space);
            }
        });
        survey
    }
}
