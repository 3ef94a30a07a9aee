use super::{
    layout::{BarLayout, BarRect, beside, center},
    source::Arrangement,
};
use crate::{
    canvas::{Canvas, Position, Rect},
    scale::Format,
    shape::{Caption, Detail, Frame, Measured, Room, Side},
    style::Hatch,
};

/// Where a bar's value is written. A label that has no room is left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValueLabels {
    /// Nowhere.
    #[default]
    Off,
    /// Past the bar's end, or failing that inside. In a stack, inside.
    Outside,
    /// Inside the bar's end, or failing that past it. In a stack, in the middle.
    Inside,
}

/// The code of the labels, which only a chart that asks for them links.
#[derive(Clone, Copy)]
pub(super) struct Labeller {
    pub(super) measure: fn(&BarLabels, &Frame, &dyn Canvas) -> Room,
    pub(super) draw: fn(&BarLabels, &Frame, &mut dyn Canvas),
}

impl Labeller {
    pub(super) const NEW: Self = Self {
        measure: |labels, frame, canvas| {
            Room::NONE.taking(labels.open_side(), labels.reach(frame, canvas))
        },
        draw: |labels, frame, canvas| labels.draw(frame, canvas),
    };
}

pub(super) struct BarLabels<'l> {
    pub(super) bars: BarLayout<'l>,
    pub(super) place: ValueLabels,
    pub(super) format: Option<&'l Format<'l>>,
}

/// The anchor that puts a label just outside a side of `area`, or just inside it.
fn anchor(label: &Measured, area: Rect, side: Side, is_outside: bool) -> Position {
    let gap = label.height() / 4;
    let half = if side.is_vertical() {
        gap + (label.width() + 3) / 2
    } else {
        gap / 2 + (label.height() + 3) / 2
    };
    beside(area, side, if is_outside { half } else { -half })
}

/// The stretches of the scale of positions that earlier rows' labels have, in 1,024 parts.
struct Taken([u32; 32]);

impl Taken {
    fn any(&self, mut parts: core::ops::Range<usize>) -> bool {
        parts.any(|part| self.0[part / 32] >> (part % 32) & 1 == 1)
    }

    fn add(&mut self, parts: core::ops::Range<usize>) {
        parts.for_each(|part| self.0[part / 32] |= 1 << (part % 32));
    }
}

impl BarLabels<'_> {
    /// The side on which labels may leave the plot.
    const fn open_side(&self) -> Side {
        if self.bars.is_sideways { Side::Right } else { Side::Top }
    }

    fn is_stacked(&self) -> bool {
        matches!(self.bars.source.arrangement(), Arrangement::Stacked | Arrangement::Shares)
    }

    /// The labels that are no broader than their bar's room, with their rows.
    fn captions(&self, frame: &Frame, line: i32, visit: &mut dyn FnMut(usize, &BarRect, &str)) {
        let format = self.format.copied().unwrap_or(match self.bars.source.arrangement() {
            Arrangement::Shares => Format::percent().decimals(0),
            _ => Format::auto(),
        });
        if self.place != ValueLabels::Off && frame.detail != Detail::Bare {
            self.bars.each(frame, &mut |bar, rect| {
                if rect.room >= line / 2 {
                    visit(bar.row, rect, &self.bars.scales(frame).1.label(bar.amount, &format));
                }
            });
        }
    }

    fn is_cut(&self, rect: &BarRect, frame: &Frame) -> bool {
        !self.bars.scales(frame).1.spans(rect.end)
    }

    fn fits(&self, label: &Measured, rect: &BarRect) -> bool {
        rect.room
            >= if self.bars.is_sideways {
                label.height()
            } else {
                label.width() + label.height() / 4
            }
    }

    /// How far labels reach past the plot on its open side.
    fn reach(&self, frame: &Frame, canvas: &dyn Canvas) -> i32 {
        let (side, mut reach) = (self.open_side(), 0);
        if self.place == ValueLabels::Outside && !self.is_stacked() {
            self.captions(frame, canvas.line_height(), &mut |_, rect, text| {
                let label = Caption::new(text, frame.theme.text()).measure(canvas);
                if rect.tip == side && !self.is_cut(rect, frame) && self.fits(&label, rect) {
                    let area = label.area(anchor(&label, rect.area, side, true));
                    reach = reach.max(side.distance(frame.plot, area));
                }
            });
        }
        reach
    }

    /// Where a label goes, and whether that is on its bar.
    fn site(
        &self,
        label: &Measured,
        rect: &BarRect,
        limits: Rect,
        frame: &Frame,
    ) -> Option<(Position, bool)> {
        let BarRect { area, tip, foot, .. } = *rect;
        let inside = (anchor(label, area, tip, false), true);
        let outside = (anchor(label, area, tip, true), false);
        let sites = match self.place {
            _ if self.is_stacked() => [Some((center(area), true)), None, None],
            ValueLabels::Inside => [Some(inside), Some(outside), None],
            // Behind the baseline is free, unless the other of a pair is there.
            _ => {
                let is_free = self.bars.source.arrangement() != Arrangement::Paired;
                [
                    Some(outside),
                    Some(inside),
                    is_free.then(|| (anchor(label, area, foot, true), false)),
                ]
            }
        };
        sites.into_iter().flatten().find(|&(at, is_inside)| {
            let text = label.area(at);
            limits.holds(text)
                && if is_inside { area.holds(text) } else { !self.is_cut(rect, frame) }
        })
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) {
        let (plot, theme) = (frame.plot, frame.theme);
        let limits =
            self.open_side().moved(plot, self.reach(frame, canvas)).intersection(frame.bounds);
        let parts = |area: Rect| {
            let (from, to, length) = match self.bars.is_sideways {
                true => (area.top - plot.top, area.bottom - plot.top, plot.height()),
                false => (area.left - plot.left, area.right - plot.left, plot.width()),
            };
            let part = |pixel: i32| (pixel.clamp(0, length) * 1024 / length.max(1)) as usize;
            part(from)..part(to)
        };
        let (mut taken, mut latest) = (Taken([0; 32]), None::<(usize, Rect)>);
        self.captions(frame, canvas.line_height(), &mut |row, rect, text| {
            if let Some((_, area)) = latest.take_if(|(earlier, _)| *earlier != row) {
                taken.add(parts(area));
            }
            let caption = Caption::new(text, theme.text());
            let mut label = caption.measure(canvas);
            let site = self.site(&label, rect, limits, frame).filter(|_| self.fits(&label, rect));
            let Some((at, is_inside)) = site else { return };
            let area = label.area(at);
            if taken.any(parts(area)) || latest.is_some_and(|(_, other)| other == area) {
                return;
            }
            if !self.is_stacked() && latest.is_some_and(|(_, other)| other.overlaps(area)) {
                return;
            }
            latest = Some((row, latest.map_or(area, |(_, other)| other.union(area))));
            if is_inside && rect.fill.hatch == Hatch::Solid {
                let color = rect.fill.color.over(theme.background());
                label = caption.color(color.readable_text()).measure(canvas);
                canvas.set_backdrop(color);
            } else if is_inside || theme.is_patterned() {
                canvas.fill_rect(area, theme.background().into());
            }
            label.draw(canvas, at);
            canvas.set_backdrop(theme.background());
        });
    }
}
